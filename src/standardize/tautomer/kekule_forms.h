/*
 * The molecules that share one placement.  Mostly there is one, but the Kekulé forms of a ring that
 * is not aromatic, such as a cyclooctatetraene, are different molecules.
 */
#ifndef MOTIF_TAUTOMER_KEKULE_FORMS_H
#define MOTIF_TAUTOMER_KEKULE_FORMS_H

#include "standardize/tautomer/space.h"

typedef struct EdgeList
{
	int *edges; /* of the pi graph */
	int count;
} EdgeList;

/* The bonds of all regions that are not aromatic and differ between Kekulé forms. */
extern EdgeList find_unsettled_edges(TautomerSpace *space);

/* Returns whether to go on. */
typedef bool (*FormVisitor)(void *state);

/*
 * Sets the mates to each form in turn.  The first has single bonds as early in the list as can be.
 * Returns false if the visitor did, and then leaves that form.
 */
extern bool visit_kekule_forms(TautomerSpace *space, EdgeList unsettled, FormVisitor visit,
							   void *state);

#endif
