/*
 * Which stereo marks mean something, by RDKit's rules, and their parities under renumbering.
 *
 * A mark can be void for two reasons.  The geometry may not hold it, as at an amine that inverts or
 * a double bond in a small ring, which the atom and its rings show.  Or two ligands may be alike,
 * as in "C[C@H](C)O", which takes the symmetry classes from canonical.c.  Like ligands that are the
 * two ways round a ring are the exception: in 1,4-dimethylcyclohexane neither centre means anything
 * alone, but together they say cis or trans.
 *
 * A Parity refers to the neighbours in ascending order.  So whatever renumbers atoms must restate
 * each parity, which flips once for each pair of ligands that change places.
 */
#include "chem/perceive/stereo.h"

#include "chem/perceive/hybridization.h"

int
first_substituent(const Graph *graph, int bond, int end, const int *numbers)
{
	int first = -1;

	for_each_link (link, graph, end)
	{
		if (link->edge == bond)
			continue;
		if (first < 0 || (numbers ? numbers[link->node] < numbers[first] : link->node < first))
			first = link->node;
	}
	return first;
}

bool
refuse_stereo(Draft *draft, const char *name, int atom)
{
	problem_report(draft->problem, PROBLEM_UNSUPPORTED, "%s stereo (at %s %d) is not supported.",
				   name, draft_unit(draft), draft->atoms[atom].position);
	return problem_hint(draft->problem, "Remove the mark to do without that stereo.");
}

static bool
has_tied_ligands(const Graph *graph, int atom, int except_bond, const int *numbers)
{
	for_each_link (a, graph, atom)
	{
		for (const Link *b = graph_links(graph, atom); b < a && a->edge != except_bond; b++)
		{
			if (b->edge != except_bond && numbers[a->node] == numbers[b->node])
				return true;
		}
	}
	return false;
}

Parity
centre_parity_under(const Draft *draft, int atom, const int *numbers)
{
	int swaps = 0;

	if (draft->atoms[atom].parity == PARITY_NONE ||
		has_tied_ligands(&draft->graph, atom, -1, numbers))
		return PARITY_NONE;
	for_each_link (a, &draft->graph, atom)
	{
		for (const Link *b = graph_links(&draft->graph, atom); b < a; b++)
			swaps += (a->node < b->node) != (numbers[a->node] < numbers[b->node]);
	}
	return parity_after((Parity) draft->atoms[atom].parity, swaps);
}

Parity
bond_parity_under(const Draft *draft, int bond, const int *numbers)
{
	const Graph *graph = &draft->graph;
	int ends[] = {graph->edges[bond].from, graph->edges[bond].to};
	int swaps = 0;

	for (int i = 0; i < 2; i++)
	{
		if (draft->bonds[bond].parity == PARITY_NONE ||
			has_tied_ligands(graph, ends[i], bond, numbers))
			return PARITY_NONE;
		swaps += first_substituent(graph, bond, ends[i], NULL) !=
				 first_substituent(graph, bond, ends[i], numbers);
	}
	return parity_after((Parity) draft->bonds[bond].parity, swaps);
}

static bool
ring_has(const int *items, int count, int item)
{
	for (int i = 0; i < count; i++)
	{
		if (items[i] == item)
			return true;
	}
	return false;
}

/* Whether two of the atom's rings share two bonds or more, which stops it from inverting. */
static bool
is_bridgehead(const Draft *draft, int atom)
{
	int *latest_ring = NULL;

	for (int a = 0; draft->atoms[atom].ring_bonds >= 3 && a < draft->ring_count; a++)
	{
		const Ring *ring = &draft->rings[a];

		if (!ring_has(ring->atoms, ring->size, atom))
			continue;
		host_check_cancel();
		if (latest_ring == NULL)
			latest_ring = ARENA_UNSET(draft->arena, draft->graph.edge_count);
		for (int i = 0; i < ring->size; i++)
			latest_ring[ring->bonds[i]] = a;
		for (const Ring *other = draft->rings; other < ring; other++)
		{
			int shared = 0;

			for (int i = 0; i < other->size; i++)
				shared += latest_ring[other->bonds[i]] == a;
			if (shared >= 2 && ring_has(other->atoms, other->size, atom))
				return true;
		}
	}
	return false;
}

