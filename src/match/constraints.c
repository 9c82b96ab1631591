#include "match/constraints.h"

#include "chem/perceive/stereo.h"
#include "match/pendants.h"
#include "match/recursion.h"

#define MAX_LIGANDS 4
#define AS_STORED 1
#define INVERTED 2

/* Which forms of the molecule's atom are as a pattern's centre asks. */
static int
fitting_centre_forms(Matcher *matcher, const PartPlan *part, int centre, const int *images)
{
	int atom = images[part->step_of_atom[centre]];
	Parity parity = (Parity) molecule_fact(&matcher->molecule, atom, FACT_PARITY);
	int ligands[MAX_LIGANDS];
	int count = 0;
	int swaps = 0;
	int unmapped = 0;
	const int *expr_if = part->part->atoms[centre].expr_if;
	bool clockwise;

	/* Both expressions say the same of an atom without stereo, and it has passed one of them. */
	if (parity == PARITY_NONE)
		return AS_STORED;
	for_each_link (link, matcher_graph(matcher), atom)
		unmapped += link->node;
	for_each_link (link, &part->part->graph, centre)
	{
		ligands[count] = images[part->step_of_atom[link->node]];
		unmapped -= ligands[count++];
	}
	if (count < graph_degree(&matcher->graph, atom))
		ligands[count++] = unmapped;

	/* The pattern's links are in the order of its bonds, not of its atoms. */
	for (int i = 0; i < count; i++)
	{
		const Link *links = graph_links(&part->part->graph, centre);
		bool is_mapped = i < graph_degree(&part->part->graph, centre);

		for (int j = 0; j < i; j++)
			swaps += (ligands[j] > ligands[i]) != (is_mapped && links[j].node > links[i].node);
	}
	clockwise = parity_after(parity, swaps) == PARITY_CLOCKWISE;
	return matcher_atom_fits(matcher, expr_if[clockwise], atom) * AS_STORED |
		   matcher_atom_fits(matcher, expr_if[!clockwise], atom) * INVERTED;
}

static bool
ligand_fits(const Matcher *matcher, int wanted, int found)
{
	if (wanted == LIGAND_HYDROGEN && ligand_is_atom(found))
		return molecule_fact(&matcher->molecule, found, FACT_ELEMENT) == HYDROGEN;
	return wanted == found || wanted == LIGAND_LONE_PAIR;
}

static bool
fits_some_rotation(const Matcher *matcher, const Arrangement *wanted, const Arrangement *stored)
{
	for (int rotation = 0; rotation < shape_rotation_count(stored->shape); rotation++)
	{
		Arrangement turned = arrangement_rotated(stored, rotation);
		bool fits = turned.ends[0] == wanted->ends[0] && turned.ends[1] == wanted->ends[1];

		for (int place = 0; fits && place < MAX_PLACES; place++)
			fits = ligand_fits(matcher, wanted->ligands[place], turned.ligands[place]);
		if (fits)
			return true;
	}
	return false;
}

static const Draft *
matcher_annex(Matcher *matcher)
{
	Draft *annex;

	if (matcher->annex != NULL)
		return matcher->annex;
	annex = ARENA_ZEROS(&matcher->scratch, Draft, 1);
	annex->arena = &matcher->scratch;
	if (molecule_has_annex(&matcher->molecule))
		molecule_unpack_annex(&matcher->molecule, annex);
	return matcher->annex = annex;
}

/* A pattern's arrangement, in the molecule's atoms. */
static Arrangement
mapped_arrangement(const PartPlan *part, int item, const int *images)
{
	Arrangement by_step = arrangement_renumbered(
		&part->part->arrangements[item - FIRST_ARRANGEMENT_ITEM], part->step_of_atom);

	return arrangement_renumbered(&by_step, images);
}

static int
fitting_arrangement_forms(Matcher *matcher, Arrangement wanted)
{
	const Draft *annex = matcher_annex(matcher);

	for (int i = 0; i < annex->arrangement_count; i++)
	{
		const Arrangement *stored = &annex->arrangements[i];
		Arrangement mirrored;

		if (stored->shape != wanted.shape ||
			stored->ends[0] != MIN_OF(wanted.ends[0], wanted.ends[1]) ||
			stored->ends[1] != MAX_OF(wanted.ends[0], wanted.ends[1]))
			continue;
		mirrored = arrangement_mirrored(stored);
		return fits_some_rotation(matcher, &wanted, stored) * AS_STORED |
			   fits_some_rotation(matcher, &wanted, &mirrored) * INVERTED;
	}
	return 0;
}

