/*
 * Without labels, ESU stops two nodes short.  The last two are either both candidates, or a
 * candidate and a neighbour of it that no member has.  One pass over the candidates' lists tallies
 * all links from them by the marks at both ends.  The pairs of candidates without a link, which
 * around a hub are nearly all subgraphs, follow from the sizes of the groups and are never visited.
 */
#include "motif/census/census.h"

#include "motif/census/graphlets.h"

#define NO_CANDIDATE (-1)

/* The candidates that have one mark. */
typedef struct Group
{
	int mark;
	int size;
	int last;			  /* a list through "earlier" */
	uint64_t second_arcs; /* for one of them as the last node */
} Group;

typedef struct Census
{
	ClassTable *table;
	int size;

	Group *groups;
	int *group_of_mark; /* -1 between visits */
	int *earlier;		/* by place in the stack of candidates */

	/* Added to the mark of a candidate until its list is read, so each link is tallied once. */
	int waiting;

	/* By the mark at the far end and the kind of link.  Entries that are never read just wrap. */
	uint64_t (*tally)[LINK_KINDS];
} Census;

static int
group_candidates(Census *census, Esu *esu, int from, int end)
{
	int group_count = 0;

	for (int i = from; i < end; i++)
	{
		int mark = esu->marks[esu->candidates[i]];
		Group *group;

		if (census->group_of_mark[mark] < 0)
		{
			census->group_of_mark[mark] = group_count;
			census->groups[group_count++] =
				(Group){mark, 0, NO_CANDIDATE, mark_arcs(mark, census->size - 1)};
		}
		group = &census->groups[census->group_of_mark[mark]];
		census->earlier[i] = group->last;
		group->last = i;
		group->size++;
		esu->marks[esu->candidates[i]] += census->waiting;
	}
	return group_count;
}

static void
tally_links(const Census *census, Esu *esu, const Group *group)
{
	const int *firsts = esu->graph->adjacency.first;
	const int *nodes = esu->graph->adjacency.nodes;
	const uint8_t *kinds = esu->graph->kinds;
	uint64_t(*tally)[LINK_KINDS] = census->tally;
	uint16_t *marks = esu->marks;
	int root = esu->members[0];
	uint32_t ticks = 0;

	for (int at = group->last; at != NO_CANDIDATE; at = census->earlier[at])
	{
		int node = esu->candidates[at];
		int first = firsts[node];

		host_tick(&ticks);
		marks[node] = group->mark;
		for (int i = firsts[node + 1] - 1; i >= first && nodes[i] > root; i--)
			tally[marks[nodes[i]]][kinds[i]]++;
	}
}

/* Moves one row of the tally to the table.  "arcs" lacks the link between the last two nodes. */
static inline int64_t
count_linked(const Census *census, int mark, uint64_t arcs)
{
	uint64_t *row = census->tally[mark];
	int size = census->size;
	int64_t total = 0;

	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
	{
		int64_t count = (int64_t) row[kind];

		if (count == 0)
			continue;
		class_table_add(census->table, size, arcs | link_arcs(kind, size - 2, size - 1), count);
		total += count;
		row[kind] = 0;
	}
	return total;
}

static void
count_last_two(Esu *esu, int from, int end, void *context)
{
	Census *census = context;
	const Group *groups_end = census->groups + group_candidates(census, esu, from, end);
	int place = census->size - 2;

	for (const Group *a = census->groups; a < groups_end; a++)
	{
		uint64_t arcs = esu->arcs[place] | mark_arcs(a->mark, place);

		census->group_of_mark[a->mark] = -1;
		tally_links(census, esu, a);
		count_linked(census, 0, arcs);
		for (const Group *b = a; b < groups_end; b++)
		{
			int64_t pairs =
				a == b ? (int64_t) a->size * (a->size - 1) / 2 : (int64_t) a->size * b->size;

			pairs -= count_linked(census, b->mark + census->waiting, arcs | b->second_arcs);
			if (pairs > 0)
				class_table_add(census->table, census->size, arcs | b->second_arcs, pairs);
		}
	}
}

static void
count_each_last(Esu *esu, int from, int end, void *context)
{
	Census *census = context;
	uint32_t ticks = 0;

	for (int i = from; i < end; i++)
	{
		int number = esu_classify(esu, census->size - 1, esu->candidates[i], census->table);

		host_tick(&ticks);
		add_to_count(&census->table->classes[number].count, 1);
	}
}

static void
prepare_groups(Census *census, int node_count, Arena *arena)
{
	int marks = mark_count(census->size - 2);

	census->groups = ARENA_ARRAY(arena, Group, marks);
	census->group_of_mark = ARENA_UNSET(arena, marks);
	census->earlier = ARENA_ARRAY(arena, int, node_count);
	census->waiting = marks;
	census->tally = arena_fill(arena, sizeof(*census->tally) * 2 * marks, 0);
}

static void
census_enumerate(const LinkGraph *graph, int size, WorkShare part, const char *task,
				 ClassTable *table)
{
	Census census = {.table = table, .size = size};
	StackArena stack;
	Arena *scratch = arena_on_stack(&stack);
	Esu esu = esu_start(graph, scratch);

	if (size == 2 || link_graph_is_labelled(graph))
		esu_walk(&esu, size - 1, part, task, count_each_last, &census);
	else
	{
		prepare_groups(&census, graph->node_count, scratch);
		esu_walk(&esu, size - 2, part, task, count_last_two, &census);
	}
	arena_release(scratch);
}

void
census_count(const LinkGraph *graph, int size, WorkShare part, const char *task, ClassTable *table)
{
	if (graphlets_apply(graph, size))
		graphlets_count(graph, size, part, task, table);
	else
		census_enumerate(graph, size, part, task, table);
}
