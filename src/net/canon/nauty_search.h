/* The canonical order and the orbits of any coloured graph, by nauty's search. */
#ifndef MOTIF_NAUTY_SEARCH_H
#define MOTIF_NAUTY_SEARCH_H

#include "net/canon/coloured_graph.h"

/* The arena is left as it was. */
extern void nauty_label(const ColouredGraph *graph, Labelling labelling, Arena *scratch);

/* Frees the memory that nauty keeps between calls.  A host that left by longjmp calls it too. */
extern void nauty_release(void);

#endif
