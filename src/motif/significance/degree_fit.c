/*
 * Solves for the fitness by iteration: each is scaled by how far its stub is from one expected
 * link. A block and its reverse are fitted together, and apart from all others.  To keep a round
 * linear in the groups, the far ends are lumped into bins of similar degrees.
 */
#include "motif/significance/degree_fit.h"

#include <math.h>

#define MOST_BINS 128
#define FINEST_BINNING 16.0 /* bins for each factor of e in a degree */
#define MOST_ROUNDS 100
#define TOLERANCE 1e-3

/* One node, or the average of a bin's. */
typedef struct Partner
{
	double node_count;
	Stubs stubs;
	Stubs fitness;
} Partner;

typedef struct BinnedBlock
{
	StubBlock *block;
	int *bins;		   /* by member */
	Partner *partners; /* by bin */
	int bin_count;
} BinnedBlock;

/* Returns how many bins there are. */
static int
assign_bins(const StubBlock *block, double fineness, int *bins, Arena *scratch)
{
	StringTable keys = {.arena = scratch};
	uint32_t ticks = 0;

	for (const BlockStubs *member = block->members; member != NULL; member = member->next)
	{
		int key[LINK_KINDS];

		host_tick(&ticks);
		for (LinkKind kind = LINK_NONE; kind < LINK_KINDS; kind++)
			key[kind] = (int) ceil(fineness * log1p(member->stubs.of[kind]));
		*bins++ = string_table_add(&keys, (Span){(const char *) key, sizeof(key)});
	}
	return keys.count;
}

static BinnedBlock
bin_block(StubBlock *block, Arena *scratch)
{
	BinnedBlock binned = {block, ARENA_ARRAY(scratch, int, block->member_count)};
	double fineness = FINEST_BINNING;

	while ((binned.bin_count = assign_bins(block, fineness, binned.bins, scratch)) > MOST_BINS)
		fineness *= 0.75;
	binned.partners = ARENA_ARRAY(scratch, Partner, binned.bin_count);
	return binned;
}

static void
average_bins(const BinnedBlock *binned)
{
	const int *bins = binned->bins;

	memset(binned->partners, 0, sizeof(Partner) * binned->bin_count);
	for (const BlockStubs *member = binned->block->members; member != NULL; member = member->next)
	{
		Partner *bin = &binned->partners[*bins++];

		bin->node_count += member->node_count;
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		{
			bin->stubs.of[kind] += member->node_count * member->stubs.of[kind];
			bin->fitness.of[kind] +=
				member->node_count * member->stubs.of[kind] * member->fitness.of[kind];
		}
	}
	for (Partner *bin = binned->partners; bin < binned->partners + binned->bin_count; bin++)
	{
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		{
			bin->fitness.of[kind] /= fmax(bin->stubs.of[kind], 1);
			bin->stubs.of[kind] /= bin->node_count;
		}
	}
}

/* Adds, by kind, the chance that a given stub of the group is in the only link to such a partner.
 */
static inline void
add_links(const BlockStubs *group, const Partner *partner, const Stubs *chances, Stubs *links)
{
	Stubs per_pair;
	double odds = 1;

	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
	{
		LinkKind far = link_reversed(kind);

		per_pair.of[kind] = group->fitness.of[kind] * partner->fitness.of[far] * chances->of[kind];
		odds += per_pair.of[kind] * group->stubs.of[kind] * partner->stubs.of[far];
	}
	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
	{
		double far_stubs = partner->stubs.of[link_reversed(kind)];

		/* The two stubs of the link cannot make another. */
		if (group->stubs.of[kind] > 0 && far_stubs > 0)
			links->of[kind] += partner->node_count * far_stubs * per_pair.of[kind] /
							   (odds - per_pair.of[kind] * (group->stubs.of[kind] + far_stubs - 1));
	}
}

/* Returns how far off the group was.  "own_bin" is -1 if the far block is another. */
static double
adjust_fitness(BlockStubs *group, int own_bin, const BinnedBlock *far, const Stubs *chances)
{
	Stubs links = {0};
	double error = 0;

	host_check_cancel();
	for (int bin = 0; bin < far->bin_count; bin++)
	{
		Partner partner = far->partners[bin];

		/* A node is no partner of its own. */
		partner.node_count -= bin == own_bin;
		add_links(group, &partner, chances, &links);
	}
	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
	{
		if (links.of[kind] <= 0)
			continue;

		/* The root, because the far ends make the same adjustment. */
		group->fitness.of[kind] /= sqrt(links.of[kind]);
		error = fmax(error, fabs(links.of[kind] - 1));
	}
	return error;
}

static double
adjust_block(const BinnedBlock *near, const BinnedBlock *far)
{
	bool is_own_reverse = near->block == far->block;
	Stubs chances = pairing_chances(&near->block->total, is_own_reverse);
	const int *bin = near->bins;
	double error = 0;

	for (BlockStubs *member = near->block->members; member != NULL; member = member->next, bin++)
		error = fmax(error, adjust_fitness(member, is_own_reverse ? *bin : -1, far, &chances));
	return error;
}

static void
fit_blocks(StubBlock *block, StubBlock *reverse)
{
	StackArena stack;
	Arena *scratch = arena_on_stack(&stack);
	BinnedBlock near = bin_block(block, scratch);
	BinnedBlock far = bin_block(reverse, scratch);
	double error = 1;

	for (int round = 0; round < MOST_ROUNDS && error > TOLERANCE; round++)
	{
		average_bins(&near);
		average_bins(&far);
		error = adjust_block(&near, &far);
		if (reverse != block)
			error = fmax(error, adjust_block(&far, &near));
	}
	arena_release(scratch);
}

void
degree_model_fit(DegreeModel *model)
{
	for (int i = 0; i < model->block_keys.count; i++)
	{
		if (model->blocks[i].reverse >= i)
			fit_blocks(&model->blocks[i], &model->blocks[model->blocks[i].reverse]);
	}
}
