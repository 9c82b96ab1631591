/* What a molfile or a CXSMILES block says of an atom beyond what a Draft holds. */
#ifndef MOTIF_ANNOTATION_H
#define MOTIF_ANNOTATION_H

#include "base/lines.h"
#include "chem/draft.h"

/* In the counts below, where 0 means that nothing was said. */
#define COUNT_ZERO (-1)
#define COUNT_AS_DRAWN (-2)

typedef struct AtomAnnotation
{
	int valence;
	int parity;					  /* 1 or 2; used only where there are no coordinates */
	int r_group;				  /* the n of "Rn" */
	int stated_hydrogens;		  /* Marvin's way to mark an aromatic NH */
	int exact_hydrogens;		  /* beyond the drawn ones */
	bool charge_is_final;		  /* it overrules the charge that was written for older programs */
	bool takes_implicit_hydrogen; /* as the block of a query may say */
	Span label;					  /* an alias, or a CXSMILES atom label */

	/* What a query asks. */
	const char *choices; /* SMARTS for a list or a generic atom, or NULL */
	const char *smarts;	 /* Marvin's free expression, or NULL */
	int least_hydrogens;
	int substituents;
	int ring_bonds;
	int unsaturated;
	int stereo_matters; /* at its double bond */
} AtomAnnotation;

/* The SMARTS for "A", "Q", "X", "M" and their forms with "H"; NULL for any other symbol. */
extern const char *generic_atom_choices(Span symbol);

/* Takes an annotated draft as a molecule: reports any query, and numbers the R atoms. */
extern bool annotations_apply_to_molecule(Draft *draft, const AtomAnnotation *annotations);

/* Reports that the atom or bond ("what") at a position is a query. */
extern bool report_query(const Draft *draft, const char *what, int position);

/* Whether it is a list or a generic atom for which an implicit hydrogen will do. */
extern bool annotation_allows_hydrogen(const Draft *draft, int atom,
									   const AtomAnnotation *annotation);

/* The SMARTS primitives that it asks for, each after a ";".  The draft's rings must be known. */
extern const char *annotation_conditions(const Draft *draft, int atom,
										 const AtomAnnotation *annotation);

#endif
