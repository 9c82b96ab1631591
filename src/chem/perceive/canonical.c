/*
 * Canonical atom order, by refinement and search, as in McKay's nauty.
 *
 * Refinement leaves some atoms tied.  If the tied atoms form a forest and no stereo mark depends on
 * them, as with a phenyl or a CF3, the ties are true symmetries and may be broken at will.  That
 * settles nearly every molecule.  In cages, regular graphs and ring stereo a tie may be false, so
 * each way of breaking it is followed to the end and the order with the least certificate wins.
 * Two orders with equal certificates reveal a symmetry, which spares us the other ways.
 */
#include "chem/perceive/canonical.h"

#include <stdlib.h>

#include "base/sort.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/partition.h"
#include "chem/perceive/sgroup_graph.h"
#include "chem/perceive/stereo.h"

#define ARRANGEMENT_WORDS 3

/* A component's atoms in one order, and the structure written out in that order. */
typedef struct AtomLabelling
{
	int atom_count;
	int *atoms;
	int length;
	uint64_t *certificate;
} AtomLabelling;

/* The atoms that may be singled out at one level of the search. */
typedef struct TargetCell
{
	struct TargetCell *outer;
	int count;
	int *atoms;
	int *orbits; /* union-find over the choice's atoms; a root is its orbit's first */
} TargetCell;

typedef struct CanonicalSearch
{
	Partition partition;
	Arena *arena;
	int *scratch; /* by atom */
} CanonicalSearch;

static bool
stereo_depends_on_ties(const Partition *partition, int atom)
{
	const Draft *draft = partition->draft;
	int marks = draft->atoms[atom].parity != PARITY_NONE;

	if (marks > 0 && centre_parity_under(draft, atom, partition->cell) == PARITY_NONE)
		return true;
	for_each_link (link, &draft->graph, atom)
	{
		const Bond *bond = &draft->bonds[link->edge];

		marks += bond->kind == BOND_DOUBLE;
		if (bond->parity != PARITY_NONE &&
			bond_parity_under(draft, link->edge, partition->cell) == PARITY_NONE)
			return true;
	}

	/* A cell records its atoms' parities, but not which of their bonds has which. */
	return marks > 1 && !partition_is_alone(partition, atom);
}

static bool
arrangements_depend_on_ties(const Partition *partition)
{
	const Draft *draft = partition->draft;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft->arrangements[i];

		if (!partition_has_in_focus(partition, arrangement->ends[0]))
			continue;
		for (int place = 0; place < MAX_PLACES; place++)
		{
			int ligand = arrangement->ligands[place];

			if (!partition_is_alone(partition, arrangement_bearer(arrangement, place)) ||
				(ligand_is_atom(ligand) && !partition_is_alone(partition, ligand)))
				return true;
		}
	}
	return false;
}

static bool
tied_atoms_form_forest(CanonicalSearch *search)
{
	const Partition *partition = &search->partition;
	const Draft *draft = partition->draft;
	int *trees = search->scratch;

	for (int position = partition->start; position < partition->end; position++)
	{
		int atom = partition->order[position];

		if (partition_is_alone(partition, atom))
			continue;
		trees[atom] = atom;
		for_each_link (link, &draft->graph, atom)
		{
			int root;

			if (partition->place[link->node] > position ||
				partition_is_alone(partition, link->node))
				continue;
			root = find_root(trees, link->node);
			if (root == atom)
				return false;
			trees[root] = atom;
		}
	}
	return true;
}

/* Breaks all ties if they are certain to be symmetries. */
static bool
finish_if_symmetric(CanonicalSearch *search)
{
	Partition *partition = &search->partition;

	for (int i = 0; i < partition->stereo_count; i++)
	{
		if (stereo_depends_on_ties(partition, partition->stereo_atoms[i]))
			return false;
	}
	if (arrangements_depend_on_ties(partition) || !tied_atoms_form_forest(search))
		return false;
	partition_split_all(partition);
	return true;
}

static AtomLabelling
new_labelling(CanonicalSearch *search)
{
	const Partition *partition = &search->partition;
	int atom_count = partition->end - partition->start;
	int link_count = 0;
	int length;

	for (int position = partition->start; position < partition->end; position++)
		link_count += graph_degree(&partition->draft->graph, partition->order[position]);
	length = 2 * atom_count + link_count;
	for (int i = 0; i < partition->draft->arrangement_count; i++)
		length += ARRANGEMENT_WORDS *
				  partition_has_in_focus(partition, partition->draft->arrangements[i].ends[0]);
	return (AtomLabelling){atom_count, ARENA_ARRAY(search->arena, int, atom_count), length,
						   ARENA_ARRAY(search->arena, uint64_t, length)};
}

static int
compare_arrangement_words(const void *a, const void *b)
{
	uint64_t x = *(const uint64_t *) a;
	uint64_t y = *(const uint64_t *) b;

	return (x > y) - (x < y);
}

