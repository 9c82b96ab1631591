/*
 * Stereo groups in canonical form.
 *
 * A group's number means nothing, and inverting all its centres leaves the substance as it was.  So
 * the groups are numbered and oriented in the order of their atoms' symmetry classes.  Where
 * symmetry leaves a choice, each option is followed and the least packed molecule wins.
 *
 * So "C[C@H](N)O |&1:1|" and "C[C@@H](N)O |&7:1|" get the same bytes.
 */
#include "chem/perceive/stereo_groups.h"

#include "base/sort.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/canonical.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/output_order.h"
#include "chem/perceive/partition.h"
#include "chem/perceive/stereo.h"

/* Until it is numbered, a group shows only its kind. */
#define UNNUMBERED(group) stereo_group(stereo_group_is_or(group), 0)

typedef struct GroupMember
{
	int atom;
	uint16_t group; /* as it was read */
	uint8_t parity;
	int arrangement; /* that it stands for, or -1 */
	bool is_inverted;
} GroupMember;

typedef struct Numberer
{
	Draft *draft;
	GroupMember *members;
	int member_count;
	int tries;
	Molecule best;
	uint8_t *best_bytes;
	Atom *best_atoms;
	Draft as_read; /* for its arrangements, which the draft lacks while atoms are ranked */
	Arrangement *best_arrangements;
	int best_arrangement_count;
} Numberer;

bool
draft_join_group(Draft *draft, int i, int group)
{
	Atom *atom = &draft->atoms[i];

	if (atom->group != 0 && atom->group != group)
		return problem_report(draft->problem, PROBLEM_INVALID,
							  "The atom at %s %d is in two stereo groups.", draft_unit(draft),
							  atom->position);
	atom->group = (uint16_t) group;
	draft->has_stereo_groups = true;
	return true;
}

/* Leaves the group on one end of each, to be checked like a centre's. */
static void
open_grouped_arrangements(Draft *draft)
{
	int count = 0;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		Atom *first = &draft->atoms[draft->arrangements[i].ends[0]];
		Atom *second = &draft->atoms[draft->arrangements[i].ends[1]];
		uint16_t group = MAX_OF(first->group, second->group);

		second->group = 0;
		first->group = group;
		if (group == 0)
			draft->arrangements[count++] = draft->arrangements[i];
	}
	draft->arrangement_count = count;
}

bool
open_grouped_centres(Draft *draft)
{
	bool *seen;

	if (!draft->has_stereo_groups)
		return true;
	seen = ARENA_ZEROS(draft->arena, bool, stereo_group(true, MAX_STEREO_GROUP_NUMBER) + 1);
	drop_void_group_members(draft);
	open_grouped_arrangements(draft);
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		if (atom->group == 0)
			continue;
		if (seen[atom->group])
			return refuse_stereo(draft, "In a query, relative", i);
		seen[atom->group] = true;
		atom->parity = PARITY_NONE;
		atom->group = 0;
	}
	return true;
}

bool
drop_void_group_members(Draft *draft)
{
	bool dropped = false;
	const int *arrangements;

	if (!draft->has_stereo_groups)
		return false;
	arrangements = settle_arrangement_groups(draft);
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];
		bool is_void = atom->parity == PARITY_NONE && arrangements[i] < 0;

		dropped |= atom->group != 0 && is_void;
		atom->group = is_void ? 0 : atom->group;
	}
	return dropped;
}

static bool
is_numbered(const Numberer *numberer, const GroupMember *member)
{
	return stereo_group_number(numberer->draft->atoms[member->atom].group) > 0;
}

static void
number_group(Numberer *numberer, int group, int number, bool inverted)
{
	for (int i = 0; i < numberer->member_count; i++)
	{
		GroupMember *member = &numberer->members[i];
		Atom *atom = &numberer->draft->atoms[member->atom];

		if (member->group != group)
			continue;
		atom->group = (uint16_t) stereo_group(stereo_group_is_or(group), number);
		atom->parity = parity_after((Parity) member->parity, inverted);
		member->is_inverted = inverted;
	}
}

