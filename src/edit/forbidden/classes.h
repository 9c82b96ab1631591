/* The named classes of graphs, such as "cluster". */
#ifndef MOTIF_FORBIDDEN_CLASSES_H
#define MOTIF_FORBIDDEN_CLASSES_H

#include "base/graph.h"

/* NULL past the last. */
extern const char *class_name(int index);

/* The forbidden graphs of a class, or NULL for an unknown name. */
extern Graph *class_graphs(const char *name, int *count, Arena *arena);

#endif
