/*
 * Editing by moving nodes between clusters, which no edge may join.  Within its cluster a node has
 * one of two roles, and its place is twice the cluster plus the role.  What a family asks of two
 * nodes in a cluster depends only on their roles.
 */
#include "edit/heuristics/clusters.h"

#include "edit/heuristics/anneal.h"

typedef enum ClusterDemand
{
	NO_EDGE_WANTED,
	EITHER_WILL_DO,
	EDGE_WANTED,
} ClusterDemand;

typedef struct Rules
{
	int roles;				  /* 1 if only role 0 is used */
	ClusterDemand demands[3]; /* by the sum of two roles */
} Rules;

static const Rules cliques = {1, {EDGE_WANTED}};
static const Rules cores_and_peripheries = {2, {EDGE_WANTED, EITHER_WILL_DO, NO_EDGE_WANTED}};
static const Rules bicliques = {2, {NO_EDGE_WANTED, EDGE_WANTED, NO_EDGE_WANTED}};

typedef struct Clustering
{
	Annealer annealer;
	Rules rules;
	int *sizes;			/* by place */
	int *neighbours_in; /* by place; zero between moves */
	int *unused;		/* a stack of the empty clusters, by their first places */
	int unused_count;
} Clustering;

static inline ClusterDemand
demand_between(const Rules *rules, int place, int other)
{
	return place / 2 == other / 2 ? rules->demands[place % 2 + other % 2] : NO_EDGE_WANTED;
}

static inline bool
is_unused(const Clustering *clustering, int place)
{
	return clustering->sizes[place] + clustering->sizes[place ^ 1] == 0;
}

/* Against leaving it alone, for a node that is in no place and whose neighbours are counted. */
static inline int
saving_in(const Clustering *clustering, int place)
{
	int saving = 0;

	for (int role = 0; role < clustering->rules.roles; role++)
	{
		ClusterDemand demand = clustering->rules.demands[(place & 1) + role];
		int other = (place & ~1) + role;

		if (demand != NO_EDGE_WANTED)
			saving += clustering->neighbours_in[other];
		if (demand == EDGE_WANTED)
			saving -= clustering->sizes[other] - clustering->neighbours_in[other];
	}
	return saving;
}

static void
load_clusters(Annealer *annealer)
{
	Clustering *clustering = (Clustering *) annealer;
	const Graph *graph = &annealer->task->graph;
	const int *places = annealer->places;

	memset(clustering->sizes, 0, sizeof(int) * 2 * graph->node_count);
	annealer->edits = 0;
	for (int node = 0; node < graph->node_count; node++)
	{
		host_tick(&annealer->ticks);
		annealer->edits -= saving_in(clustering, places[node]);
		clustering->sizes[places[node]]++;
	}
	for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
	{
		ClusterDemand demand =
			demand_between(&clustering->rules, places[edge->from], places[edge->to]);

		host_tick(&annealer->ticks);
		annealer->edits += (demand == NO_EDGE_WANTED) - (demand == EDGE_WANTED);
	}
	clustering->unused_count = 0;
	for (int place = 0; place < 2 * graph->node_count; place += 2)
	{
		if (is_unused(clustering, place))
			clustering->unused[clustering->unused_count++] = place;
	}
}

static void
move_between_clusters(Annealer *annealer, int node, int temperature)
{
	Clustering *clustering = (Clustering *) annealer;
	const Graph *graph = &annealer->task->graph;
	Random *random = &annealer->task->job->random;
	int *places = annealer->places;
	int *neighbours_in = clustering->neighbours_in;
	AnnealMove choice = NO_CHOICE;

	host_tick(&annealer->ticks);
	clustering->sizes[places[node]]--;
	if (is_unused(clustering, places[node]))
		clustering->unused[clustering->unused_count++] = places[node] & ~1;
	for_each_link (link, graph, node)
		neighbours_in[places[link->node]]++;
	annealer->edits += saving_in(clustering, places[node]);

	consider(&choice, clustering->unused[clustering->unused_count - 1], 0, random, temperature);
	for_each_link (link, graph, node)
	{
		int first = places[link->node] & ~1;

		if (neighbours_in[first] + neighbours_in[first + 1] == 0)
			continue;
		for (int place = first; place < first + clustering->rules.roles; place++)
			consider(&choice, place, saving_in(clustering, place), random, temperature);
		neighbours_in[first] = neighbours_in[first + 1] = 0;
	}
	if (is_unused(clustering, choice.option))
		clustering->unused_count--;
	clustering->sizes[choice.option]++;
	places[node] = choice.option;
	annealer->edits -= choice.saving;
}

static void
offer_places(Task *task, const Rules *rules, const int *places)
{
	Arena *arena = task->job->scratch;
	const Graph *graph = &task->graph;
	int *last_in = ARENA_UNSET(arena, 2 * graph->node_count);
	int *previous = ARENA_ARRAY(arena, int, graph->node_count);
	Pairs edges = {0};

	for (int node = 0; node < graph->node_count; node++)
	{
		int first = places[node] & ~1;

		host_check_cancel();
		for (int place = first; place < first + rules->roles; place++)
		{
			if (demand_between(rules, places[node], place) != EDGE_WANTED)
				continue;
			for (int other = last_in[place]; other >= 0; other = previous[other])
				pairs_add(&edges, (Edge){other, node}, arena);
		}
		previous[node] = last_in[places[node]];
		last_in[places[node]] = node;
	}
	for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
	{
		if (demand_between(rules, places[edge->from], places[edge->to]) == EITHER_WILL_DO)
			pairs_add(&edges, *edge, arena);
	}
	task_offer_edges(task, &edges);
}

static int *
first_places(const int *clusters, const Task *task)
{
	int *places = ARENA_ARRAY(task->job->scratch, int, task->graph.node_count);

	for (int node = 0; node < task->graph.node_count; node++)
		places[node] = 2 * clusters[node];
	return places;
}

void
task_offer_clusters(Task *task, const int *clusters)
{
	offer_places(task, &cliques, first_places(clusters, task));
}

static void
anneal_by_rules(Task *task, const Rules *rules)
{
	Arena *arena = task->job->scratch;
	int count = task->graph.node_count;
	Clustering clustering = {
		.annealer = {.task = task,
					 .places = first_places(random_order(count, task->job), task),
					 .load = load_clusters,
					 .move = move_between_clusters},
		.rules = *rules,
		.sizes = ARENA_ARRAY(arena, int, 2 * count),
		.neighbours_in = ARENA_ZEROS(arena, int, 2 * count),
		.unused = ARENA_ARRAY(arena, int, count)};

	anneal(&clustering.annealer);
	offer_places(task, rules, clustering.annealer.places);
}

void
anneal_clusters(Task *task)
{
	anneal_by_rules(task, &cliques);
}

void
anneal_split_clusters(Task *task)
{
	anneal_by_rules(task, &cores_and_peripheries);
}

void
anneal_biclusters(Task *task)
{
	anneal_by_rules(task, &bicliques);
}
