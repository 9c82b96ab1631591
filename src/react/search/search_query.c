#include "react/search/search_query.h"

#include "base/merge_sort.h"

static QueryMolecule *
add_molecule(ReactionQuery *query, ReactionRole role, const Pattern *pattern, Arena *arena)
{
	QueryMolecule *molecule = &query->molecules[query->count++];

	query->role_counts[role]++;
	*molecule = (QueryMolecule){role, *pattern, .profile = profile_pattern(pattern, arena)};
	molecule->pairs = ARENA_ZEROS(arena, int, query_molecule_graph(molecule)->node_count);
	return molecule;
}

/* The pattern has the molecule's atoms in order, but for hydrogens that are there for stereo. */
static void
copy_maps(QueryMolecule *molecule, const ReactionMolecule *member)
{
	const Profile *profiles = molecule->profile.parts[0].atoms;
	bool has_all = query_molecule_graph(molecule)->node_count == member->molecule.atom_count;

	for (int atom = 0, i = 0; atom < member->molecule.atom_count; atom++)
	{
		if (!has_all && molecule_fact(&member->molecule, atom, FACT_ELEMENT) == HYDROGEN)
			continue;
		while (!has_all && profile_element(&profiles[i]) == HYDROGEN)
			i++;
		molecule->pairs[i++] = reaction_map(member, atom);
	}
}

/* Each atom with a map number, as that number and then the atom's place, in ascending order. */
static uint64_t *
sorted_mapped_atoms(const ReactionQuery *query, Arena *arena, int *count)
{
	uint64_t *keys = NULL;
	int capacity = 0;

	*count = 0;
	for (int i = 0; i < query->count; i++)
	{
		const QueryMolecule *molecule = &query->molecules[i];

		for (int atom = 0; atom < query_molecule_graph(molecule)->node_count; atom++)
		{
			if (molecule->pairs[atom] != 0)
				*ARENA_PUSH(arena, keys, *count, capacity) =
					(uint64_t) molecule->pairs[atom] << 32 | (uint64_t) i << 16 | (uint64_t) atom;
		}
	}
	merge_sort(keys, *count, NULL, NULL, arena);
	return keys;
}

static QueryMolecule *
molecule_of_key(const ReactionQuery *query, uint64_t key)
{
	return &query->molecules[(uint16_t) (key >> 16)];
}

/* Turns the map numbers that "pairs" holds at first into pairs. */
static void
number_pairs(ReactionQuery *query, Arena *arena)
{
	int count;
	const uint64_t *keys = sorted_mapped_atoms(query, arena, &count);

	for (int first = 0, end = 0; first < count; first = end)
	{
		bool is_pair;

		while (end < count && keys[end] >> 32 == keys[first] >> 32)
			end++;
		is_pair = query->meaning == MEANING_WHOLE &&
				  molecule_of_key(query, keys[first])->role == ROLE_REACTANT &&
				  molecule_of_key(query, keys[end - 1])->role == ROLE_PRODUCT;
		query->pair_count += is_pair;
		for (int i = first; i < end; i++)
		{
			QueryMolecule *molecule = molecule_of_key(query, keys[i]);

			molecule->pairs[(uint16_t) keys[i]] =
				is_pair && molecule->role != ROLE_AGENT ? query->pair_count : 0;
		}
	}
}

ReactionQuery
query_of_reaction(const Reaction *reaction, SearchMeaning meaning, Arena *arena)
{
	ReactionQuery query = {meaning, ARENA_ARRAY(arena, QueryMolecule, reaction->count)};

	for (int i = 0; i < reaction->count; i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		Pattern pattern;

		pattern_from_molecule(&member.molecule, arena, &pattern);
		copy_maps(add_molecule(&query, reaction_role_of(reaction, i), &pattern, arena), &member);
	}
	number_pairs(&query, arena);
	return query;
}

ReactionQuery
query_of_transform(const Transform *transform, SearchMeaning meaning, Arena *arena)
{
	const int *counts = transform->counts;
	int count = counts[ROLE_REACTANT] + counts[ROLE_AGENT] + counts[ROLE_PRODUCT];
	ReactionQuery query = {meaning, ARENA_ARRAY(arena, QueryMolecule, count)};

	for (int role = 0; role < REACTION_ROLES; role++)
	{
		for (int i = 0; i < counts[role]; i++)
		{
			const Pattern *pattern = &transform->molecules[role][i].pattern;
			const PatternPart *whole = pattern_whole(pattern);
			QueryMolecule *molecule = add_molecule(&query, (ReactionRole) role, pattern, arena);

			for (int atom = 0; atom < whole->graph.node_count; atom++)
				molecule->pairs[atom] = whole->atoms[atom].label;
		}
	}
	number_pairs(&query, arena);
	return query;
}
