/*
 * Steps are ordered greedily by a Merit.  A node that is joined to earlier ones has few candidates,
 * so the pattern's cycles are placed before the trees that hang from them.  Twins go last where
 * they can: once the centre of a star with three leaves is on a node with d free neighbours, there
 * are C(d, 3) ways to go on, and none needs to be visited.
 */
#include "net/search/plan.h"

#include "net/search/symmetry.h"

/* What speaks for placing a node next. */
typedef struct Merit
{
	int placed_neighbours;
	int component_size;
	int frequency; /* of the rarest label on it or on its edges */
	int degree;
	bool is_in_tree;	 /* of those that hang from the cycles; such nodes rule little out */
	int branch_size;	 /* of such a node: the others that hang from it */
	int first_neighbour; /* the earliest step that it is tied to */
	int twin_count;
	int first_twin;
	bool is_placed;
} Merit;

static bool
is_better(const Merit *a, const Merit *b)
{
	if (a->placed_neighbours != b->placed_neighbours)
		return a->placed_neighbours > b->placed_neighbours;

	/* Larger components and branches go first, lest a smaller one take their place. */
	if (a->component_size != b->component_size)
		return a->component_size > b->component_size;
	if (a->frequency != b->frequency)
		return a->frequency < b->frequency;
	if (a->is_in_tree != b->is_in_tree)
		return b->is_in_tree;
	if (a->degree != b->degree)
		return a->degree > b->degree;
	if (a->is_in_tree && a->branch_size != b->branch_size)
		return a->branch_size > b->branch_size;

	/* Twins stay together, and the largest group comes last, where it need only be counted. */
	if (a->degree == 1 && a->twin_count != b->twin_count)
		return a->twin_count < b->twin_count;
	if (a->first_neighbour != b->first_neighbour)
		return a->first_neighbour < b->first_neighbour;
	return a->first_twin < b->first_twin;
}

static void
note_label(Merit *merit, int label, const int *frequencies)
{
	if (label != NO_LABEL)
		merit->frequency = MIN_OF(merit->frequency, frequencies != NULL ? frequencies[label] : 0);
}

/* Removes leaves, the outermost first, until none is left. */
static void
note_trees(const Network *pattern, Merit *merits, Arena *arena)
{
	Adjacency lists = network_undirected_adjacency(pattern, arena);
	int *left = ARENA_ARRAY(arena, int, pattern->node_count); /* by node: of its neighbours */
	int *leaves = ARENA_ARRAY(arena, int, pattern->node_count);
	int leaf_count = 0;

	for (int node = 0; node < pattern->node_count; node++)
	{
		left[node] = adjacency_degree(&lists, node);
		if (left[node] <= 1)
			leaves[leaf_count++] = node;
	}
	for (const int *leaf = leaves; leaf < leaves + leaf_count; leaf++)
	{
		merits[*leaf].is_in_tree = true;
		for (int i = lists.first[*leaf]; i < lists.first[*leaf + 1]; i++)
		{
			int stem = lists.nodes[i];

			if (merits[stem].is_in_tree)
				continue;
			merits[stem].branch_size += merits[*leaf].branch_size + 1;
			if (--left[stem] == 1)
				leaves[leaf_count++] = stem;
		}
	}
}

static void
note_components(const Network *pattern, Merit *merits, Arena *arena)
{
	int count;
	const int *components = network_components(pattern, arena, &count);
	int *sizes = ARENA_ZEROS(arena, int, count);

	for (int node = 0; node < pattern->node_count; node++)
		sizes[components[node]]++;
	for (int node = 0; node < pattern->node_count; node++)
		merits[node].component_size = sizes[components[node]];
}

static Merit *
first_merits(const Network *pattern, const int *twins, const int *frequencies, Arena *arena)
{
	Merit *merits = ARENA_ZEROS(arena, Merit, pattern->node_count);

	for (int node = 0; node < pattern->node_count; node++)
	{
		merits[node].frequency = INT32_MAX;
		merits[node].degree = adjacency_degree(&pattern->out, node) +
							  (pattern->is_directed ? adjacency_degree(&pattern->in, node) : 0);
		merits[node].first_twin = twins[node];
		merits[twins[node]].twin_count++;
		note_label(&merits[node], network_node_label(pattern, node), frequencies);
	}
	for (int node = 0; node < pattern->node_count; node++)
		merits[node].twin_count = merits[twins[node]].twin_count;
	for (EdgeWalk edge = {0}; pattern->labels.count > 1 && network_next_edge(pattern, &edge);)
	{
		note_label(&merits[edge.source], edge.label, frequencies);
		note_label(&merits[edge.target], edge.label, frequencies);
	}
	note_trees(pattern, merits, arena);
	note_components(pattern, merits, arena);
	return merits;
}

static void
note_placed(Merit *merits, const Adjacency *lists, int node, int step)
{
	for (int i = lists->first[node]; i < lists->first[node + 1]; i++)
	{
		if (merits[lists->nodes[i]].placed_neighbours++ == 0)
			merits[lists->nodes[i]].first_neighbour = step;
	}
}

