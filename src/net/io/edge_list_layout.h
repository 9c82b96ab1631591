/* Works out the delimiter, the header and the columns of an edge list from its first lines. */
#ifndef MOTIF_EDGE_LIST_LAYOUT_H
#define MOTIF_EDGE_LIST_LAYOUT_H

#include "net/io/fields.h"
#include "net/io/formats.h"

/* Fills what the layout leaves open, and moves the source on to the first edge. */
extern bool detect_edge_list_layout(TextCursor *source, EdgeListLayout *layout, Arena *arena);

static inline Fields
edge_list_fields(char delimiter, Arena *arena)
{
	return (Fields){.arena = arena, .delimiter = delimiter, .comment_marks = "#%"};
}

#endif
