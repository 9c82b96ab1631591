/*
 * Perception renumbers atoms, folds hydrogens and redraws nitro groups, and a picture of the file
 * must show none of that.  So the file is read twice: one table becomes the molecule, in which
 * matches are found, and the other stays as it was drawn.  An atom's line in the file links the
 * two.
 */
#include "picture/molfile_figure.h"

#include <stdlib.h>

#include "chem/depict/box.h"
#include "chem/molfile/ctab.h"
#include "chem/perceive/drawn_stereo.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/rings.h"

#define USUAL_BOND_LENGTH 1.5
#define WIDEST_DRAWING (4.0 * MAX_DEPICTED_ATOMS) /* in bond lengths */

static int
compare_lengths(const void *left, const void *right)
{
	double a = *(const double *) left;
	double b = *(const double *) right;

	return (a > b) - (a < b);
}

static double
median_bond_length(const Graph *graph, const Point *points, Arena *arena)
{
	double *lengths = ARENA_ARRAY(arena, double, graph->edge_count);

	if (graph->edge_count == 0)
		return USUAL_BOND_LENGTH;
	for (int i = 0; i < graph->edge_count; i++)
		lengths[i] =
			point_length(point_minus(points[graph->edges[i].from], points[graph->edges[i].to]));
	qsort(lengths, graph->edge_count, sizeof(double), compare_lengths);
	return lengths[graph->edge_count / 2];
}

/* Programs draw to different scales.  False if the coordinates are no drawing. */
static bool
scale_to_bond_lengths(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;
	double unit = median_bond_length(&draft->graph, depiction->points, draft->arena);
	Point origin = depiction->points[0];

	for (int atom = 0; unit > 0 && atom < draft->graph.node_count; atom++)
	{
		Point *point = &depiction->points[atom];

		*point = point_along((Point){0}, point_minus(*point, origin), 1 / unit);
		if (!(point_length(*point) < WIDEST_DRAWING))
			return false;
	}
	return unit > 0;
}

/* False if the table has no flat drawing. */
static bool
take_drawing(const Ctab *ctab, Depiction *depiction)
{
	const Draft *draft = &ctab->draft;
	DrawnBond *bonds = ARENA_ARRAY(draft->arena, DrawnBond, draft->graph.edge_count);
	StereoDrawing drawing = {ctab->points, bonds, ctab->is_called_flat};

	*depiction = (Depiction){*draft, ctab->points,
							 ARENA_ARRAY(draft->arena, uint8_t, draft->graph.edge_count)};
	for (int i = 0; i < draft->graph.edge_count; i++)
	{
		bonds[i] = (DrawnBond){ctab->bonds[i].mark, draft->graph.edges[i].from};
		depiction->marks[i] = (uint8_t) ctab->bonds[i].mark;
	}
	return drawing_settle_dimensions(draft, &drawing) == 2 && scale_to_bond_lengths(depiction);
}

/* Perception keeps the atoms in their order, and drops only hydrogens. */
static void
link_atoms(const Draft *perceived, const OutputOrder *order, DrawnMolecule *drawn)
{
	Draft *draft = &drawn->depiction.draft;

	drawn->atoms = ARENA_ARRAY(draft->arena, int, perceived->graph.node_count);
	for (int i = 0, next = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];
		const Atom *known = &perceived->atoms[next];

		if (next == perceived->graph.node_count || known->position != atom->position)
		{
			atom->valence = 1;
			continue;
		}
		atom->hydrogens = (int16_t) (known->hydrogens - known->drawn_hydrogens);
		atom->valence = (int16_t) (known->valence + abs(known->charge - atom->charge));
		atom->isotope = known->isotope;
		atom->group = known->group;
		drawn->atoms[order->numbers[next++]] = i;
	}
}

static void
link_sgroups(DrawnMolecule *drawn)
{
	Draft *draft = &drawn->depiction.draft;
	Draft stored = molecule_unpack(&drawn->molecule, draft->arena);
	bool *is_stored = ARENA_ZEROS(draft->arena, bool, draft->graph.node_count);

	for (int atom = 0; atom < stored.graph.node_count; atom++)
		is_stored[drawn->atoms[atom]] = true;
	draft->sgroup_count = stored.sgroup_count;
	draft->sgroups = ARENA_ARRAY(draft->arena, Sgroup, stored.sgroup_count);
	for (int i = 0; i < stored.sgroup_count; i++)
		draft->sgroups[i] = sgroup_renumbered(&stored.sgroups[i], drawn->atoms, draft->arena);
	bracket_drawn_hydrogens(draft, is_stored);
}

bool
read_drawn_molecule(const char *molfile, Arena *arena, Problem *problem, DrawnMolecule *drawn)
{
	Ctab read;
	Ctab kept;
	OutputOrder order;

	if (!ctab_read(molfile, 1, arena, problem, &read) || !ctab_complete_molecule(&read) ||
		!draft_perceive(&read.draft, &order) || !ctab_read(molfile, 1, arena, problem, &kept) ||
		!check_depictable(kept.draft.graph.node_count, problem) || !find_rings(&kept.draft))
		return false;
	drawn->molecule = molecule_pack(&read.draft, &order);
	drawn->is_flat = take_drawing(&kept, &drawn->depiction);
	if (!drawn->is_flat)
		return true;
	link_atoms(&read.draft, &order, drawn);
	link_sgroups(drawn);
	return true;
}

void
figure_of_drawing(const DrawnMolecule *drawn, const Alignment *alignment, Figure *figure)
{
	const Graph *graph = &drawn->depiction.draft.graph;
	uint8_t *marks = drawn->depiction.marks;
	bool is_mirrored = align_points(drawn->depiction.points, graph->node_count, alignment);

	/* What stood above the page is below it once that is turned over. */
	for (int bond = 0; is_mirrored && bond < graph->edge_count; bond++)
	{
		if (marks[bond] == MARK_WEDGE || marks[bond] == MARK_HASH)
			marks[bond] = marks[bond] == MARK_WEDGE ? MARK_HASH : MARK_WEDGE;
	}
	figure->depiction = drawn->depiction;
	figure_label(figure);
}
