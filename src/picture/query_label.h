/* What an atom of a pattern asks, sorted into what a drawing can show and what it must spell out.
 */
#ifndef MOTIF_QUERY_LABEL_H
#define MOTIF_QUERY_LABEL_H

#include "base/lines.h"
#include "match/pattern.h"

typedef struct QueryLabel
{
	Atom atom;			/* the element if there is one only, and what its label can show */
	bool is_aliphatic;	/* "atom" says if it is aromatic; it may be neither */
	const char *symbol; /* for a choice of elements: "N,O", "not C" or "Q"; else NULL */
	const char *rest;	/* the other conditions, as SMARTS; perhaps empty */
} QueryLabel;

/* The texts of a pattern's parts.  Those that a CXSMARTS block adds come later, and have none. */
typedef struct Recursions
{
	Span *texts;
	int count;
} Recursions;

extern QueryLabel query_label(const Pattern *pattern, const PatternAtom *atom,
							  Recursions recursions, Arena *arena);

/* Each "$(...)" of a valid text, in the order in which they close, which is that of the parts. */
extern Recursions find_recursions(const char *smarts, Arena *arena);

#endif
