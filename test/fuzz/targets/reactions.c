/* Reaction SMILES and RXN files, and the search for a transform in a reaction. */
#include "../fuzz.h"

#include "react/reaction_build.h"
#include "react/reaction_text.h"
#include "react/search/search.h"
#include "react/search/signature.h"

#define SIGNATURE_WORDS 48

static bool
passes_screen(const Reaction *reaction, const ReactionQuery *query, Arena *arena)
{
	uint8_t present[8 * SIGNATURE_WORDS];
	uint8_t needed[8 * SIGNATURE_WORDS];
	bool passes = true;

	reaction_signature(reaction, arena, present, SIGNATURE_WORDS);
	reaction_query_signature(query, arena, needed, SIGNATURE_WORDS);
	for (size_t i = 0; i < sizeof(needed); i++)
		passes &= (needed[i] & ~present[i]) == 0;
	return passes;
}

static void
check_contains_itself(const Reaction *reaction, SearchMeaning meaning, Arena *arena)
{
	ReactionQuery query = query_of_reaction(reaction, meaning, arena);

	fuzz_expect(reaction_search_probably_finds(reaction_search_compile(&query, arena), reaction),
				"it does not contain itself");
	fuzz_expect(passes_screen(reaction, &query, arena), "it fails its own screen");
}

static void
check_reversed(const Reaction *reaction, Arena *arena)
{
	Problem problem;
	ReactionBuilder builder = {arena, &problem};
	Reaction again;
	bool ok = true;

	for (int i = reaction->count - 1; ok && i >= 0; i--)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		int *maps = reaction_maps(&member, arena);

		for (int atom = 0; atom < member.molecule.atom_count; atom++)
			maps[atom] = maps[atom] == 0 ? 0 : MAX_ATOM_MAP - maps[atom];
		ok = reaction_add(&builder, reaction_role_of(reaction, i), &member.molecule, maps);
	}
	fuzz_expect(ok && reaction_finish(&builder, &again) && reaction_compare(reaction, &again) == 0,
				"another order and other numbers make another reaction");
}

static void
check_reaction(const Reaction *reaction, Arena *arena)
{
	const char *smiles = reaction_to_smiles(reaction, arena);
	Problem problem;
	Reaction other;

	if (!reaction_from_text(smiles, arena, &problem, &other))
		fuzz_expect(false, "%s does not reload: %s", smiles, problem.detail);
	else if (reaction_compare(reaction, &other) != 0)
		fuzz_expect(false, "%s reloads as %s", smiles, reaction_to_smiles(&other, arena));
	fuzz_expect(reaction_assign_roles(reaction, arena, &problem, &other), "no roles");
	check_reversed(reaction, arena);
	check_contains_itself(reaction, MEANING_WHOLE, arena);
	check_contains_itself(reaction, MEANING_SIDES_APART, arena);
}

FUZZ_TARGET(reaction_smiles)
{
	Problem problem;
	Reaction reaction;

	if (!reaction_from_smiles(input.chars, arena, &problem, &reaction))
		return false;
	check_reaction(&reaction, arena);
	return true;
}

FUZZ_TARGET(rxn)
{
	Problem problem;
	Reaction reaction;

	if (!reaction_from_rxn(input.chars, 1, arena, &problem, &reaction))
		return false;
	check_reaction(&reaction, arena);
	return true;
}

static bool
finds(const char *smarts, const Reaction *reaction, SearchMeaning meaning, Arena *arena)
{
	Problem problem;
	Transform transform;
	ReactionQuery query;
	bool found;

	if (!transform_from_smarts(smarts, arena, &problem, &transform))
		return false;
	query = query_of_transform(&transform, meaning, arena);
	found = reaction_search_finds(reaction_search_compile(&query, arena), reaction);
	fuzz_expect(!found || passes_screen(reaction, &query, arena), "the screen loses a hit");
	return found;
}

/* The input is a transform, a semicolon with a blank, and a reaction. */
FUZZ_TARGET(reaction_search)
{
	const char *separator = strstr(input.chars, "; ");
	const char *smarts;
	Problem problem;
	Reaction reaction;
	bool as_a_whole;

	if (separator == NULL || input.length > 200 ||
		!reaction_from_smiles(separator + 1, arena, &problem, &reaction))
		return false;
	smarts = span_copy(span_between(input.chars, separator), arena);
	as_a_whole = finds(smarts, &reaction, MEANING_WHOLE, arena);
	fuzz_expect(finds(smarts, &reaction, MEANING_SIDES_APART, arena) || !as_a_whole,
				"the sides apart miss a hit of the whole");
	return as_a_whole;
}
