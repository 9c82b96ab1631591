/* Works out from the first lines of an edge list all that its options leave open. */
#ifndef MOTIF_EDGE_LIST_LAYOUT_H
#define MOTIF_EDGE_LIST_LAYOUT_H

#include "net/io/table/header_row.h"
#include "net/io/table/preamble.h"

#define NO_COLUMN (-1)

/* An edge list or a matrix, before either is read. */
typedef struct NetworkTable
{
	TextCursor source; /* past the preamble */
	const TableOptions *options;
	Remarks *remarks;
	Arena *arena;
	Preamble preamble;
	char delimiter;
	FirstRows rows;
} NetworkTable;

/* Columns count from 0. */
typedef struct EdgeListLayout
{
	const char *first_line;
	int width; /* of the first edge's line */
	int columns[EDGE_FIELD_COUNT];
	int type_column; /* Gephi's, which says whether each edge is directed */
	HeaderRow header;
	bool ends_are_named;  /* by the header */
	bool ends_are_joined; /* in one column, as Cytoscape's "a (binds) b" */
	bool marks_are_names; /* "#tag" starts no comment */
	bool dash_is_no_node;
	bool dash_is_no_label;
	bool quotes_names;	   /* as R does, so that a bare NA is no name */
	bool drops_point_zero; /* one column has 7.0 where the other has 7 */
} EdgeListLayout;

/* Fills the preamble, the delimiter and the first rows. */
extern bool open_network_table(NetworkTable *table);

extern bool detect_edge_list_layout(const NetworkTable *table, EdgeListLayout *layout);

/* What a cell of the type column says. */
extern Direction direction_named(Span type);

#endif