/* Here and below, a centre is an atom or an arrangement. */
static int
fitting_forms(Matcher *matcher, const PartPlan *part, int centre, const int *images)
{
	if (centre < FIRST_ARRANGEMENT_ITEM)
		return fitting_centre_forms(matcher, part, centre, images);
	return fitting_arrangement_forms(matcher, mapped_arrangement(part, centre, images));
}

static int
stereo_group_at(const Matcher *matcher, const PartPlan *part, int centre, const int *images)
{
	const int *ends;

	if (centre < FIRST_ARRANGEMENT_ITEM)
		return molecule_fact(&matcher->molecule, images[part->step_of_atom[centre]],
							 FACT_STEREO_GROUP);
	ends = part->part->arrangements[centre - FIRST_ARRANGEMENT_ITEM].ends;
	return MAX_OF(stereo_group_at(matcher, part, ends[0], images),
				  stereo_group_at(matcher, part, ends[1], images));
}

/* The centres of a stereo group may match inverted, but only all of them together. */
static bool
centre_holds(Matcher *matcher, const PartPlan *part, int centre, int step, const int *images)
{
	int group = stereo_group_at(matcher, part, centre, images);
	int forms = AS_STORED | INVERTED;

	if (group == 0)
		return (fitting_forms(matcher, part, centre, images) & AS_STORED) != 0;
	for (const Step *done = part->steps; done <= &part->steps[step]; done++)
	{
		for (int i = 0; i < done->stereo_count; i++)
		{
			int other = done->stereo[i];

			if (other >= 0 && other != PENDANTS_ITEM &&
				stereo_group_at(matcher, part, other, images) == group)
				forms &= fitting_forms(matcher, part, other, images);
		}
	}
	return forms != 0;
}

/* Whether the substituent that a pattern refers to is the one that the stored parity refers to. */
static bool
refers_to_first(const Matcher *matcher, int bond, int end, int reference)
{
	int first = first_substituent(&matcher->graph, bond, end, NULL);

	if (reference >= 0)
		return reference == first;
	return molecule_fact(&matcher->molecule, end, FACT_HYDROGENS) == 0 &&
		   molecule_fact(&matcher->molecule, first, FACT_ELEMENT) == HYDROGEN;
}

static bool
double_bond_holds(Matcher *matcher, const PartPlan *part, int index, const int *images)
{
	const PatternBond *wanted = &part->part->bonds[index];
	Edge edge = part->part->graph.edges[index];
	int ends[] = {images[part->step_of_atom[edge.from]], images[part->step_of_atom[edge.to]]};
	int bond = graph_find_edge(matcher_graph(matcher), ends[0], ends[1]);
	Parity parity = (Parity) (matcher->bond_bytes[bond] >> BOND_PARITY_SHIFT & 3);
	int swaps = 0;

	if (parity == PARITY_NONE)
		return wanted->or_unspecified ||
			   (matcher->bond_bytes[bond] & BOND_KIND_MASK) != BOND_DOUBLE;
	for (int i = 0; i < 2; i++)
	{
		int reference = wanted->references[i];

		swaps += !refers_to_first(matcher, bond, ends[i],
								  reference < 0 ? -1 : images[part->step_of_atom[reference]]);
	}
	return parity_after(parity, swaps) == wanted->parity;
}

/* Components of one group lie in one of the molecule's, and those of different groups do not. */
static bool
group_holds(Matcher *matcher, const PartPlan *part, int step, const int *images)
{
	if (matcher->components == NULL)
		matcher->components =
			graph_blocks(matcher_graph(matcher), &matcher->scratch).component_of_node;
	for (int other = 0; other < step; other++)
	{
		bool together = matcher->components[images[other]] == matcher->components[images[step]];
		int group = part->steps[other].group;

		if (group != 0 && together != (group == part->steps[step].group))
			return false;
	}
	return true;
}

bool
step_constraints_hold(Matcher *matcher, const PartPlan *part, int step, const int *images)
{
	for (int i = 0; i < part->steps[step].stereo_count; i++)
	{
		int item = part->steps[step].stereo[i];

		if (item == PENDANTS_ITEM ? !pendants_fit(matcher, part, images)
			: item >= 0			  ? !centre_holds(matcher, part, item, step, images)
								  : !double_bond_holds(matcher, part, ~item, images))
			return false;
	}
	return part->steps[step].group == 0 || group_holds(matcher, part, step, images);
}
