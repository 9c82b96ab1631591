/* The names of fields as names of columns, by which the two are also matched. */
#ifndef MOTIF_LOAD_NAMES_H
#define MOTIF_LOAD_NAMES_H

#include "base/lines.h"

/* "IC50 (nM)" gives ic50_nm.  The result fits an identifier, and may be empty. */
extern char *column_name(Span field, Arena *arena);

/* Whether one of the parts between the underscores of a column's name is that word. */
extern bool name_has_word(const char *name, const char *word);

/* Adds _2, _3 and so on to each name that repeats an earlier one. */
extern void make_names_distinct(const char **names, int count, Arena *arena);

#endif