/* No two have the same ends, so the first word of each sorts them. */
static void
record_arrangements(const Partition *partition, uint64_t *words)
{
	const Draft *draft = partition->draft;
	size_t count = 0;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		uint64_t *word = words + count * ARRANGEMENT_WORDS;
		Arrangement placed;

		if (!partition_has_in_focus(partition, draft->arrangements[i].ends[0]))
			continue;
		placed = partition_locate(partition, &draft->arrangements[i], partition->place);
		word[0] = (uint64_t) placed.ends[0] << 32 | (uint64_t) placed.ends[1] << 8 | placed.shape;
		word[1] = word[2] = 0;
		for (int place = 0; place < MAX_PLACES; place++)
			word[1 + place / 3] = word[1 + place / 3] << 16 | (uint16_t) placed.ligands[place];
		count++;
	}
	qsort(words, count, sizeof(uint64_t) * ARRANGEMENT_WORDS, compare_arrangement_words);
}

static void
record_labelling(const Partition *partition, AtomLabelling *labelling)
{
	const Draft *draft = partition->draft;
	uint64_t *word = labelling->certificate;

	for (int i = 0; i < labelling->atom_count; i++)
	{
		int atom = partition->order[partition->start + i];
		int degree = graph_degree(&draft->graph, atom);

		labelling->atoms[i] = atom;
		*word++ =
			atom_sort_key(draft, atom) << 2 | centre_parity_under(draft, atom, partition->place);
		*word++ = atom_label_key(&draft->atoms[atom]);
		for_each_link (link, &draft->graph, atom)
			*word++ = (uint64_t) (partition->place[link->node] - partition->start) << 8 |
					  draft_kind_from(draft, link->edge, atom) << 2 |
					  bond_parity_under(draft, link->edge, partition->place);
		sort_distinct_keys(word - degree, degree);
	}
	if (draft->arrangement_count > 0)
		record_arrangements(partition, word);
}

/* Larger components come first. */
static int
compare_labellings(const void *a, const void *b)
{
	const AtomLabelling *x = a;
	const AtomLabelling *y = b;

	if (x->atom_count != y->atom_count || x->length != y->length)
		return x->atom_count != y->atom_count ? y->atom_count - x->atom_count
											  : y->length - x->length;
	for (int i = 0; i < x->length; i++)
	{
		if (x->certificate[i] != y->certificate[i])
			return x->certificate[i] < y->certificate[i] ? -1 : 1;
	}
	return 0;
}

static int
smallest_tied_cell(const Partition *partition)
{
	const int *cell_end = partition->cell_end;
	int smallest = -1;

	for (int cell = partition->start; cell < partition->end; cell = cell_end[cell])
	{
		if (cell_end[cell] > cell + 1 &&
			(smallest < 0 || cell_end[cell] - cell < cell_end[smallest] - smallest))
			smallest = cell;
	}
	return smallest;
}

/* Of a tied cell, the atoms that give the least trace.  Most false ties end here. */
static TargetCell
make_choice(CanonicalSearch *search, TargetCell *outer)
{
	Partition *partition = &search->partition;
	int level = partition->level;
	int cell = smallest_tied_cell(partition);
	int size = partition->cell_end[cell] - cell;
	TargetCell choice = {outer, 0, ARENA_ARRAY(search->arena, int, size),
						 ARENA_ARRAY(search->arena, int, size)};
	uint64_t least = UINT64_MAX;

	memcpy(choice.atoms, partition->order + cell, sizeof(int) * size);
	for (int i = 0; i < size; i++)
	{
		partition_single_out(partition, choice.atoms[i]);
		if (partition->trace < least)
		{
			least = partition->trace;
			choice.count = 0;
		}
		if (partition->trace == least)
			choice.atoms[choice.count++] = choice.atoms[i];
		choice.orbits[i] = i;
		partition_restore(partition, level);
	}
	return choice;
}

/* Follows the first choice at every level. */
static void
descend(CanonicalSearch *search, AtomLabelling *result)
{
	while (!finish_if_symmetric(search))
	{
		Arena mark = *search->arena;

		partition_single_out(&search->partition, make_choice(search, NULL).atoms[0]);
		arena_rewind(search->arena, &mark);
	}
	record_labelling(&search->partition, result);
}

/* The symmetry between two labellings fixes all that was singled out above them. */
static void
merge_orbits(CanonicalSearch *search, TargetCell *choice, const AtomLabelling *a,
			 const AtomLabelling *b)
{
	int *image = search->scratch;

	for (int i = 0; i < a->atom_count; i++)
		image[a->atoms[i]] = b->atoms[i];
	for (; choice != NULL; choice = choice->outer)
	{
		for (int i = 0; i < choice->count; i++)
		{
			int j = 0;
			int first;
			int second;

			if (image[choice->atoms[i]] == choice->atoms[i])
				continue;
			while (j < choice->count && choice->atoms[j] != image[choice->atoms[i]])
				j++;
			first = find_root(choice->orbits, i);
			second = j < choice->count ? find_root(choice->orbits, j) : first;
			choice->orbits[MAX_OF(first, second)] = MIN_OF(first, second);
		}
	}
}

