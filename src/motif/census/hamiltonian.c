/*
 * A cycle is two paths of equal length from its lowest node, the root.  Their far ends are
 * neighbours if its length is odd, and have a neighbour in common if it is even.  The paths from
 * one root are kept as Dong does: for each length and each end, the nodes that can come before that
 * end. That takes no more room than the edges, however many paths there are.
 *
 * A subgraph is met once for each of its Hamiltonian cycles, so its class's count is divided by
 * their number at the end.
 */
#include "motif/census/hamiltonian.h"

#include "base/bits.h"
#include "base/progress.h"
#include "motif/link_graph.h"

#define LONGEST_PATH (MAX_HAMILTONIAN_SIZE / 2)

/* Links among this many nodes of the highest degrees are in a table; the others' lists are short.
 */
#define TABLED_NODES 4096

/* The paths of one length from the root.  Some may repeat a node. */
typedef struct Paths
{
	int *ends;
	int end_count;
	int *counts; /* by end */
	int *before; /* that many nodes, from where the end's list starts in the adjacency */
} Paths;

typedef struct Joiner
{
	LinkGraph graph;
	int size;
	ClassTable *table;
	Paths paths[LONGEST_PATH + 1]; /* by length */

	int tabled;
	uint8_t *link_table; /* a LinkKind in two bits */

	/* The root, then the cycle from its far side back, taking the two paths in turn. */
	int members[MAX_HAMILTONIAN_SIZE];
	uint64_t arcs[MAX_HAMILTONIAN_SIZE + 1]; /* among that many members */
	uint32_t ticks;
} Joiner;

static void
fill_link_table(Joiner *joiner, Arena *arena)
{
	const Adjacency *lists = &joiner->graph.adjacency;
	int count = MIN_OF(joiner->graph.node_count, TABLED_NODES);

	joiner->tabled = count;
	joiner->link_table = ARENA_ZEROS(arena, uint8_t, count * count / 4 + 1);
	for (int node = 0; node < count; node++)
	{
		for (int i = lists->first[node]; i < lists->first[node + 1] && lists->nodes[i] < count; i++)
		{
			int cell = node * count + lists->nodes[i];

			joiner->link_table[cell / 4] |= joiner->graph.kinds[i] << 2 * (cell % 4);
		}
	}
}

static inline LinkKind
link_between(const Joiner *joiner, int from, int to)
{
	int position;

	if (from < joiner->tabled && to < joiner->tabled)
	{
		unsigned cell = from * joiner->tabled + to;

		return joiner->link_table[cell / 4] >> 2 * (cell % 4) & LINK_MUTUAL;
	}
	position = adjacency_find(&joiner->graph.adjacency, MAX_OF(from, to), MIN_OF(from, to));
	if (position < 0)
		return LINK_NONE;
	return from > to ? joiner->graph.kinds[position] : link_reversed(joiner->graph.kinds[position]);
}

static inline const int *
nodes_before(const Joiner *joiner, int length, int end)
{
	return joiner->paths[length].before + joiner->graph.adjacency.first[end];
}

/* Adds an edge to each path of the length before. */
static void
extend_paths(Joiner *joiner, int length)
{
	const Adjacency *lists = &joiner->graph.adjacency;
	const Paths *shorter = &joiner->paths[length - 1];
	Paths *paths = &joiner->paths[length];
	int root = joiner->members[0];

	while (paths->end_count > 0)
		paths->counts[paths->ends[--paths->end_count]] = 0;
	for (const int *end = shorter->ends; end < shorter->ends + shorter->end_count; end++)
	{
		bool has_one_way_in = length > 1 && shorter->counts[*end] == 1;
		int way_back = has_one_way_in ? *nodes_before(joiner, length - 1, *end) : root;

		for (int i = lists->first[*end + 1] - 1; i >= lists->first[*end] && lists->nodes[i] > root;
			 i--)
		{
			int next = lists->nodes[i];

			host_tick(&joiner->ticks);
			if (next == way_back)
				continue;
			if (paths->counts[next] == 0)
				paths->ends[paths->end_count++] = next;
			paths->before[lists->first[next] + paths->counts[next]++] = *end;
		}
	}
}

