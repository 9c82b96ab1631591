/* Valences, implied hydrogens and radicals. */
#ifndef MOTIF_VALENCE_H
#define MOTIF_VALENCE_H

#include "chem/draft.h"

extern void clean_up_groups(Draft *draft); /* the first step of assign_valences() alone */
extern bool assign_valences(Draft *draft);
extern void finish_valences(Draft *draft);	 /* on the Kekulé form; assigns radicals */
extern int count_radicals(const Atom *atom); /* from its valence */
extern int valence_without_aromatic_pi(const Draft *draft, int atom);
extern bool draft_is_unsaturated(const Draft *draft, int atom);

/* What a reader makes of an atom, given its bonds and any fixed hydrogens. */
typedef struct Valence
{
	bool allowed;
	int total; /* in a Kekulé form */
	int implied_hydrogens;
	bool needs_double_bond; /* among its aromatic bonds */
} Valence;

extern Valence work_out_valence(const Draft *draft, int atom, const Atom *as_written);

#endif
