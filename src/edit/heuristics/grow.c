/* Extend, GrowReduce and ExploredGrowReduce (Walger, sections 2.2 and 2.3): start free, and add. */
#include "edit/heuristics/grow.h"

#include "base/sort.h"
#include "edit/heuristics/editor.h"

/* A Reduce phase need not end.  After this many flips for each pair added, it is forced to. */
#define FLIPS_PER_PAIR 8

/* Nodes in more conflicts than this count as equal. */
#define RANKED_CONFLICTS 100000

void
edit_by_extending(Task *task)
{
	Editor *editor = editor_of_trivial_graph(task);
	Pairs missing = {0};
	const int *order;
	int before;

	editor_list_changes(editor, &missing);
	order = random_order(missing.count, task->job);
	do
	{
		before = editor->edits;
		for (int i = 0; i < missing.count; i++)
		{
			if (editor_has_changed(editor, missing.items[order[i]]))
				editor_try_flip(editor, missing.items[order[i]]);
		}
	} while (editor->edits < before);
	editor_offer(editor);
}

/* Ties fall at random, so that iterations differ. */
static const int *
ordered_nodes(Task *task, NodeOrder by)
{
	Arena *arena = task->job->scratch;
	int count = task->graph.node_count;
	const int *shuffled = random_order(count, task->job);
	MutableGraph graph;
	SubgraphFinder finder = {.graph = &graph, .set = task->job->set};
	uint64_t *keys;
	int *order;

	if (by == ORDER_RANDOM)
		return shuffled;
	graph = mutable_copy(&task->graph, arena);
	keys = ARENA_ARRAY(arena, uint64_t, count);
	order = ARENA_ARRAY(arena, int, count);
	for (int i = 0; i < count; i++)
	{
		int node = shuffled[i];
		uint32_t rank = by == ORDER_DEGREE_ASCENDING || by == ORDER_DEGREE_DESCENDING
							? graph.lists[node].count
							: count_conflicts(&finder, (Edge){node, node}, RANKED_CONFLICTS);

		if (by == ORDER_DEGREE_DESCENDING || by == ORDER_CONFLICTS_DESCENDING)
			rank = ~rank;
		keys[i] = (uint64_t) rank << 32 | i;
	}
	sort_distinct_keys(keys, count);
	for (int i = 0; i < count; i++)
		order[i] = shuffled[keys[i] & UINT32_MAX];
	return order;
}

/* Flips, of each conflict, the pair that leaves the fewest conflicts. */
static void
reduce(Editor *editor)
{
	int64_t flips = (int64_t) FLIPS_PER_PAIR * editor->unchecked.count;
	Edge pairs[SHAPE_MAX_PAIRS];
	int count;

	while (flips-- > 0 && (count = editor_next_conflict(editor, pairs)) > 0)
	{
		int best = 0;
		int least = INT_MAX;

		for (int i = 0; i < count; i++)
		{
			int effect =
				2 * editor_flip_effect(editor, pairs[i]) - editor_has_changed(editor, pairs[i]);

			if (effect < least)
			{
				least = effect;
				best = i;
			}
		}
		editor_flip(editor, pairs[best]);
	}
	editor_force_free(editor);
}

void
edit_by_growing(Task *task)
{
	bool explored_only = task->job->options->method == EDIT_EXPLORED_GROW_REDUCE;
	bool adds_edges = task_trivial_graph(task) == TRIVIAL_EDGELESS;
	const int *order = ordered_nodes(task, task->job->options->node_order);
	Editor *editor = editor_of_trivial_graph(task);
	bool *explored = ARENA_ZEROS(editor->arena, bool, task->graph.node_count);
	Pairs changes = {0};

	for (int i = 0; i < task->graph.node_count; i++)
	{
		editor->journal.count = 0;
		editor_list_changes_at(editor, order[i], &changes);
		for (int j = 0; j < changes.count; j++)
		{
			Edge pair = changes.items[j];

			if ((explored[pair.to] || !explored_only) &&
				mutable_has(&editor->graph, pair.from, pair.to) != adds_edges)
				editor_flip(editor, pair);
		}
		explored[order[i]] = true;
		reduce(editor);
	}
	editor_offer(editor);
}