/* False if the node is a member already. */
static inline bool
add_member(Joiner *joiner, int place, int node)
{
	uint64_t arcs = joiner->arcs[place];

	host_tick(&joiner->ticks);
	for (int earlier = 0; earlier < place; earlier++)
	{
		if (joiner->members[earlier] == node)
			return false;
		arcs |= link_arcs(link_between(joiner, joiner->members[earlier], node), earlier, place);
	}
	joiner->members[place] = node;
	joiner->arcs[place + 1] = arcs;
	return true;
}

/* Follows both paths back to the root in every way that keeps them apart. */
static void
walk_back(Joiner *joiner, int place)
{
	int length = (joiner->size - place + 3) / 2;
	int end = joiner->members[place - 2];
	const int *before;

	if (place == joiner->size)
	{
		class_table_add(joiner->table, place, joiner->arcs[place], 1);
		return;
	}
	before = nodes_before(joiner, length, end);
	for (int i = 0; i < joiner->paths[length].counts[end]; i++)
	{
		if (add_member(joiner, place, before[i]))
			walk_back(joiner, place + 1);
	}
}

static void
join_at_edges(Joiner *joiner, const Paths *paths, int end)
{
	const Adjacency *lists = &joiner->graph.adjacency;

	add_member(joiner, 1, end);
	for (int i = lists->first[end + 1] - 1; i >= lists->first[end] && lists->nodes[i] > end; i--)
	{
		host_tick(&joiner->ticks);
		if (paths->counts[lists->nodes[i]] > 0 && add_member(joiner, 2, lists->nodes[i]))
			walk_back(joiner, 3);
	}
}

static void
join_at_node(Joiner *joiner, const Paths *paths, int end)
{
	const int *before = nodes_before(joiner, joiner->size / 2, end);

	if (paths->counts[end] > 1)
		add_member(joiner, 1, end);
	for (int one = 1; one < paths->counts[end]; one++)
	{
		add_member(joiner, 2, before[one]);
		for (int other = 0; other < one; other++)
		{
			add_member(joiner, 3, before[other]);
			walk_back(joiner, 4);
		}
	}
}

static void
count_cycles_from(Joiner *joiner, int root)
{
	const Paths *longest = &joiner->paths[joiner->size / 2];

	joiner->members[0] = root;
	for (int length = 1; length <= joiner->size / 2; length++)
		extend_paths(joiner, length);
	for (int i = 0; i < longest->end_count; i++)
	{
		if (joiner->size % 2 == 1)
			join_at_edges(joiner, longest, longest->ends[i]);
		else
			join_at_node(joiner, longest, longest->ends[i]);
	}
}

/* The ways from a node through all the unvisited ones to node 0. */
static int
count_tours(uint64_t arcs, int node, uint64_t unvisited)
{
	int count = 0;

	if (unvisited == 0)
		return link_in_arcs(arcs, node, 0) != LINK_NONE;
	for (uint64_t rest = unvisited; rest != 0; rest &= rest - 1)
	{
		int next = lowest_bit(rest);

		if (link_in_arcs(arcs, node, next) != LINK_NONE)
			count += count_tours(arcs, next, unvisited ^ bit_at(next));
	}
	return count;
}

static void
divide_by_cycles(ClassTable *table)
{
	for (int i = 0; i < table->class_count; i++)
	{
		MotifClass *motif = &table->classes[i];

		host_check_cancel();
		/* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): each class has a cycle */
		motif->count /= count_tours(motif->arcs, 0, low_bits(motif->node_count) - 1) / 2;
	}
}

void
count_hamiltonian_subgraphs(const Network *network, int size, ClassTable *table, Arena *arena)
{
	Joiner joiner = {link_graph_of(network, false, arena), size, table};
	const int *first = joiner.graph.adjacency.first;
	int node_count = joiner.graph.node_count;
	Progress progress = progress_start("Hamiltonian subgraphs");

	fill_link_table(&joiner, arena);
	joiner.paths[0] = (Paths){joiner.members, 1};
	for (int length = 1; length <= size / 2; length++)
		joiner.paths[length] =
			(Paths){ARENA_ARRAY(arena, int, node_count), 0, ARENA_ZEROS(arena, int, node_count),
					ARENA_ARRAY(arena, int, first[node_count])};
	for (int root = 0; root < node_count; root++)
	{
		host_tick(&joiner.ticks);
		count_cycles_from(&joiner, root);
		progress_update(&progress, first[root], first[node_count]);
	}
	divide_by_cycles(table);
	progress_finish(&progress);
}
