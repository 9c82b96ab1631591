/*
 * Each side states facts in terms of map numbers: atom 3 is there, atom 3 has this charge, atoms 3
 * and 4 have a double bond.  The centre is where a fact about an atom that both sides have is not
 * stated by the other side too.  So the bond to a leaving group is in it, but not the group.
 */
#include "picture/scheme_centre.h"

#include <stdlib.h>

#include "chem/perceive/stereo.h"

#define PRESENCE (-1)

typedef struct MappedFact
{
	int maps[2]; /* ascending; the first is 0 for a fact about one atom */
	int value;
} MappedFact;

typedef struct SideFacts
{
	MappedFact *items;
	int count;
	int capacity;
} SideFacts;

static int
compare_facts(const void *a, const void *b)
{
	return memcmp(a, b, sizeof(MappedFact));
}

static bool
states(const SideFacts *side, MappedFact fact)
{
	return side->count > 0 &&
		   bsearch(&fact, side->items, side->count, sizeof(MappedFact), compare_facts) != NULL;
}

static MappedFact
presence(const SchemeMolecule *molecule, int atom)
{
	return (MappedFact){{0, molecule->maps[atom]}, PRESENCE};
}

static MappedFact
atom_fact(const SchemeMolecule *molecule, int i)
{
	const Atom *atom = &molecule->compared.atoms[i];
	int degree = graph_degree(&molecule->compared.graph, i);
	int parity = centre_parity_under(&molecule->compared, i, molecule->maps);

	return (MappedFact){{0, molecule->maps[i]},
						(atom->charge + MAX_CHARGE) << 20 | degree << 10 | atom->hydrogens << 2 |
							parity};
}

static MappedFact
bond_fact(const SchemeMolecule *molecule, int bond)
{
	const Draft *draft = &molecule->compared;
	Edge edge = draft->graph.edges[bond];
	int first = molecule->maps[edge.from] < molecule->maps[edge.to] ? edge.from : edge.to;
	int parity = bond_parity_under(draft, bond, molecule->maps);

	return (MappedFact){{molecule->maps[first], molecule->maps[edge_other_end(edge, first)]},
						-2 - ((int) draft_kind_from(draft, bond, first) << 2 | parity)};
}

static void
add_facts(const SchemeMolecule *molecule, SideFacts *side, Arena *arena)
{
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (molecule->maps[atom] == 0)
			continue;
		*ARENA_PUSH(arena, side->items, side->count, side->capacity) = presence(molecule, atom);
		*ARENA_PUSH(arena, side->items, side->count, side->capacity) = atom_fact(molecule, atom);
	}
	for (int bond = 0; bond < molecule->compared.graph.edge_count; bond++)
	{
		MappedFact fact = bond_fact(molecule, bond);

		if (fact.maps[0] != 0)
			*ARENA_PUSH(arena, side->items, side->count, side->capacity) = fact;
	}
}

static void
highlight_changes(SchemeMolecule *molecule, const SideFacts *other)
{
	const Graph *graph = &molecule->compared.graph;
	Figure *figure = &molecule->figure;

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (!states(other, presence(molecule, atom)))
			continue;
		figure->atoms[atom].is_highlighted |= !states(other, atom_fact(molecule, atom));
		for_each_link (link, graph, atom)
		{
			if (states(other, bond_fact(molecule, link->edge)))
				continue;
			figure->bonds[link->edge].is_highlighted = true;
			figure->atoms[atom].is_highlighted = figure->atoms[link->node].is_highlighted = true;
		}
	}
}

void
highlight_centre(SchemeMolecule *molecules, int count, Arena *arena)
{
	SideFacts sides[REACTION_ROLES] = {0};

	for (int i = 0; i < count; i++)
		add_facts(&molecules[i], &sides[molecules[i].role], arena);
	for (int role = 0; role < REACTION_ROLES; role++)
	{
		if (sides[role].count > 0)
			qsort(sides[role].items, sides[role].count, sizeof(MappedFact), compare_facts);
	}
	for (int i = 0; i < count; i++)
	{
		if (molecules[i].role != ROLE_AGENT)
			highlight_changes(
				&molecules[i],
				&sides[molecules[i].role == ROLE_PRODUCT ? ROLE_REACTANT : ROLE_PRODUCT]);
	}
}
