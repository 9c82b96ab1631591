/* The third step of reduction.h: twins become one node. */
#ifndef MOTIF_REDUCE_TWINS_H_REDUCE_TWINS_H
#define MOTIF_REDUCE_TWINS_H_REDUCE_TWINS_H

#include "net/canon/labelling.h"

/* False if the step does not apply. */
extern bool label_without_twins(const ColouredGraph *graph, Labelling labelling,
								KeyedLabeller label_part, Arena *scratch);

#endif
