#include "edit/heuristics/editor.h"

/* Near a hub one pair is in millions of conflicts, and their exact number decides little. */
#define COUNTED_CONFLICTS 4096

static void
toggle(Editor *editor, Edge pair)
{
	host_tick(&editor->finder.ticks);
	editor->finder.work +=
		mutable_flip_work(&editor->graph, pair) + mutable_flip_work(&editor->changes, pair);
	editor->edits += editor_has_changed(editor, pair) ? -1 : 1;
	mutable_flip(&editor->graph, pair);
	mutable_flip(&editor->changes, pair);
}

/* Of the input with these pairs flipped. */
static Editor *
new_editor(Task *task, const Pairs *flips)
{
	Arena *arena = task->job->scratch;
	Editor *editor = ARENA_ARRAY(arena, Editor, 1);
	Graph sources[] = {
		{.node_count = task->graph.node_count, .edge_count = flips->count, .edges = flips->items},
		task->graph};

	*editor = (Editor){.task = task,
					   .random = &task->job->random,
					   .arena = arena,
					   .graph = mutable_edgeless(&task->graph, arena),
					   .changes = mutable_edgeless(&task->graph, arena),
					   .edits = flips->count,
					   .finder = {.graph = &editor->graph, .set = task->job->set}};
	graph_link(&sources[0], arena);
	mutable_fill(&editor->changes, sources, 1);
	mutable_fill(&editor->graph, sources, 2);
	return editor;
}

Editor *
editor_of_input(Task *task)
{
	Editor *editor = new_editor(task, &(Pairs){0});
	const int *order = random_order(task->graph.node_count, task->job);

	for (int i = 0; i < task->graph.node_count; i++)
		pairs_add(&editor->unchecked, (Edge){order[i], order[i]}, editor->arena);
	return editor;
}

Editor *
editor_of_answer(Task *task)
{
	return new_editor(task, &task->flips);
}

Editor *
editor_of_trivial_graph(Task *task)
{
	TrivialGraph trivial = task_trivial_graph(task);
	Editor *editor =
		trivial == TRIVIAL_NONE ? editor_of_input(task) : new_editor(task, &(Pairs){0});

	if (trivial == TRIVIAL_EDGELESS)
	{
		editor->changes = editor->graph;
		editor->graph = mutable_edgeless(&task->graph, editor->arena);
		editor->edits = task->graph.edge_count;
	}
	for (int a = 0; trivial == TRIVIAL_COMPLETE && a < task->graph.node_count; a++)
	{
		for (int b = a + 1; b < task->graph.node_count; b++)
		{
			if (!mutable_has(&editor->graph, a, b))
				toggle(editor, (Edge){a, b});
		}
	}
	return editor;
}

void
editor_flip(Editor *editor, Edge pair)
{
	toggle(editor, pair);
	pairs_add(&editor->unchecked, pair, editor->arena);
	pairs_add(&editor->journal, pair, editor->arena);
}

static int
conflicts_after_flip(Editor *editor, Edge pair, int limit)
{
	int count;

	editor->finder.work += 2 * mutable_flip_work(&editor->graph, pair);
	mutable_flip(&editor->graph, pair);
	count = count_conflicts(&editor->finder, pair, limit);
	mutable_flip(&editor->graph, pair);
	return count;
}

bool
editor_try_flip(Editor *editor, Edge pair)
{
	if (conflicts_after_flip(editor, pair, 1) > 0 || finder_gave_up(&editor->finder))
		return false;
	toggle(editor, pair);
	pairs_add(&editor->journal, pair, editor->arena);
	return true;
}

void
editor_undo(Editor *editor)
{
	while (editor->journal.count > 0)
		toggle(editor, editor->journal.items[--editor->journal.count]);
	editor->unchecked.count = 0;
}

int
editor_next_conflict(Editor *editor, Edge pairs[SHAPE_MAX_PAIRS])
{
	Pairs *unchecked = &editor->unchecked;
	int count;

	editor->finder.rotation = (uint32_t) random_next(editor->random);
	while (unchecked->count > 0 &&
		   count_conflicts(&editor->finder, unchecked->items[unchecked->count - 1], 1) == 0)
		unchecked->count--;
	if (unchecked->count == 0)
		return 0;
	count = conflict_pairs(&editor->finder.conflict, pairs);
	for (int i = 1; i < count; i++)
	{
		int other = random_below(editor->random, i + 1);
		Edge pair = pairs[i];

		pairs[i] = pairs[other];
		pairs[other] = pair;
	}
	return count;
}

int
editor_flip_effect(Editor *editor, Edge pair)
{
	return conflicts_after_flip(editor, pair, COUNTED_CONFLICTS) -
		   count_conflicts(&editor->finder, pair, COUNTED_CONFLICTS);
}

bool
editor_force_free(Editor *editor)
{
	TrivialGraph trivial = task_trivial_graph(editor->task);
	Edge pairs[SHAPE_MAX_PAIRS];
	int count;

	while ((count = editor_next_conflict(editor, pairs)) > 0 && trivial != TRIVIAL_NONE)
	{
		int i = 0;

		while (i < count - 1 && mutable_has(&editor->graph, pairs[i].from, pairs[i].to) !=
									(trivial == TRIVIAL_EDGELESS))
			i++;
		editor_flip(editor, pairs[i]);
	}
	return count == 0;
}

void
editor_list_changes(const Editor *editor, Pairs *pairs)
{
	pairs->count = 0;
	for (int node = 0; node < editor->changes.node_count; node++)
	{
		const Neighbours *list = &editor->changes.lists[node];

		for (int i = neighbours_position(list, node); i < list->count; i++)
			pairs_add(pairs, (Edge){node, list->nodes[i]}, editor->arena);
	}
}

void
editor_list_changes_at(const Editor *editor, int node, Pairs *pairs)
{
	const Neighbours *list = &editor->changes.lists[node];

	pairs->count = 0;
	for (int i = 0; i < list->count; i++)
		pairs_add(pairs, (Edge){node, list->nodes[i]}, editor->arena);
}

void
editor_offer(Editor *editor)
{
	Arena mark = *editor->arena;
	Pairs flips = {0};

	if (editor->edits >= editor->task->edits)
		return;
	editor_list_changes(editor, &flips);
	task_offer_flips(editor->task, &flips);
	arena_rewind(editor->arena, &mark);
}
