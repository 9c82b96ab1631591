/* Tells an edge list or a matrix from a table of molecules, as both come in CSV and text files. */
#ifndef MOTIF_LOAD_NETWORK_GUESS_H
#define MOTIF_LOAD_NETWORK_GUESS_H

#include "load/read/column_guess.h"

/* FORMAT_EDGELIST, FORMAT_MATRIX or FORMAT_UNKNOWN.  "structures" is the guess for that text. */
extern Format guess_network(Span start, Guess structures, Arena *arena);

/* Whether a comment, a banner or a column says so. */
extern bool is_said_to_be_directed(Span start, Arena *arena);

#endif
