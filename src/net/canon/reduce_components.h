/* The first step of reduction.h: components are solved one by one, and sorted. */
#ifndef MOTIF_REDUCE_COMPONENTS_H_REDUCE_COMPONENTS_H
#define MOTIF_REDUCE_COMPONENTS_H_REDUCE_COMPONENTS_H

#include "net/canon/labelling.h"

/* False if the step does not apply. */
extern bool label_by_components(const ColouredGraph *graph, Labelling labelling,
								EquitableLabeller label_part, Arena *scratch);

#endif
