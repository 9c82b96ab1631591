/* What a caller may say of an edge list or a matrix, and what the reader says back. */
#ifndef MOTIF_TABLE_OPTIONS_H
#define MOTIF_TABLE_OPTIONS_H

#include "base/host.h"

#define MAX_REMARKS 12

typedef enum Direction
{
	DIRECTION_UNSTATED,
	DIRECTION_UNDIRECTED,
	DIRECTION_DIRECTED,
} Direction;

typedef enum HeaderRule
{
	HEADER_DETECT,
	HEADER_ABSENT,
	HEADER_PRESENT,
} HeaderRule;

/* What a column gives to each edge. */
typedef enum EdgeField
{
	EDGE_SOURCE,
	EDGE_TARGET,
	EDGE_LABEL,
	EDGE_FIELD_COUNT
} EdgeField;

typedef struct ColumnChoice
{
	int number; /* from 1 */
	const char *heading;
} ColumnChoice;

/* What is zero is worked out from the text, except that the label is none. */
typedef struct TableOptions
{
	Direction direction;
	ColumnChoice columns[EDGE_FIELD_COUNT];
	HeaderRule header;
	char delimiter;		 /* a space stands for any run of blanks */
	const char *missing; /* the text that stands for an empty field */
} TableOptions;

static inline bool
column_is_chosen(ColumnChoice choice)
{
	return choice.number > 0 || choice.heading != NULL;
}

/* A choice that the user should know of, and the option that overrules it. */
typedef struct Remark
{
	char message[200];
	const char *hint; /* or NULL */
} Remark;

typedef struct Remarks
{
	Remark items[MAX_REMARKS];
	int count;
	const char *unknown_heading; /* after a failure that is the options' fault, not the text's */
} Remarks;

extern void add_remark(Remarks *remarks, const char *hint, const char *format, ...)
	__attribute__((format(printf, 3, 4), cold));

#endif