static bool
holds_its_lone_pair(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	Arena mark = *draft->arena;
	bool rigid;

	switch (atom->element)
	{
		case PHOSPHORUS:
		case ARSENIC:
			return true;
		case SULFUR:
		case SELENIUM:
			return atom->hydrogens == 0 &&
				   (atom->valence == 4 || (atom->valence == 3 && atom->charge == 1));
		case NITROGEN:
			rigid = atom->hydrogens == 0 && (atom->smallest_ring == 3 || is_bridgehead(draft, i));
			arena_rewind(draft->arena, &mark);
			return rigid;
		default:
			return false;
	}
}

static bool
can_be_centre(const Draft *draft, int atom)
{
	int connections = draft_connections(draft, atom);
	int ligands = connections - draft_count_idle_bonds(draft, atom);

	if (connections > 4 || ligands < 3 || draft->atoms[atom].hydrogens > 1 ||
		hybridization_of(draft, atom) != HYBRID_SP3)
		return false;
	return ligands == 4 || holds_its_lone_pair(draft, atom);
}

static bool
can_end_stereo_bond(const Draft *draft, int atom)
{
	int degree = graph_degree(&draft->graph, atom);

	return degree >= 2 && draft_connections(draft, atom) <= 3;
}

static bool
can_be_stereo_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];

	return bond->kind == BOND_DOUBLE &&
		   (!bond->in_ring || bond->smallest_ring >= SMALLEST_RING_WITH_TRANS_BOND) &&
		   can_end_stereo_bond(draft, draft->graph.edges[i].from) &&
		   can_end_stereo_bond(draft, draft->graph.edges[i].to);
}

void
drop_impossible_stereo(Draft *draft)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (draft->atoms[atom].parity != PARITY_NONE && !can_be_centre(draft, atom))
			draft->atoms[atom].parity = PARITY_NONE;
	}
	for (int i = 0; i < draft->graph.edge_count; i++)
	{
		Bond *bond = &draft->bonds[i];

		if (bond->parity != PARITY_NONE && !can_be_stereo_bond(draft, i))
			bond->parity = PARITY_NONE;
		draft->has_stereo_bonds |= bond->parity != PARITY_NONE;
	}
}

/* Whether a centre is tied only by the two ways round a ring, as in 1,4-dimethylcyclohexane. */
static bool
is_tied_by_ring(const Draft *draft, int atom, const int *classes)
{
	int ring_bonds = draft->atoms[atom].ring_bonds;
	int ring_ties = 0;

	for_each_link (a, &draft->graph, atom)
	{
		for (const Link *b = graph_links(&draft->graph, atom); b < a; b++)
		{
			if (classes[a->node] != classes[b->node])
				continue;
			if (!draft->bonds[a->edge].in_ring && !draft->bonds[b->edge].in_ring)
				return false;
			ring_ties++;
		}
	}
	return ring_ties == 1 || (ring_ties > 1 && ring_bonds < graph_degree(&draft->graph, atom));
}

/* Such a centre says something only together with another in the same ring system. */
static void
drop_lone_ring_centres(Draft *draft, const int *centres, int centre_count)
{
	int *systems = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	int *counts = ARENA_ZEROS(draft->arena, int, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		systems[atom] = atom;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (draft->bonds[bond].in_ring)
			systems[find_root(systems, edge.from)] = find_root(systems, edge.to);
	}
	for (int i = 0; i < centre_count; i++)
		counts[find_root(systems, centres[i])]++;
	for (int i = 0; i < centre_count; i++)
	{
		if (counts[find_root(systems, centres[i])] == 1)
			draft->atoms[centres[i]].parity = PARITY_NONE;
	}
}

void
drop_symmetric_stereo(Draft *draft, const int *classes)
{
	int *ring_centres = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	int ring_centre_count = 0;

	for (int bond = 0; draft->has_stereo_bonds && bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].parity != PARITY_NONE &&
			bond_parity_under(draft, bond, classes) == PARITY_NONE)
			draft->bonds[bond].parity = PARITY_NONE;
	}
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (draft->atoms[atom].parity == PARITY_NONE ||
			!has_tied_ligands(&draft->graph, atom, -1, classes))
			continue;
		if (is_tied_by_ring(draft, atom, classes))
			ring_centres[ring_centre_count++] = atom;
		else
			draft->atoms[atom].parity = PARITY_NONE;
	}
	if (ring_centre_count > 0)
		drop_lone_ring_centres(draft, ring_centres, ring_centre_count);
}
