/* A molecule as a search page shows it: with a query's matches marked, and turned to suit them. */
#ifndef MOTIF_HIT_FIGURE_H
#define MOTIF_HIT_FIGURE_H

#include "match/matcher.h"
#include "picture/figure.h"

#define MAX_HIGHLIGHTED_MATCHES 10000

typedef struct Emphasis
{
	const SearchPlan *plan; /* NULL without a query */
	Matcher *matcher;
	const char *smarts;
	bool aligns;	  /* the first match lies as the pattern does in its own picture */
	const int *atoms; /* numbers from 1; marked too, with the bonds between them */
	int atom_count;
	bool numbers_atoms;
	double aspect; /* of the frame, which a molecule that is not aligned turns to suit; or 0 */
} Emphasis;

extern bool figure_of_hit(const Molecule *molecule, const Emphasis *emphasis, Arena *arena,
						  Problem *problem, Figure *figure);

/* With the file's own atoms, coordinates and wedges, unless it has no flat coordinates. */
extern bool figure_of_drawn_hit(const char *molfile, const Emphasis *emphasis, Arena *arena,
								Problem *problem, Figure *figure);

#endif
