/*
 * Network files.  Each reader takes a whole file with a terminator, and on bad input fills a
 * problem that names the line.  GML and XML spell characters by their Unicode numbers, so their
 * text and their networks are in UTF-8; the others take any encoding that extends ASCII.
 */
#ifndef MOTIF_FORMATS_H
#define MOTIF_FORMATS_H

#include "base/problem.h"
#include "net/io/table_options.h"
#include "net/network.h"

/* The attributes that give names and labels: NULL for the format's usual ones, "" for none. */
typedef struct AttributeChoice
{
	const char *node_name;
	const char *node_label;
	const char *edge_label;
} AttributeChoice;

typedef bool (*AttributeFormat)(const char *text, AttributeChoice choice, Arena *arena,
								Problem *problem, Network *network);

extern bool network_from_gml(const char *text, AttributeChoice choice, Arena *arena,
							 Problem *problem, Network *network);

/* A host that leaves these two by longjmp must call xml_stream_release(). */
extern bool network_from_graphml(const char *text, AttributeChoice choice, Arena *arena,
								 Problem *problem, Network *network);
extern bool network_from_gexf(const char *text, AttributeChoice choice, Arena *arena,
							  Problem *problem, Network *network);

extern bool network_from_pajek(const char *text, AttributeChoice choice, Arena *arena,
							   Problem *problem, Network *network);

typedef bool (*TableFormat)(const char *text, const TableOptions *options, Arena *arena,
							Remarks *remarks, Problem *problem, Network *network);

/* Reads an edge list, or a matrix if no column is chosen and the text is plainly one. */
extern bool network_from_edge_list(const char *text, const TableOptions *options, Arena *arena,
								   Remarks *remarks, Problem *problem, Network *network);

/* Reads an adjacency matrix or a Matrix Market file. */
extern bool network_from_matrix(const char *text, const TableOptions *options, Arena *arena,
								Remarks *remarks, Problem *problem, Network *network);

extern bool network_from_sif(const char *text, bool is_directed, Arena *arena, Problem *problem,
							 Network *network);

/* ASCII that reads back as the same network, from host_alloc(); or NULL and a problem. */
extern char *network_to_gml(const Network *network, Problem *problem);
extern char *network_to_graphml(const Network *network, Problem *problem);

#endif
