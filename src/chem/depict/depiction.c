/*
 * Makes the drawing that molfiles and pictures share.  It must read back as the same molecule.
 *
 * So each stereocentre gets one wedge or hash, on the bond where it is least easily misread, and
 * the reader's own geometry says which of the two.  For alanine that is a bond to the methyl or
 * the amine; a ring fusion gets a drawn hydrogen to bear it.  Coordinates also make every double
 * bond look cis or trans, so one that could have stereo and has none is crossed.
 */
#include "chem/depict/depiction.h"

#include "chem/perceive/arrangement_wedges.h"
#include "chem/perceive/canonical.h"
#include "chem/perceive/kekulize.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"

#define NEARLY_STRAIGHT (-0.98) /* a cosine */

/* A wedge on a ring bond reads badly, and a phosphine has too few bonds without its hydrogen. */
static bool
needs_drawn_hydrogen(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->parity != PARITY_NONE && atom->hydrogens == 1 &&
		   (atom->ring_bonds == 3 || graph_degree(&draft->graph, i) == 2);
}

/* They come last, which is where a Parity counts them already. */
static void
draw_stereo_hydrogens(Draft *draft)
{
	Graph *graph = &draft->graph;
	int count = graph->node_count;
	Atom *atoms = ARENA_ARRAY(draft->arena, Atom, 2 * count);
	Bond *bonds = ARENA_ARRAY(draft->arena, Bond, graph->edge_count + count);
	Edge *edges = ARENA_ARRAY(draft->arena, Edge, graph->edge_count + count);

	draft->atoms = memcpy(atoms, draft->atoms, sizeof(Atom) * count);
	draft->bonds = memcpy(bonds, draft->bonds, sizeof(Bond) * graph->edge_count);
	graph->edges = memcpy(edges, graph->edges, sizeof(Edge) * graph->edge_count);
	for (int i = 0; i < count; i++)
	{
		if (!needs_drawn_hydrogen(draft, i))
			continue;
		atoms[i].hydrogens = 0;
		bonds[graph->edge_count] = (Bond){.kind = BOND_SINGLE};
		edges[graph->edge_count++] = (Edge){i, graph->node_count};
		atoms[graph->node_count++] = (Atom){.element = HYDROGEN, .valence = 1};
	}
	graph_link(graph, draft->arena);
}

/* Programs disagree on a wedge whose two neighbours stand in one line. */
static bool
is_ambiguous_wedge(const Depiction *depiction, int atom, const Link *wedge)
{
	const Point *points = depiction->points;
	Point others[3];
	int count = 0;

	for_each_link (link, &depiction->draft.graph, atom)
	{
		if (link != wedge)
			others[count++] = point_direction(points[atom], points[link->node]);
	}
	return count == 2 && fabs(point_dot(others[0], others[1])) > -NEARLY_STRAIGHT;
}

/* The best wedge leads to a hydrogen or a small side chain, and away from other stereo. */
static int
wedge_cost(const Depiction *depiction, int atom, const Link *link)
{
	const Draft *draft = &depiction->draft;
	const Atom *far = &draft->atoms[link->node];

	return 128 * is_ambiguous_wedge(depiction, atom, link) + 64 * draft->bonds[link->edge].in_ring +
		   32 * (far->parity != PARITY_NONE) +
		   2 * MIN_OF(graph_degree(&draft->graph, link->node), 7) + (far->element != HYDROGEN);
}

static bool
mark_centre(Depiction *depiction, int atom)
{
	Draft *draft = &depiction->draft;
	const Link *best = NULL;

	for_each_link (link, &draft->graph, atom)
	{
		if (draft->bonds[link->edge].kind == BOND_SINGLE &&
			depiction->marks[link->edge] == MARK_NONE &&
			parity_with_wedge(&draft->graph, depiction->points, atom, link->node) != PARITY_NONE &&
			(best == NULL || wedge_cost(depiction, atom, link) < wedge_cost(depiction, atom, best)))
			best = link;
	}
	if (best == NULL || graph_degree(&draft->graph, atom) < 3)
		return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
							  "No wedge can show the stereo of atom %d.", atom + 1);
	draft->graph.edges[best->edge] = (Edge){atom, best->node};
	depiction->marks[best->edge] = parity_with_wedge(&draft->graph, depiction->points, atom,
													 best->node) == draft->atoms[atom].parity
									   ? MARK_WEDGE
									   : MARK_HASH;
	return true;
}

/* Crosses the double bonds to which the drawing would give stereo that they do not have. */
static bool
mark_open_double_bonds(Depiction *depiction, const Molecule *molecule)
{
	const Draft *drawn = &depiction->draft;
	Draft read = molecule_unpack(molecule, drawn->arena);
	bool any = false;

	read.problem = drawn->problem;
	if (!find_rings(&read))
		return false;
	for (int bond = 0; bond < read.graph.edge_count; bond++)
	{
		if (read.bonds[bond].kind == BOND_DOUBLE && read.bonds[bond].parity == PARITY_NONE)
			read.bonds[bond].parity = parity_across(&read.graph, depiction->points, bond);
	}
	drop_impossible_stereo(&read);
	for (int bond = 0; bond < read.graph.edge_count; bond++)
		any |= read.bonds[bond].parity != drawn->bonds[bond].parity;
	if (any)
		canonical_order(&read);
	for (int bond = 0; any && bond < read.graph.edge_count; bond++)
	{
		if (read.bonds[bond].parity != PARITY_NONE && drawn->bonds[bond].parity == PARITY_NONE)
			depiction->marks[bond] = MARK_CROSSED;
	}
	return true;
}

bool
depict(const Molecule *molecule, Arena *arena, Problem *problem, Depiction *depiction)
{
	Draft *draft = &depiction->draft;

	if (molecule->atom_count > MAX_DEPICTED_ATOMS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d atoms pass the limit of %d for a drawing.",
							  molecule->atom_count, MAX_DEPICTED_ATOMS);
	*draft = molecule_unpack(molecule, arena);
	draft->problem = problem;
	restore_kekule_form(draft);
	draw_stereo_hydrogens(draft);
	depiction->points = ARENA_ZEROS(arena, Point, draft->graph.node_count);
	depiction->marks = ARENA_ZEROS(arena, uint8_t, draft->graph.edge_count);
	if (!find_rings(draft) || !place_atoms(depiction))
		return false;
	spread_arranged_ligands(draft, depiction->points);
	arrange_components(depiction);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (draft->atoms[atom].parity != PARITY_NONE && !mark_centre(depiction, atom))
			return false;
	}
	wedge_arrangements(draft, depiction->points, depiction->marks);
	return mark_open_double_bonds(depiction, molecule);
}