static void
forget_numbers_above(Numberer *numberer, int number)
{
	for (int i = 0; i < numberer->member_count; i++)
	{
		Atom *atom = &numberer->draft->atoms[numberer->members[i].atom];

		if (stereo_group_number(atom->group) <= number)
			continue;
		atom->group = (uint16_t) UNNUMBERED(atom->group);
		atom->parity = PARITY_NONE;
	}
}

/*
 * Ranks that depend on the structure alone.  Components are refined apart, and come in the order of
 * the input, so their ranks start from 0 and a tie between two of them is an option like any other.
 */
static int *
rank_atoms(const Draft *draft)
{
	int *ranks = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	Partition partition;

	partition_init(&partition, draft);
	for (int i = 0; i < draft->blocks.component_count; i++)
	{
		partition_focus(&partition, partition.end);
		partition_refine(&partition);
		for (int position = partition.start; position < partition.end; position++)
			ranks[partition.order[position]] =
				partition.cell[partition.order[position]] - partition.start;
	}
	return ranks;
}

/* The ways to go on from the lowest-ranking members: a group, and in bit 0 whether to invert it. */
static int
list_options(Numberer *numberer, const int *ranks, uint64_t *options)
{
	Draft *draft = numberer->draft;
	int least = INT32_MAX;
	int count = 0;
	int distinct = 0;

	for (int i = 0; i < numberer->member_count; i++)
	{
		const GroupMember *member = &numberer->members[i];
		Parity seen;

		if (is_numbered(numberer, member) || ranks[member->atom] > least)
			continue;
		count = ranks[member->atom] < least ? 0 : count;
		least = ranks[member->atom];
		draft->atoms[member->atom].parity = member->parity;
		seen = centre_parity_under(draft, member->atom, ranks);
		draft->atoms[member->atom].parity = PARITY_NONE;
		for (int inverted = 0; inverted <= 1; inverted++)
		{
			if (parity_after(seen, inverted) == PARITY_CLOCKWISE)
				continue;
			options[count] = (uint64_t) member->group << 32 | (uint64_t) inverted << 31 | count;
			count++;
		}
	}
	sort_distinct_keys(options, count);
	for (int i = 0; i < count; i++)
	{
		if (distinct == 0 || options[distinct - 1] != options[i] >> 31)
			options[distinct++] = options[i] >> 31;
	}
	return distinct;
}

static void
orient_arrangements(const Numberer *numberer)
{
	const Arrangement *as_read = numberer->as_read.arrangements;
	Draft *draft = numberer->draft;

	for (int i = 0; i < numberer->as_read.arrangement_count; i++)
		draft_add_arrangement(draft, as_read[i]);
	for (int i = 0; i < numberer->member_count; i++)
	{
		int number = numberer->members[i].arrangement;

		if (number >= 0 && numberer->members[i].is_inverted)
			draft->arrangements[number] = arrangement_mirrored(&as_read[number]);
	}
}

static void
keep_if_least(Numberer *numberer)
{
	Draft *draft = numberer->draft;
	OutputOrder output;
	Molecule molecule;

	orient_arrangements(numberer);
	output = output_order(draft, canonical_order(draft));
	molecule = molecule_pack(draft, &output);
	if (numberer->tries++ == 0 || molecule_compare(&molecule, &numberer->best) < 0)
	{
		molecule_view(memcpy(numberer->best_bytes, molecule.bytes, molecule.size), molecule.size,
					  &numberer->best);
		memcpy(numberer->best_atoms, draft->atoms, sizeof(Atom) * draft->graph.node_count);
		for (int i = 0; i < draft->arrangement_count; i++)
			numberer->best_arrangements[i] = draft->arrangements[i];
		numberer->best_arrangement_count = draft->arrangement_count;
	}
	draft->arrangement_count = 0;
}

