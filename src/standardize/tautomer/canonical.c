/*
 * Each region takes its best placement, and only the winner is perceived and packed.
 *
 * What the score leaves open must be settled without regard to atom numbers, and alike from each
 * tautomer.  So we rank the atoms of the molecule with all mobile double bonds saturated, and label
 * each atom with the number of best placements in which it holds a hydrogen.  In 4-methylimidazole
 * both nitrogens have the label 1, and the one of lower rank gets the hydrogen.  In imidazole their
 * ranks may come out either way, and then both choices are one molecule.
 */
#include "standardize/tautomer/canonical.h"

#include "base/hash.h"
#include "base/merge_sort.h"
#include "chem/derive/pieces.h"
#include "standardize/tautomer/best.h"
#include "standardize/tautomer/kekule_forms.h"
#include "standardize/tautomer/large_region.h"
#include "standardize/tautomer/tautomer.h"

/* A placement that was reached without the rules may lie in a class of its own. */
#define MAX_ROUNDS 8

typedef struct TautomerChooser
{
	TautomerSpace *space;
	Problem *problem;
	BestPlacements *best; /* by region */
	int *ranks;			  /* by node; NULL until they are needed */
	bool has_ties;
	bool has_large_region;
	bool has_unsettled_edges;
} TautomerChooser;

static const int *
best_placement(const TautomerChooser *chooser, int region, int number)
{
	return chooser->best[region].mates +
		   (size_t) number * chooser->space->regions[region].node_count;
}

static void
label_region(const TautomerChooser *chooser, int number, const int *circuit_hydrogens,
			 uint64_t *labels)
{
	const TautomerSpace *space = chooser->space;
	const TautomerRegion *region = &space->regions[number];
	int count = chooser->best[number].count;

	for (int i = 0; i < region->node_count; i++)
	{
		int node = region->nodes[i];
		int hydrogens = count == 0 ? circuit_hydrogens[space->circuit_of[node]] : 0;

		for (int placement = 0; placement < count; placement++)
			hydrogens += best_placement(chooser, number, placement)[i] < 0;
		labels[node] = hash_chain(count + 2, hydrogens);
	}
}

static uint64_t *
label_nodes(const TautomerChooser *chooser)
{
	const TautomerSpace *space = chooser->space;
	int count = space->pi.graph.node_count;
	uint64_t *labels = ARENA_ARRAY(space->arena, uint64_t, count);
	int *circuit_hydrogens = ARENA_ZEROS(space->arena, int, count);

	for (int node = 0; node < count; node++)
	{
		circuit_hydrogens[space->circuit_of[node]] += space->mates[node] < 0;
		labels[node] = space->mates[node] < 0;
	}
	for (int region = 0; region < space->region_count; region++)
		label_region(chooser, region, circuit_hydrogens, labels);
	return labels;
}

static Edit
saturate_and_label(const TautomerChooser *chooser)
{
	const TautomerSpace *space = chooser->space;
	int count = space->pi.graph.node_count;
	const uint64_t *labels = label_nodes(chooser);
	int *mates = ARENA_ARRAY(space->arena, int, count);
	Edit edit;

	for (int node = 0; node < count; node++)
		mates[node] = space->roles[node] == MATCHING_EXCLUDED ? space->mates[node] : -1;
	edit = space_edit(space, mates, false);
	for (int node = 0; node < count; node++)
	{
		int atom = space->pi.nodes[node].atom;

		if (atom >= 0 && space->roles[node] != MATCHING_EXCLUDED)
			edit.draft.atoms[atom].map =
				(int32_t) (hash_chain(edit.draft.atoms[atom].map, labels[node]) >> 33 | 1);
	}
	return edit;
}

