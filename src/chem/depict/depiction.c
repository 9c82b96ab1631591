/*
 * Makes the drawing that molfiles and pictures share.  It must read back as the same molecule.
 *
 * So each stereocentre gets one wedge or hash, on the bond where it is least easily misread, and
 * the reader's own geometry says which of the two.  For alanine that is a bond to the methyl or
 * the amine; a ring fusion gets a drawn hydrogen to bear it.  Coordinates also make every double
 * bond look cis or trans, so one that could have stereo and has none is crossed.
 */
#include "chem/depict/depiction.h"

#include "chem/depict/backbone.h"
#include "chem/depict/branches.h"
#include "chem/depict/multicentre.h"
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

	make_room(draft, count, count);
	for (int i = 0; i < count; i++)
	{
		if (!needs_drawn_hydrogen(draft, i))
			continue;
		draft->atoms[i].hydrogens = 0;
		draft->bonds[graph->edge_count] = (Bond){.kind = BOND_SINGLE};
		graph->edges[graph->edge_count++] = (Edge){i, graph->node_count};
		draft->atoms[graph->node_count++] = (Atom){.element = HYDROGEN, .valence = 1};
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
check_depictable(int atom_count, Problem *problem)
{
	return atom_count <= MAX_DEPICTED_ATOMS ||
		   problem_report(problem, PROBLEM_TOO_LARGE,
						  "Its %d atoms pass the limit of %d for a drawing.", atom_count,
						  MAX_DEPICTED_ATOMS);
}

static bool
lay_out(Depiction *depiction, const Alignment *alignment)
{
	const Draft *draft = &depiction->draft;
	Alignment backbone = backbone_alignment(draft);
	Depiction placed = *depiction;

	if (backbone.count > 0 && (alignment == NULL || alignment->count < 2))
		alignment = &backbone;
	if (!tie_multicentre_bonds(draft, &placed.draft) || !place_atoms(&placed, alignment) ||
		!mend_double_bonds(depiction))
		return false;
	spread_arranged_ligands(&placed.draft, depiction->points);
	place_anchors(draft, depiction->points);
	if (alignment != NULL)
		align_points(depiction->points, draft->graph.node_count, alignment);

	/* An anchor is no component that needs room of its own. */
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *group = &draft->sgroups[i];
		int *components = placed.draft.blocks.component_of_node;

		if (group->kind == SGROUP_MULTICENTRE)
			components[group->anchor] = components[group->atoms[0]];
	}
	arrange_components(&placed);
	return true;
}

bool
depict_draft(Depiction *depiction, const Alignment *alignment)
{
	Draft *draft = &depiction->draft;

	depiction->points = ARENA_ZEROS(draft->arena, Point, draft->graph.node_count);
	depiction->marks = ARENA_ZEROS(draft->arena, uint8_t, draft->graph.edge_count);
	if (!find_rings(draft) || !lay_out(depiction, alignment))
		return false;
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (draft->atoms[atom].parity != PARITY_NONE && !mark_centre(depiction, atom))
			return false;
	}
	wedge_arrangements(draft, depiction->points, depiction->marks);
	return true;
}

bool
depict_aligned(const Molecule *molecule, const Alignment *alignment, Arena *arena, Problem *problem,
			   Depiction *depiction)
{
	Draft *draft = &depiction->draft;

	if (!check_depictable(molecule->atom_count, problem))
		return false;
	*draft = molecule_unpack(molecule, arena);
	draft->problem = problem;
	restore_kekule_form(draft);
	draw_stereo_hydrogens(draft);
	return depict_draft(depiction, alignment) && mark_open_double_bonds(depiction, molecule);
}

bool
depict(const Molecule *molecule, Arena *arena, Problem *problem, Depiction *depiction)
{
	return depict_aligned(molecule, NULL, arena, problem, depiction);
}
