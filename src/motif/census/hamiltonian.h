/*
 * Dong's Hamiltonian subgraphs: the induced subgraphs that have a cycle through all their nodes,
 * with direction ignored.  They are found by joining paths, so the trees that make up nearly all of
 * a census are never visited.
 */
#ifndef MOTIF_HAMILTONIAN_H
#define MOTIF_HAMILTONIAN_H

#include "motif/class_table.h"

#define MIN_HAMILTONIAN_SIZE 3
#define MAX_HAMILTONIAN_SIZE 7

/* Fills an empty table.  Labels and self-loops are ignored; the classes keep direction. */
extern void count_hamiltonian_subgraphs(const Network *network, int size, ClassTable *table,
										Arena *arena);

#endif
