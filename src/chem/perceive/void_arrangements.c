/*
 * A mark says nothing if every other mark in its place gives the same molecule, so each is packed
 * and compared.  That drops the twist of a plain phenyl group, and keeps the two twists of a
 * terphenyl whose middle ring is symmetric, which together say syn or anti.
 *
 * Of three axes on one ring, two may each seem void only because of the other.  So a mark is tried
 * once more without the others that seemed void, and stays if it means something then.
 */
#include "chem/perceive/void_arrangements.h"

#include "chem/perceive/canonical.h"
#include "chem/perceive/molecule_pack.h"

/* With one isomer in place of an arrangement, and without any others that are "left_out". */
static Molecule
pack_isomer(const Draft *draft, int tried, int isomer, const bool *left_out)
{
	Draft trial = draft_copy(draft);
	OutputOrder output;

	trial.arrangement_count = 0;
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		if (i == tried)
			draft_add_arrangement(&trial, arrangement_isomer(&draft->arrangements[i], isomer));
		else if (!left_out[i])
			draft_add_arrangement(&trial, draft->arrangements[i]);
	}
	output = output_order(&trial, canonical_order(&trial));
	return molecule_pack(&trial, &output);
}

static bool
is_void(const Draft *draft, int tried, const bool *left_out)
{
	Arena start = *draft->arena;
	Molecule given = pack_isomer(draft, tried, 0, left_out);
	Arena mark = *draft->arena;
	bool is_same = true;

	for (int i = 1; is_same && i < shape_isomer_count(draft->arrangements[tried].shape); i++)
	{
		Molecule other = pack_isomer(draft, tried, i, left_out);

		is_same = molecule_compare(&given, &other) == 0;
		arena_rewind(draft->arena, &mark);
	}
	arena_rewind(draft->arena, &start);
	return is_same;
}

bool
drop_void_arrangements(Draft *draft)
{
	int count = draft->arrangement_count;
	bool *seems_void = ARENA_ZEROS(draft->arena, bool, count);
	bool *is_dropped = ARENA_ZEROS(draft->arena, bool, count);
	int suspects = 0;

	for (int i = 0; i < count; i++)
	{
		seems_void[i] = is_void(draft, i, is_dropped);
		suspects += seems_void[i];
	}
	for (int i = 0; i < count; i++)
		is_dropped[i] = seems_void[i] && (suspects == 1 || is_void(draft, i, seems_void));
	draft->arrangement_count = 0;
	for (int i = 0; i < count; i++)
	{
		if (!is_dropped[i])
			draft_add_arrangement(draft, draft->arrangements[i]);
	}
	draft->has_doubtful_arrangements = false;
	return draft->arrangement_count < count;
}
