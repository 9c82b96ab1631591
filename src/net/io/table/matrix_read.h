/* Reads a full matrix, in which an entry other than zero is an edge from its row to its column. */
#ifndef MOTIF_MATRIX_READ_H
#define MOTIF_MATRIX_READ_H

#include "net/io/table/edge_list_layout.h"

typedef enum MatrixLikeness
{
	MATRIX_UNLIKELY,
	MATRIX_POSSIBLE, /* a small square of numbers, which a list of weighted edges can be too */
	MATRIX_PLAIN,
} MatrixLikeness;

extern MatrixLikeness matrix_likeness(const NetworkTable *table);

/* A matrix whose rows and columns are different nodes states that it is undirected. */
extern bool read_matrix(const NetworkTable *table, NetworkBuilder *builder, Direction *stated);

#endif
