/*
 * What GML, GraphML, GEXF and Pajek have in common: nodes and edges with attributes, and edges that
 * name their ends by id.  A reader hands these over in any order.  Names and labels are settled at
 * the end, for an attribute can give the names only if no two nodes share a value.
 */
#ifndef MOTIF_FILE_GRAPH_H
#define MOTIF_FILE_GRAPH_H

#include "net/io/formats.h"
#include "net/io/reading.h"

/* What an attribute is wanted for.  Each purpose has a first and a second choice. */
typedef enum Role
{
	ROLE_NAME = 0,
	ROLE_NODE_LABEL = 2,
	ROLE_EDGE_LABEL = 4,
	ROLE_COUNT = 6
} Role;

/* A node or an edge.  A value's characters are NULL if it is missing, and last until the end. */
typedef struct FileElement
{
	const char *place;
	Span values[ROLE_COUNT];
} FileElement;

typedef struct NodeRecord
{
	const char *place; /* of its declaration, or else of the first edge that names it */
	bool is_declared;
	Span values[ROLE_EDGE_LABEL];
} NodeRecord;

typedef struct FileGraph
{
	TextCursor source;
	AttributeChoice choice;
	const char *attributes[ROLE_COUNT]; /* or NULL */
	bool must_declare_nodes;

	NetworkBuilder builder; /* until the end, its names are the ids */
	StringTable names;
	NodeRecord **nodes;
	int node_count;
	int node_capacity;
	NetworkBuilder undirected; /* edges alone: in a directed network, each becomes two */
	bool has_edge_label;
} FileGraph;

/* "usual" holds the format's attributes by role. */
extern void file_graph_init(FileGraph *graph, const char *text, AttributeChoice choice,
							const char *const usual[ROLE_COUNT], Arena *arena, Problem *problem);

extern bool file_graph_wants(const FileGraph *graph, Span attribute);
extern void record_attribute(const FileGraph *graph, FileElement *record, Span attribute,
							 Span value);

/* The number of a node, which is added without attributes if it is new. */
extern int file_graph_node(FileGraph *graph, Span id, const char *place);

extern bool file_graph_add_node(FileGraph *graph, Span id, const FileElement *record);
extern void file_graph_add_edge(FileGraph *graph, Span source, Span target, bool is_directed,
								const FileElement *record);

/* The network is directed if the builder says so. */
extern bool file_graph_finish(FileGraph *graph, Arena *arena, Network *network);

#endif
