/* A molecule with too many rings for coordgen, cut into pieces that it can lay out. */
#ifndef MOTIF_DEPICT_PIECES_H
#define MOTIF_DEPICT_PIECES_H

#include "chem/draft.h"
#include "chem/point.h"

typedef struct CutDraft
{
	Draft
		draft;	/* the whole one's atoms, then two stubs for each cut; a component for each piece */
	Edge *cuts; /* each from a piece that an earlier one has placed */
	int cut_count;
} CutDraft;

/* Most molecules stay whole. */
extern CutDraft cut_into_pieces(const Draft *whole);

/* Moves each piece to its place.  There are points for the stubs too. */
extern void join_pieces(const CutDraft *cut, Point *points);

#endif
