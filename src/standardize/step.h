/* What the steps of cleaning share.  Each takes a molecule and gives one, often the very same. */
#ifndef MOTIF_STANDARDIZE_STEP_H
#define MOTIF_STANDARDIZE_STEP_H

#include "chem/derive/edit.h"

/* A step that finds nothing to do returns its argument, and so costs no perception. */
typedef Molecule (*CleaningStep)(const Molecule *molecule, const void *options, Arena *arena);

static inline bool
step_changed(const Molecule *before, const Molecule *after)
{
	return before->bytes != after->bytes;
}

/* For an edit that leaves a valid molecule.  Refuses the work if that passes a limit. */
extern Molecule step_pack(const Edit *edit, int *numbers);

/* Gives "before" where the edit has left an impossible valence or ring. */
extern Molecule step_try_pack(const Edit *edit, const Molecule *before);

/*
 * Repeats a step until it changes nothing, or gives a molecule that has been seen.  Starting again
 * from the result gives the result, even where rules undo each other.
 */
extern Molecule step_repeat(CleaningStep step, const Molecule *molecule, const void *options,
							Arena *arena);

static inline Molecule
molecule_copy(const Molecule *molecule, Arena *arena)
{
	Molecule copy;

	molecule_view(memcpy(arena_alloc(arena, molecule->size), molecule->bytes, molecule->size),
				  molecule->size, &copy);
	return copy;
}

/* Whether any atom has a fact from "low" to "high". */
static inline bool
molecule_has_fact(const Molecule *molecule, Fact fact, int low, int high)
{
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		int value = molecule_fact(molecule, atom, fact);

		if (value >= low && value <= high)
			return true;
	}
	return false;
}

#endif
