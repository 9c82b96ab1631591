/* The words of DOT. */
#ifndef MOTIF_DOT_TOKENS_H
#define MOTIF_DOT_TOKENS_H

#include "net/io/reading.h"

/* Punctuation stands for itself. */
typedef enum DotKind
{
	DOT_END = 0,
	DOT_NAME = 128,
	DOT_ARROW, /* -> */
	DOT_LINE,  /* -- */
	DOT_STRICT,
	DOT_GRAPH,
	DOT_DIGRAPH,
	DOT_SUBGRAPH,
	DOT_NODE,
	DOT_EDGE,
} DotKind;

typedef struct DotToken
{
	int kind;
	const char *place;
	Span text; /* of a name, without quotes and escapes */
} DotToken;

extern bool dot_next_token(TextCursor *source, Arena *arena, DotToken *token);

/* The keyword that a bare word is, or DOT_NAME. */
extern DotKind dot_word_kind(Span word);

#endif
