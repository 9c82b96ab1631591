/*
 * ESA starts from a random link and adds random links that leave the subgraph, so it draws some
 * subgraphs far more often than others.  Each draw therefore counts as one over its probability.
 */
#include "motif/sample/esa.h"

#include "base/bits.h"
#include "base/graph.h"
#include "base/progress.h"

#define DRAWS_FOR_TOTAL 10000

typedef struct Esa
{
	const LinkGraph *graph;
	int size;
	Random *random;

	/* The first link comes from a component that is large enough, so no draw fails. */
	bool *can_start;
	int start_count; /* of links, from both ends */
	int start_node;
	int starts_before; /* that node */

	int members[SMALL_MAX_NODES];
	int degrees[SMALL_MAX_NODES];
	unsigned neighbours[SMALL_MAX_NODES]; /* a bit for each member */
	uint64_t arcs;
	SmallLabels labels;
} Esa;

static void
find_starts(Esa *esa, Arena *arena)
{
	const Adjacency *adjacency = &esa->graph->adjacency;
	int node_count = esa->graph->node_count;
	int *parents = ARENA_ARRAY(arena, int, node_count);
	int *sizes = ARENA_ZEROS(arena, int, node_count);
	uint32_t ticks = 0;

	for (int node = 0; node < node_count; node++)
	{
		parents[node] = node;
		for (int i = adjacency->first[node];
			 i < adjacency->first[node + 1] && adjacency->nodes[i] < node; i++)
		{
			int a = find_root(parents, node);
			int b = find_root(parents, adjacency->nodes[i]);

			host_tick(&ticks);
			parents[MAX_OF(a, b)] = MIN_OF(a, b);
		}
	}
	for (int node = 0; node < node_count; node++)
		sizes[find_root(parents, node)]++;
	esa->can_start = ARENA_ARRAY(arena, bool, node_count);
	for (int node = 0; node < node_count; node++)
	{
		esa->can_start[node] = sizes[find_root(parents, node)] >= esa->size;
		esa->start_count += esa->can_start[node] ? adjacency_degree(adjacency, node) : 0;
	}
}

static void
add_member(Esa *esa, int place, int node)
{
	const LinkGraph *graph = esa->graph;

	esa->members[place] = node;
	esa->degrees[place] = adjacency_degree(&graph->adjacency, node);
	esa->neighbours[place] = 0;
	esa->labels.nodes[place] = link_graph_label(graph, node);
	for (int other = 0; other < place; other++)
	{
		int position = adjacency_find(&graph->adjacency, node, esa->members[other]);

		if (position < 0)
			continue;
		esa->neighbours[place] |= 1U << other;
		esa->neighbours[other] |= 1U << place;
		esa->arcs |= link_arcs(graph->kinds[position], place, other);
		if (graph->bundles != NULL)
			link_copy_bundles(graph, position, place, other, &esa->labels);
	}
}

/* The far end of a random link that leaves the members. */
static int
draw_neighbour(const Esa *esa, int member_count)
{
	int link_count = 0;

	for (int place = 0; place < member_count; place++)
		link_count += esa->degrees[place];
	for (;;)
	{
		int link = random_below(esa->random, link_count);
		bool is_member = false;
		int place = 0;
		int node;

		while (link >= esa->degrees[place])
			link -= esa->degrees[place++];
		node = adjacency_neighbours(&esa->graph->adjacency, esa->members[place])[link];
		for (int other = 0; other < member_count; other++)
			is_member |= esa->members[other] == node;
		if (!is_member)
			return node;
	}
}

/* Sums over all the orders in which the members could have come, by way of their subsets. */
static double
draw_probability(const Esa *esa)
{
	unsigned all = (1U << esa->size) - 1;
	double per_link[1 << SMALL_MAX_NODES]; /* of reaching the subset, then taking a given link */
	int leaving[1 << SMALL_MAX_NODES];

	leaving[0] = 0;
	for (unsigned set = 1;; set++)
	{
		unsigned others = set & (set - 1);
		int lowest = lowest_bit(set);
		double reached = others == 0 ? (double) esa->degrees[lowest] / esa->start_count : 0;

		for (unsigned rest = set; others != 0 && rest != 0; rest &= rest - 1)
		{
			int last = lowest_bit(rest);

			reached += per_link[set ^ 1U << last] * count_bits(esa->neighbours[last] & set);
		}
		if (set == all)
			return reached;
		leaving[set] = leaving[others] + esa->degrees[lowest] -
					   2 * count_bits(esa->neighbours[lowest] & others);
		per_link[set] = reached / leaving[set];
	}
}

/*
 * Makes one of several draws, which must come in order, and returns its share of the estimate. Each
 * starts in its own stretch of the links, which keeps every hub's share of the draws steady.
 */
static double
draw_subgraph(Esa *esa, int64_t draw, int64_t draws)
{
	const Adjacency *adjacency = &esa->graph->adjacency;
	double share = ((double) draw + random_fraction(esa->random)) / (double) draws;
	int start = MIN_OF((int) (share * esa->start_count), esa->start_count - 1);

	host_check_cancel();
	for (;; esa->start_node++)
	{
		int links =
			esa->can_start[esa->start_node] ? adjacency_degree(adjacency, esa->start_node) : 0;

		if (start < esa->starts_before + links)
			break;
		esa->starts_before += links;
	}
	esa->arcs = 0;
	add_member(esa, 0, esa->start_node);
	add_member(esa, 1,
			   adjacency_neighbours(adjacency, esa->start_node)[start - esa->starts_before]);
	for (int place = 2; place < esa->size; place++)
		add_member(esa, place, draw_neighbour(esa, place));
	return 1 / (draw_probability(esa) * (double) draws);
}

double *
esa_sample(const LinkGraph *graph, int size, int64_t samples, Random *random, ClassTable *table)
{
	Esa esa = {graph, size, random};
	const SmallLabels *labels = link_graph_is_labelled(graph) ? &esa.labels : NULL;
	Progress progress = progress_start("motif_sample");
	double *estimates = NULL;
	int capacity = 0;
	int count = 0;

	find_starts(&esa, table->arena);
	for (int64_t draw = 0; esa.start_count > 0 && draw < samples; draw++)
	{
		double weight = draw_subgraph(&esa, draw, samples);
		int number = class_table_find(table, size, esa.arcs, labels);

		while (count <= number)
			*ARENA_PUSH(table->arena, estimates, count, capacity) = 0;
		/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no number is negative */
		estimates[number] += weight;
		table->classes[number].count++;
		progress_update(&progress, (double) draw, (double) samples);
	}
	progress_finish(&progress);
	return estimates;
}

double
esa_estimate_total(const LinkGraph *graph, int size, Random *random)
{
	Esa esa = {graph, size, random};
	Arena scratch = {0};
	double total = 0;

	find_starts(&esa, &scratch);
	for (int draw = 0; esa.start_count > 0 && draw < DRAWS_FOR_TOTAL; draw++)
		total += draw_subgraph(&esa, draw, DRAWS_FOR_TOTAL);
	arena_release(&scratch);
	return total;
}
