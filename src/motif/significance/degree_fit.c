/*
 * Solves for the fitness by iteration: each is scaled by how far its stub is from one expected
 * link. To keep a round linear in the groups, the far ends are lumped into bins of similar degrees.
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

/* Returns how many bins there are. */
static int
assign_bins(const DegreeModel *model, double fineness, int *bins, Arena *scratch)
{
	StringTable keys = {.arena = scratch};
	uint32_t ticks = 0;

	for (int i = 0; i < model->group_count; i++)
	{
		int key[LINK_KINDS];

		host_tick(&ticks);
		for (LinkKind kind = LINK_NONE; kind < LINK_KINDS; kind++)
			key[kind] = (int) ceil(fineness * log1p(model->groups[i].stubs.of[kind]));
		bins[i] = string_table_add(&keys, (Span){(const char *) key, sizeof(key)});
	}
	return keys.count;
}

static void
average_bins(const DegreeModel *model, const int *bins, Partner *partners, int bin_count)
{
	memset(partners, 0, sizeof(Partner) * bin_count);
	for (int i = 0; i < model->group_count; i++)
	{
		const DegreeGroup *group = &model->groups[i];
		Partner *bin = &partners[bins[i]];

		bin->node_count += group->node_count;
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		{
			bin->stubs.of[kind] += group->node_count * group->stubs.of[kind];
			bin->fitness.of[kind] +=
				group->node_count * group->stubs.of[kind] * group->fitness.of[kind];
		}
	}
	for (Partner *bin = partners; bin < partners + bin_count; bin++)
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
add_links(const DegreeGroup *group, const Partner *partner, const Stubs *chances, Stubs *links)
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

/* Returns how far off the group was. */
static double
adjust_fitness(DegreeGroup *group, int own_bin, Partner *partners, int bin_count,
			   const Stubs *chances)
{
	Stubs links = {0};
	double error = 0;

	host_check_cancel();

	/* A node is no partner of its own. */
	partners[own_bin].node_count--;
	for (int bin = 0; bin < bin_count; bin++)
		add_links(group, &partners[bin], chances, &links);
	partners[own_bin].node_count++;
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

void
degree_model_fit(DegreeModel *model)
{
	Arena scratch = {0};
	Stubs chances = pairing_chances(&model->stubs);
	int *bins = ARENA_ARRAY(&scratch, int, model->group_count);
	Partner *partners = ARENA_ARRAY(&scratch, Partner, MOST_BINS);
	double fineness = FINEST_BINNING;
	double error = 1;
	int bin_count;

	while ((bin_count = assign_bins(model, fineness, bins, &scratch)) > MOST_BINS)
		fineness *= 0.75;
	for (int round = 0; round < MOST_ROUNDS && error > TOLERANCE; round++)
	{
		average_bins(model, bins, partners, bin_count);
		error = 0;
		for (int i = 0; i < model->group_count; i++)
			error = fmax(error,
						 adjust_fitness(&model->groups[i], bins[i], partners, bin_count, &chances));
	}
	arena_release(&scratch);
}
