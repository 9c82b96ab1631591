/* Tells from the first lines of an edge list or a matrix what parts its columns. */
#ifndef MOTIF_DELIMITER_H
#define MOTIF_DELIMITER_H

#include "net/io/fields.h"

#define SAMPLED_LINES 200
#define MAX_TITLE_LINES 5

extern char detect_delimiter(const TextCursor *source, Arena *arena);

#endif
