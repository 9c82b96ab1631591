/* Numbers strings in the order in which they are first seen. */
#ifndef MOTIF_STRING_TABLE_H
#define MOTIF_STRING_TABLE_H

#include "base/lines.h"

/* Starts as all zeros but for the arena. */
typedef struct StringTable
{
	Arena *arena;
	Span *strings; /* by number; these are copies, and do end in a terminator */
	int count;
	int capacity;
	size_t bytes; /* of all strings, with their terminators */
	struct StringSlot *slots;
	int slot_count;
} StringTable;

/* The number of a string, which is added if it is new. */
extern int string_table_add(StringTable *table, Span string);

/* The number of a string, or -1. */
extern int string_table_find(const StringTable *table, Span string);

#endif