static void find_least_labelling(CanonicalSearch *search, TargetCell *outer, AtomLabelling *best);

static void
try_alternative(CanonicalSearch *search, TargetCell *choice, int atom, AtomLabelling *best)
{
	Partition *partition = &search->partition;
	Arena mark = *search->arena;
	AtomLabelling other = new_labelling(search);
	int level = partition->level;
	int comparison;

	/* One descent usually finds the symmetry, and saves searching the whole branch. */
	partition_single_out(partition, atom);
	descend(search, &other);
	comparison = compare_labellings(&other, best);
	if (comparison != 0)
	{
		partition_restore(partition, level);
		partition_single_out(partition, atom);
		find_least_labelling(search, choice, &other);
		comparison = compare_labellings(&other, best);
	}
	if (comparison == 0)
		merge_orbits(search, choice, best, &other);
	else if (comparison < 0)
	{
		memcpy(best->atoms, other.atoms, sizeof(int) * other.atom_count);
		memcpy(best->certificate, other.certificate, sizeof(uint64_t) * other.length);
	}
	arena_rewind(search->arena, &mark);
}

static void
find_least_labelling(CanonicalSearch *search, TargetCell *outer, AtomLabelling *best)
{
	Partition *partition = &search->partition;
	Arena mark = *search->arena;
	int level = partition->level;
	TargetCell choice;

	host_check_stack();
	if (finish_if_symmetric(search))
	{
		record_labelling(partition, best);
		return;
	}
	choice = make_choice(search, outer);
	partition_single_out(partition, choice.atoms[0]);
	find_least_labelling(search, &choice, best);
	for (int i = 1; i < choice.count; i++)
	{
		if (find_root(choice.orbits, i) < i)
			continue;
		partition_restore(partition, level);
		try_alternative(search, &choice, choice.atoms[i], best);
	}
	arena_rewind(search->arena, &mark);
}

static int *
order_atoms(Draft *draft, bool drops_void_stereo)
{
	int atom_count = draft->graph.node_count;
	int component_count = draft->blocks.component_count;
	CanonicalSearch search = {.arena = draft->arena,
							  .scratch = ARENA_ARRAY(draft->arena, int, atom_count)};
	Partition *partition = &search.partition;
	AtomLabelling *components = ARENA_ARRAY(draft->arena, AtomLabelling, component_count);
	bool has_stereo = draft->arrangement_count > 0;

	partition_init(partition, draft);
	for (int i = 0; i < component_count; i++)
	{
		partition_focus(partition, partition->end);
		partition_refine(partition);
		has_stereo |= partition->stereo_count > 0;
	}
	if (has_stereo && drops_void_stereo)
	{
		drop_symmetric_stereo(draft, partition->cell);
		drop_symmetric_arrangements(draft, partition->cell);
	}

	for (int i = 0; i < component_count; i++)
	{
		if (has_stereo || component_count > 1)
			partition_focus(partition, i == 0 ? 0 : partition->end);
		if (component_count == 1 && finish_if_symmetric(&search))
			return partition->order;
		components[i] = new_labelling(&search);
		find_least_labelling(&search, NULL, &components[i]);
	}
	qsort(components, component_count, sizeof(AtomLabelling), compare_labellings);
	for (int i = 0, position = 0; i < component_count; position += components[i++].atom_count)
		memcpy(partition->order + position, components[i].atoms,
			   sizeof(int) * components[i].atom_count);
	return partition->order;
}

/* Void marks are found first, while parities are still parities. */
static int *
order_with_sgroups(Draft *draft)
{
	Draft copy = draft_with_sgroup_labels(draft);

	order_atoms(&copy, true);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		draft->atoms[atom].parity = copy.atoms[atom].parity;
	memcpy(draft->bonds, copy.bonds, sizeof(Bond) * draft->graph.edge_count);
	for (int i = 0; i < copy.arrangement_count; i++)
		draft->arrangements[i] = copy.arrangements[i];
	draft->arrangement_count = copy.arrangement_count;
	draft->has_doubtful_arrangements = copy.has_doubtful_arrangements;

	copy = draft_with_sgroup_atoms(draft);
	return order_without_sgroup_atoms(draft, order_atoms(&copy, false), copy.graph.node_count);
}

int *
canonical_order(Draft *draft)
{
	return UNLIKELY(draft->sgroup_count > 0) ? order_with_sgroups(draft) : order_atoms(draft, true);
}