/* Of the nodes that share an atom, only one is ever a site. */
static bool
find_ranks(TautomerChooser *chooser)
{
	const PiGraph *pi = &chooser->space->pi;
	Molecule saturated;
	Edit edit;

	if (chooser->ranks != NULL)
		return true;
	edit = saturate_and_label(chooser);
	chooser->ranks = ARENA_ZEROS(chooser->space->arena, int, pi->graph.node_count);
	if (!edit_pack(&edit, chooser->problem, &saturated, chooser->ranks))
		return false;
	for (int node = edit.draft.graph.node_count; node < pi->graph.node_count; node++)
		chooser->ranks[node] = chooser->ranks[MAX_OF(pi->nodes[node].atom, 0)];
	return true;
}

/* Whether the lowest-ranked node at which two placements differ holds a hydrogen in the first. */
static bool
comes_first(const TautomerRegion *region, const int *ranks, const int *a, const int *b)
{
	int lowest = INT32_MAX;
	bool result = false;

	for (int i = 0; i < region->node_count; i++)
	{
		if ((a[i] < 0) == (b[i] < 0) || ranks[region->nodes[i]] > lowest)
			continue;
		lowest = ranks[region->nodes[i]];
		result = a[i] < 0;
	}
	return result;
}

static bool
choose_placement(TautomerChooser *chooser, int number)
{
	const TautomerRegion *region = &chooser->space->regions[number];
	int count = chooser->best[number].count;
	const int *chosen = best_placement(chooser, number, 0);

	if (count != 1 && !find_ranks(chooser))
		return false;
	for (int i = 1; i < count; i++)
	{
		if (comes_first(region, chooser->ranks, best_placement(chooser, number, i), chosen))
			chosen = best_placement(chooser, number, i);
	}
	if (count > 0)
		space_restore(chooser->space, region, chosen);
	else
		move_to_good_placement(chooser->space, region, chooser->ranks);
	return true;
}

static bool
stop_at_first(void *state)
{
	return false;
}

static void
choose_kekule_form(TautomerChooser *chooser, EdgeList unsettled)
{
	TautomerSpace *space = chooser->space;
	uint64_t *keys = ARENA_ARRAY(space->arena, uint64_t, unsettled.count);

	for (int i = 0; i < unsettled.count; i++)
	{
		Edge ends = space->pi.graph.edges[unsettled.edges[i]];
		uint64_t from = chooser->ranks[ends.from];
		uint64_t to = chooser->ranks[ends.to];

		keys[i] = MIN_OF(from, to) << 48 | MAX_OF(from, to) << 32 | (uint32_t) unsettled.edges[i];
	}
	merge_sort(keys, unsettled.count, NULL, NULL, space->arena);
	for (int i = 0; i < unsettled.count; i++)
		unsettled.edges[i] = (int) (uint32_t) keys[i];
	visit_kekule_forms(space, unsettled, stop_at_first, NULL);
}

static bool
choose_mates(TautomerChooser *chooser)
{
	TautomerSpace *space = chooser->space;
	EdgeList unsettled;

	chooser->best = ARENA_ARRAY(space->arena, BestPlacements, space->region_count);
	for (int i = 0; i < space->region_count; i++)
	{
		chooser->best[i] = find_best_placements(space, &space->regions[i]);
		chooser->has_ties |= chooser->best[i].count > 1;
		chooser->has_large_region |= chooser->best[i].count == 0;
	}
	for (int i = 0; i < space->region_count; i++)
	{
		if (!choose_placement(chooser, i))
			return false;
	}
	unsettled = find_unsettled_edges(space);
	if (unsettled.count == 0)
		return true;
	if (!find_ranks(chooser))
		return false;
	choose_kekule_form(chooser, unsettled);
	chooser->has_unsettled_edges = true;
	return true;
}

bool
move_to_canonical(TautomerSpace *space, Problem *problem)
{
	TautomerChooser chooser = {space, problem};

	return choose_mates(&chooser);
}

static bool
pack_choice(const TautomerChooser *chooser, bool with_stereo, Molecule *molecule)
{
	Edit edit = space_edit(chooser->space, chooser->space->mates, with_stereo);

	return edit_pack(&edit, chooser->problem, molecule, NULL);
}