static void
order_steps(NetPlan *plan, Merit *merits, int *step_of_node)
{
	const Network *pattern = &plan->labels.pattern;

	for (int step = 0; step < plan->step_count; step++)
	{
		int best = 0;

		for (int node = 1; node < pattern->node_count; node++)
		{
			if (merits[best].is_placed ||
				(!merits[node].is_placed && is_better(&merits[node], &merits[best])))
				best = node;
		}
		merits[best].is_placed = true;
		note_placed(merits, &pattern->out, best, step);
		if (pattern->is_directed)
			note_placed(merits, &pattern->in, best, step);
		plan->steps[step] =
			(NetStep){best, network_node_label(pattern, best), network_loop(pattern, best),
					  .above = NO_STEP, .twin = NO_STEP};
		step_of_node[best] = step;
	}
}

/* Returns the degree that a candidate must be tested for. */
static int
add_present_edges(NetStep *step, const Adjacency *lists, bool is_inbound, const int *step_of_node)
{
	int needed = 0;

	for (int i = lists->first[step->node]; i < lists->first[step->node + 1]; i++)
	{
		BackEdge back_edge = {step_of_node[lists->nodes[i]], adjacency_bundle(lists, i),
							  is_inbound};

		if (back_edge.step > step_of_node[step->node])
			needed = adjacency_degree(lists, step->node);
		else
		{
			step->back_edges[step->back_edge_count++] = back_edge;
			step->needs_filter |= back_edge.bundle != NO_LABEL;
		}
	}
	return needed;
}

/* A pattern without edges may meet a network of either kind, so it forbids both directions. */
static void
add_absent_edges(const NetPlan *plan, int number)
{
	const Network *pattern = &plan->labels.pattern;
	NetStep *step = &plan->steps[number];
	bool has_direction = pattern->is_directed || pattern->edge_count == 0;

	for (int earlier = 0; earlier < number; earlier++)
	{
		int other = plan->steps[earlier].node;

		if (adjacency_find(&pattern->out, other, step->node) < 0)
			step->back_edges[step->back_edge_count++] = (BackEdge){earlier, NO_EDGE, false};
		if (has_direction && adjacency_find(&pattern->in, other, step->node) < 0)
			step->back_edges[step->back_edge_count++] = (BackEdge){earlier, NO_EDGE, true};
	}
}

static void
add_back_edges(const NetPlan *plan, int number, const int *step_of_node, Arena *arena)
{
	const Network *pattern = &plan->labels.pattern;
	NetStep *step = &plan->steps[number];
	int degrees =
		adjacency_degree(&pattern->out, step->node) + adjacency_degree(&pattern->in, step->node);

	step->back_edges =
		ARENA_ARRAY(arena, BackEdge, plan->mode == MATCH_INDUCED ? 2 * number : degrees);
	step->in_degree = add_present_edges(step, &pattern->in, false, step_of_node);
	if (pattern->is_directed)
		step->out_degree = add_present_edges(step, &pattern->out, true, step_of_node);
	step->present_count = step->back_edge_count;
	if (plan->mode == MATCH_INDUCED)
		add_absent_edges(plan, number);
	step->needs_filter |= step->label != NO_LABEL || step->loop != NO_EDGE;
}

static void
chain_twins(const NetPlan *plan, const int *twins, Arena *arena)
{
	int *latest = ARENA_UNSET(arena, plan->step_count); /* by first twin: a step */

	for (int number = 0; number < plan->step_count; number++)
	{
		NetStep *step = &plan->steps[number];
		int earlier = latest[twins[step->node]];

		latest[twins[step->node]] = number;
		step->above = earlier;

		/* The candidates of a twin without an edge to an earlier one are the whole network. */
		if (earlier != NO_STEP &&
			(plan->steps[earlier].present_count > 0 || step->present_count == 0))
			step->twin = earlier;
	}
	for (int number = plan->step_count - 1; number >= 0; number--)
	{
		const NetStep *step = &plan->steps[number];

		if (step->above != NO_STEP)
			plan->steps[step->above].later_twins = step->later_twins + 1;
	}
}

static int
find_tail(const NetPlan *plan)
{
	int tail = plan->step_count - 1;

	while (tail > 0 && plan->steps[tail].twin == tail - 1 &&
		   plan->steps[tail].back_edge_count == plan->steps[tail - 1].back_edge_count)
		tail--;
	return tail;
}

static void
note_reliance(NetStep *steps, int number)
{
	NetStep *step = &steps[number];

	for (int i = 0; i < step->back_edge_count; i++)
		conflict_set_add(&step->reliance, step->back_edges[i].step);
	step->leader = number;
	if (step->above != NO_STEP && conflict_set_latest(&step->reliance) < steps[step->above].leader)
		step->leader = steps[step->above].leader;
	conflict_set_add(&step->reliance, step->above);
}

NetPlan *
net_plan(const LabelTree *labels, MatchMode mode, const int *frequencies, Arena *arena)
{
	const Network *pattern = &labels->pattern;
	NetPlan *plan = ARENA_ARRAY(arena, NetPlan, 1);
	int *twins = find_twins(pattern, arena);
	int *step_of_node = ARENA_ARRAY(arena, int, pattern->node_count);

	*plan = (NetPlan){*labels, mode, pattern->node_count,
					  ARENA_ARRAY(arena, NetStep, pattern->node_count)};
	order_steps(plan, first_merits(pattern, twins, frequencies, arena), step_of_node);
	for (int step = 0; step < plan->step_count; step++)
		add_back_edges(plan, step, step_of_node, arena);
	chain_twins(plan, twins, arena);
	if (mode != MATCH_EXISTS)
		break_symmetries(pattern, plan->steps, arena);
	for (int step = 0; step < plan->step_count; step++)
		note_reliance(plan->steps, step);
	plan->tail = find_tail(plan);
	return plan;
}
