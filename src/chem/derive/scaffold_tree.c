/*
 * Which ring leaves a scaffold first.  Every ring that can go is taken off in turn, and the results
 * are ranked by the thirteen rules of Schuffenhauer and others, J. Chem. Inf. Model. 47 (2007) 47.
 */
#include "chem/derive/scaffold.h"

#include <stdlib.h>

#include "chem/derive/pieces.h"
#include "chem/perceive/rings.h"
#include "chem/smiles/smiles.h"

#define MACROCYCLE 12

/* In the order of the paper.  The lowest score wins. */
typedef enum Rule
{
	RULE_SMALL_HETEROCYCLE_GOES,
	RULE_MACROCYCLE_STAYS,
	RULE_FEWEST_LINKER_BONDS,
	RULE_UNUSUAL_FUSION_STAYS,
	RULE_BRIDGE_STAYS_BEFORE_SPIRO,
	RULE_COMMON_SIZE_GOES,
	RULE_AROMATICITY_STAYS,
	RULE_FEWEST_HETERO_ATOMS_GO,
	RULE_NITROGEN_STAYS,
	RULE_OXYGEN_STAYS,
	RULE_SULFUR_STAYS,
	RULE_SMALLER_RING_GOES,
	RULE_AROMATIC_RING_GOES,
	RULE_HETERO_LINKED_RING_GOES,
	RULE_COUNT,
} Rule;

typedef struct Candidate
{
	Molecule parent;
	int scores[RULE_COUNT];
} Candidate;

typedef struct Pruner
{
	Draft whole;
	Problem *problem;
	Arena keep; /* for the best so far, while "whole.arena" is rewound for each candidate */
	Candidate best;
} Pruner;

static bool
is_hetero(const Atom *atom)
{
	return atom->element != CARBON && atom->element != HYDROGEN;
}

static bool
is_linker_bond(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];

	return !draft->bonds[bond].in_ring && graph_degree(&draft->graph, edge.from) > 1 &&
		   graph_degree(&draft->graph, edge.to) > 1;
}

static void
score_ring(const Draft *whole, const Ring *ring, int *scores)
{
	int size = ring->size;
	bool aromatic = true;

	for (int i = 0; i < size; i++)
	{
		const Atom *atom = &whole->atoms[ring->atoms[i]];

		aromatic &= atom->aromatic;
		scores[RULE_FEWEST_HETERO_ATOMS_GO] += is_hetero(atom);
		scores[RULE_NITROGEN_STAYS] += atom->element == NITROGEN;
		scores[RULE_OXYGEN_STAYS] += atom->element == OXYGEN;
		scores[RULE_SULFUR_STAYS] += atom->element == SULFUR;
	}
	scores[RULE_SMALL_HETEROCYCLE_GOES] = !(size == 3 && scores[RULE_FEWEST_HETERO_ATOMS_GO] == 1);
	scores[RULE_MACROCYCLE_STAYS] = size >= MACROCYCLE;
	scores[RULE_COMMON_SIZE_GOES] = size != 3 && size != 5 && size != 6;
	scores[RULE_SMALLER_RING_GOES] = size;
	scores[RULE_AROMATIC_RING_GOES] = !aromatic;
}

static bool
cuts_hetero_link(const Draft *whole, const bool *kept)
{
	for (int atom = 0; atom < whole->graph.node_count; atom++)
	{
		if (whole->atoms[atom].ring_bonds == 0 || !is_hetero(&whole->atoms[atom]))
			continue;
		for_each_link (link, &whole->graph, atom)
		{
			if (is_linker_bond(whole, link->edge) && !(kept[atom] && kept[link->node]))
				return true;
		}
	}
	return false;
}