/* "number" groups have their numbers.  False once there are too many ways to go on. */
static bool
number_the_rest(Numberer *numberer, int number)
{
	Arena *arena = numberer->draft->arena;
	Arena mark = *arena;
	uint64_t *options = ARENA_ARRAY(arena, uint64_t, 2 * numberer->member_count);
	const int *ranks = rank_atoms(numberer->draft);
	int count = list_options(numberer, ranks, options);
	bool ok = numberer->tries < MAX_STEREO_GROUP_TRIES;

	host_check_stack();
	while (count == 1)
	{
		host_check_cancel();
		number_group(numberer, (int) (options[0] >> 1), ++number, options[0] & 1);
		count = list_options(numberer, ranks, options);
	}
	if (ok && count == 0)
		keep_if_least(numberer);
	for (int i = 0; ok && i < count; i++)
	{
		number_group(numberer, (int) (options[i] >> 1), number + 1, options[i] & 1);
		ok = number_the_rest(numberer, number + 1);
		forget_numbers_above(numberer, number);
	}
	arena_rewind(arena, &mark);
	return ok;
}

static bool
report_groups(const Numberer *numberer, int limit, const char *what)
{
	const Draft *draft = numberer->draft;

	return problem_report(draft->problem, PROBLEM_TOO_LARGE,
						  "The stereo groups from %s %d on pass the limit of %d %s.",
						  draft_unit(draft), draft->atoms[numberer->members[0].atom].position,
						  limit, what);
}

bool
number_stereo_groups(Draft *draft, int **order)
{
	int count = draft->graph.node_count;
	OutputOrder output = output_order(draft, *order);
	Numberer numberer = {
		.draft = draft,
		.members = ARENA_ARRAY(draft->arena, GroupMember, count),
		.best_bytes = ARENA_ARRAY(draft->arena, uint8_t, molecule_pack(draft, &output).size),
		.best_atoms = ARENA_ARRAY(draft->arena, Atom, count),
		.as_read = draft_copy(draft),
		.best_arrangements = ARENA_ARRAY(draft->arena, Arrangement, draft->arrangement_count)};
	const int *arrangements = settle_arrangement_groups(draft);

	for (int i = 0; i < count; i++)
	{
		Atom *atom = &draft->atoms[i];

		if (atom->group == 0)
			continue;
		numberer.members[numberer.member_count++] =
			(GroupMember){i, atom->group, atom->parity, arrangements[i]};
		atom->group = (uint16_t) UNNUMBERED(atom->group);
		atom->parity = PARITY_NONE;
	}
	if (numberer.member_count > MAX_GROUPED_CENTRES)
		return report_groups(&numberer, MAX_GROUPED_CENTRES, "centres");
	draft->arrangement_count = 0;
	if (!number_the_rest(&numberer, 0))
		return report_groups(&numberer, MAX_STEREO_GROUP_TRIES, "symmetric arrangements");
	memcpy(draft->atoms, numberer.best_atoms, sizeof(Atom) * count);
	for (int i = 0; i < numberer.best_arrangement_count; i++)
		draft_add_arrangement(draft, numberer.best_arrangements[i]);
	*order = canonical_order(draft);
	return true;
}

int *
shown_group_numbers(const Draft *draft)
{
	int *numbers = ARENA_ZEROS(draft->arena, int, draft->graph.node_count);
	int *by_stored = ARENA_ZEROS(draft->arena, int, MAX_GROUPED_CENTRES + 1);
	int counts[2] = {0};

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		int group = draft->atoms[i].group;
		int *shown = &by_stored[stereo_group_number(MAX_OF(group, 2))];

		if (group != 0 && *shown == 0)
			*shown = ++counts[stereo_group_is_or(group)];
		numbers[i] = group != 0 ? *shown : 0;
	}
	return numbers;
}
