/*
 * Nearly every SMILES is a SMARTS too, even one with a wrong valence.  So content alone never makes
 * a file one of patterns or transforms: it takes a heading that says so.
 */
#include "load/read/kind_guess.h"

static bool
is_settled(Guess guess)
{
	return guess.is_headed_as_such && guess_score(guess) > 0;
}

Guess
guess_kind_and_columns(Span text, Format format, const ReadOptions *options, Arena *arena)
{
	Guess best = guess_columns(text, format, KIND_MOLECULE, options, arena);
	bool may_have_reactions = span_has(text, '>') || span_from_line(text, "M  END").length > 0;

	if (is_settled(best) && !may_have_reactions && !is_headed_as_smarts(best, arena))
		return best;
	for (StructureKind kind = KIND_REACTION; kind <= KIND_PATTERN; kind++)
	{
		Guess other;

		if (kind_has_arrow(kind) && !may_have_reactions)
			continue;
		other = guess_columns(text, format, kind, options, arena);
		if (guess_score(other) <= 0 ||
			(kind != KIND_REACTION && (!is_settled(other) || !is_headed_as_smarts(other, arena))))
			continue;
		if (is_settled(best) ? other.column == best.column && guess_score(other) > guess_score(best)
							 : is_settled(other) || guess_score(other) > guess_score(best))
			best = other;
	}
	return best;
}