/* Atoms that stay in an aromatic ring of the scaffold, and so should be aromatic in its parent. */
static int
count_kept_aromatic_atoms(const Draft *whole, const bool *kept)
{
	bool *counted = ARENA_ZEROS(whole->arena, bool, whole->graph.node_count);
	int count = 0;

	for (const Ring *ring = whole->rings; ring < whole->rings + whole->ring_count; ring++)
	{
		bool stays = true;

		for (int i = 0; i < ring->size; i++)
			stays &= kept[ring->atoms[i]] && whole->atoms[ring->atoms[i]].aromatic;
		for (int i = 0; stays && i < ring->size; i++)
		{
			count += !counted[ring->atoms[i]];
			counted[ring->atoms[i]] = true;
		}
	}
	return count;
}

static void
score_parent(const Draft *parent, int expected_aromatic_atoms, int *scores)
{
	int *uses = ARENA_ZEROS(parent->arena, int, parent->graph.edge_count);
	int delta = 1 - parent->ring_count; /* 0 for rings fused in a line */

	for (const Ring *ring = parent->rings; ring < parent->rings + parent->ring_count; ring++)
	{
		for (int i = 0; i < ring->size; i++)
			delta += ++uses[ring->bonds[i]] == 2;
	}
	for (int bond = 0; bond < parent->graph.edge_count; bond++)
		scores[RULE_FEWEST_LINKER_BONDS] += is_linker_bond(parent, bond);
	for (int atom = 0; atom < parent->graph.node_count; atom++)
		expected_aromatic_atoms -= parent->atoms[atom].aromatic;
	scores[RULE_UNUSUAL_FUSION_STAYS] = -abs(delta);
	scores[RULE_BRIDGE_STAYS_BEFORE_SPIRO] = -delta;
	scores[RULE_AROMATICITY_STAYS] = expected_aromatic_atoms > 0;
}

/* Stereo has the last word only, so that stereoisomers take the same way down. */
static int
compare_spellings(const Molecule *a, const Molecule *b, Arena *arena)
{
	Problem problem;
	Molecule plain_a;
	Molecule plain_b;
	int order = 0;

	if (molecule_strip_stereo(a, arena, &problem, &plain_a) &&
		molecule_strip_stereo(b, arena, &problem, &plain_b))
		order = strcmp(molecule_to_smiles(&plain_a, arena), molecule_to_smiles(&plain_b, arena));
	return order != 0 ? order : molecule_compare(a, b);
}

static void
keep_if_better(Pruner *pruner, const Candidate *candidate)
{
	const Molecule *parent = &candidate->parent;
	int order = pruner->best.parent.size == 0 ? -1 : 0;

	for (int rule = 0; order == 0 && rule < RULE_COUNT; rule++)
		order = candidate->scores[rule] - pruner->best.scores[rule];
	if (order == 0)
		order = compare_spellings(parent, &pruner->best.parent, pruner->whole.arena);
	if (order >= 0)
		return;
	arena_release(&pruner->keep);
	pruner->best = *candidate;
	molecule_view(memcpy(arena_alloc(&pruner->keep, parent->size), parent->bytes, parent->size),
				  parent->size, &pruner->best.parent);
}

/* An epoxide or aziridine is a double bond that has reacted, and goes back to being one. */
static Draft
with_bond_restored(const Draft *whole, const Ring *ring, const bool *kept)
{
	Draft copy = *whole;

	for (int i = 0; ring->size == 3 && i < ring->size; i++)
	{
		int bond = ring->bonds[(i + 1) % 3];
		Edge edge = whole->graph.edges[bond];

		if (kept[ring->atoms[i]] || !is_hetero(&whole->atoms[ring->atoms[i]]) ||
			whole->bonds[bond].kind != BOND_SINGLE || whole->atoms[edge.from].element != CARBON ||
			whole->atoms[edge.to].element != CARBON)
			continue;
		copy.bonds = memcpy(ARENA_ARRAY(whole->arena, Bond, whole->graph.edge_count), whole->bonds,
							sizeof(Bond) * whole->graph.edge_count);
		copy.bonds[bond].kind = BOND_DOUBLE;
	}
	return copy;
}