static int
count_lost_marks(const TautomerSpace *space, const TautomerRegion *region, const int *mates)
{
	const Draft *draft = &space->given.draft;
	int count = 0;

	for (int i = 0; i < region->node_count; i++)
	{
		int node = region->nodes[i];

		if ((space->pi.nodes[node].classes & SITE_CARBON) != 0 && mates[i] >= 0)
			count += draft->atoms[node].parity != PARITY_NONE;
		for_each_link (link, &space->pi.graph, node)
		{
			int bond = space->pi.edges[link->edge].bond;

			count += bond >= 0 && draft->bonds[bond].parity != PARITY_NONE && node < link->node &&
					 mates[i] != link->node;
		}
	}
	return count;
}

/* Benzoin's two best placements are one molecule, but only one of them keeps its centre. */
static bool
spare_stereo(TautomerChooser *chooser, int number)
{
	TautomerSpace *space = chooser->space;
	const TautomerRegion *region = &space->regions[number];
	Arena mark = *space->arena;
	int *chosen = ARENA_ARRAY(space->arena, int, region->node_count);
	Molecule wanted = {0};

	space_save(space, region, chosen);
	for (int i = 0; i < chooser->best[number].count; i++)
	{
		const int *other = best_placement(chooser, number, i);
		Molecule flat;

		if (count_lost_marks(space, region, other) >= count_lost_marks(space, region, chosen))
			continue;
		if (wanted.bytes == NULL && !pack_choice(chooser, false, &wanted))
			return false;
		space_restore(space, region, other);
		if (!pack_choice(chooser, false, &flat))
			return false;
		if (molecule_compare(&flat, &wanted) == 0)
			space_save(space, region, chosen);
		space_restore(space, region, chosen);
	}
	arena_rewind(space->arena, &mark);
	return true;
}

static bool
has_same_placement(const TautomerSpace *space)
{
	bool differs = false;

	for (int node = 0; node < space->pi.graph.node_count; node++)
		differs |= (space->mates[node] < 0) != (space->pi.mates[node] < 0);
	return !differs;
}

/* Of best tautomers that differ in stereo alone, the one that was given stays. */
static bool
pack_with_stereo(TautomerChooser *chooser, Molecule *molecule)
{
	Molecule given_flat;
	Molecule flat;

	for (int i = 0; i < chooser->space->region_count; i++)
	{
		if (chooser->best[i].count > 1 && !spare_stereo(chooser, i))
			return false;
	}
	if (!pack_choice(chooser, false, &flat) ||
		!molecule_strip_stereo(molecule, chooser->space->arena, chooser->problem, &given_flat))
		return false;
	return molecule_compare(&flat, &given_flat) == 0 || pack_choice(chooser, true, molecule);
}

static bool
replace_with_choice(TautomerChooser *chooser, Arena *arena, Molecule *molecule)
{
	TautomerSpace *space = chooser->space;

	if (!space_open(space, molecule, arena, chooser->problem))
		return false;
	if (space->region_count == 0)
		return true;
	if (!choose_mates(chooser))
		return false;
	if (!chooser->has_unsettled_edges && has_same_placement(space))
		return true;
	if ((chooser->has_ties || chooser->has_large_region) && space_has_stereo(space))
		return pack_with_stereo(chooser, molecule);
	return pack_choice(chooser, true, molecule);
}

bool
molecule_canonical_tautomer(const Molecule *molecule, Arena *arena, Problem *problem,
							Molecule *canonical)
{
	*canonical = *molecule;
	for (int round = 0; round < MAX_ROUNDS; round++)
	{
		TautomerSpace space;
		TautomerChooser chooser = {&space, problem};
		Molecule before = *canonical;

		if (!replace_with_choice(&chooser, arena, canonical))
			return false;
		if (!chooser.has_large_region || molecule_compare(&before, canonical) == 0)
			break;
	}
	return true;
}
