/* A JSON text as a tree.  The server's parser is not at hand outside src/pg, nor to the fuzzer. */
#ifndef MOTIF_PICKLE_JSON_TREE_H
#define MOTIF_PICKLE_JSON_TREE_H

#include "base/lines.h"
#include "base/problem.h"

typedef enum NodeKind
{
	NODE_OBJECT,
	NODE_ARRAY,
	NODE_STRING,
	NODE_INTEGER, /* one that fits an int */
	NODE_BOOLEAN,
	NODE_OTHER, /* null, or any other number */
} NodeKind;

typedef struct JsonNode
{
	NodeKind kind;
	int position; /* in bytes, from 1 */
	int number;	  /* an integer, a truth value, or the count of children */
	Span key;	  /* within an object */
	Span text;	  /* of a string; an escape of anything but printable ASCII reads as DEL */
	struct JsonNode *first;
	struct JsonNode *next;
} JsonNode;

/* NULL, with a report, if it is no JSON. */
extern const JsonNode *json_tree(Span text, Arena *arena, Problem *problem);

/* NULL if there is none, or no object. */
extern const JsonNode *json_member(const JsonNode *object, const char *key);

#endif