static bool
is_connected(const Draft *whole, const bool *kept)
{
	int *parents = ARENA_ARRAY(whole->arena, int, whole->graph.node_count);
	int components = 0;

	for (int atom = 0; atom < whole->graph.node_count; atom++)
	{
		parents[atom] = atom;
		components += kept[atom];
	}
	for (int bond = 0; bond < whole->graph.edge_count; bond++)
	{
		Edge edge = whole->graph.edges[bond];
		int first = find_root(parents, edge.from);
		int second = find_root(parents, edge.to);

		if (!kept[edge.from] || !kept[edge.to] || first == second)
			continue;
		parents[MAX_OF(first, second)] = MIN_OF(first, second);
		components--;
	}
	return components == 1;
}

static bool
consider_parent(Pruner *pruner, const Ring *ring, const bool *kept)
{
	const Draft *whole = &pruner->whole;
	Draft source = with_bond_restored(whole, ring, kept);
	Candidate candidate = {0};
	Draft parent;

	if (!molecule_piece(&source, kept, pruner->problem, &candidate.parent))
		return false;
	parent = molecule_unpack(&candidate.parent, whole->arena);
	parent.problem = pruner->problem;
	if (!find_rings(&parent))
		return false;
	score_ring(whole, ring, candidate.scores);
	score_parent(&parent, count_kept_aromatic_atoms(whole, kept), candidate.scores);
	candidate.scores[RULE_HETERO_LINKED_RING_GOES] = !cuts_hetero_link(whole, kept);
	keep_if_better(pruner, &candidate);
	return true;
}

/* Takes off "count" atoms of a ring from "start" on, or only those among them on no other ring. */
static bool
try_removal(Pruner *pruner, const Ring *ring, int start, int count, bool own_only)
{
	const Draft *whole = &pruner->whole;
	Arena mark = *whole->arena;
	bool *kept = arena_fill(whole->arena, whole->graph.node_count, true);

	host_check_cancel();
	for (int i = start; i < start + count; i++)
	{
		int atom = ring->atoms[i % ring->size];

		kept[atom] = own_only && whole->atoms[atom].ring_count > 1;
	}
	keep_scaffold_atoms(whole, kept);
	if (is_connected(whole, kept) && !consider_parent(pruner, ring, kept))
		return false;
	arena_rewind(whole->arena, &mark);
	return true;
}

static bool
is_on_bridge(const Draft *whole, const Ring *ring, int place)
{
	return whole->atoms[ring->atoms[place % ring->size]].ring_bonds == 2;
}

/* In bicyclo[2.2.2]octane no ring has an atom of its own, so each of its bridges is tried. */
static bool
try_ring(Pruner *pruner, const Ring *ring)
{
	const Draft *whole = &pruner->whole;

	for (int i = 0; i < ring->size; i++)
	{
		if (whole->atoms[ring->atoms[i]].ring_count == 1)
			return try_removal(pruner, ring, 0, ring->size, true);
	}
	for (int start = 1; start <= ring->size; start++)
	{
		int count = 0;

		while (!is_on_bridge(whole, ring, start - 1) && is_on_bridge(whole, ring, start + count))
			count++;
		if (count > 0 && !try_removal(pruner, ring, start, count, false))
			return false;
	}
	return true;
}

bool
scaffold_parent(const Molecule *scaffold, Arena *arena, Problem *problem, Molecule *parent)
{
	Pruner pruner = {molecule_unpack(scaffold, arena), problem};
	const Molecule *best = &pruner.best.parent;
	bool ok;

	if (scaffold->closure_count > MAX_TREE_RINGS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d rings pass the limit of %d for a scaffold tree.",
							  scaffold->closure_count, MAX_TREE_RINGS);
	pruner.whole.problem = problem;
	arena_init(&pruner.keep, arena->owner);
	ok = find_rings(&pruner.whole);
	for (int i = 0; ok && scaffold->closure_count > 1 && i < pruner.whole.ring_count; i++)
		ok = try_ring(&pruner, &pruner.whole.rings[i]);
	*parent = (Molecule){0};
	if (best->size > 0)
		molecule_view(memcpy(arena_alloc(arena, best->size), best->bytes, best->size), best->size,
					  parent);
	arena_release(&pruner.keep);
	return ok;
}
