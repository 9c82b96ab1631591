/* What must hold of every network that a reader accepts, and of every refusal. */
#ifndef MOTIF_FUZZ_NETWORKS_H
#define MOTIF_FUZZ_NETWORKS_H

#include "fuzz.h"
#include "net/io/formats.h"

/*
 * It reloads from DOT, GML and GraphML to the same bytes, has a well-formed picture, is isomorphic
 * to its canonical form, and contains itself unless it is empty.  Its strings must be UTF-8.
 */
extern void check_network(const Network *network, Arena *arena);

/* Whether the server could hand the bytes to a reader. */
extern bool is_server_text(Span input);

/* Checks the network or else the problem, and returns "is_read". */
extern bool check_outcome(bool is_read, const Network *network, const Problem *problem,
						  Arena *arena);

/* Reads with the usual attributes, and with chosen ones. */
extern bool check_attribute_format(AttributeFormat read, Span input, Arena *arena);

#endif
