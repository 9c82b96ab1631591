/* Reads an edge from each line of a table. */
#ifndef MOTIF_EDGE_LIST_READ_H
#define MOTIF_EDGE_LIST_READ_H

#include "net/io/table/edge_list_layout.h"

/* Also tells what direction the file states, in its preamble or on its lines. */
extern bool read_edge_list(const NetworkTable *table, NetworkBuilder *builder, Direction *stated);

#endif
