/*
 * Local search for any forbidden set.  A move takes back one edit, or all those of a node, repairs
 * the conflicts that this brings without repeating that edit, and drops the edits nearby that have
 * become needless.  Annealing decides whether it stays.
 *
 * Effort is measured in the finder's steps, so that it does not depend on the machine.
 */
#include "edit/heuristics/local_search.h"

#include "edit/heuristics/anneal.h"
#include "edit/heuristics/editor.h"

#define WORK_PER_EDGE 4000
#define SMALL_GRAPH_WORK 40000000
#define SMALL_GRAPH_WORK_PER_EDIT 400000

/* Small graphs are cooled several times, with about this much work for each edit. */
#define COOLING_WORK_PER_EDIT 100000
#define HEAT (ONE_EDIT_HOT / 3)

/* A repair is dropped once it costs this many edits more than the graph had before. */
#define EXCESS_EDITS 3
#define SPARE_FLIPS 8

/* At a hub, one move could take longer than all others together.  These bound it. */
#define MOST_WORK_PER_MOVE 10000000
#define MOST_EDITS_TAKEN_BACK 1000

/* With more nodes and edits than this, the graph is offered after a pass and not after a move. */
#define QUICK_TO_OFFER 2000

/* Attempts to reach a first free graph, where no trivial one is. */
#define BLIND_FLIPS_PER_NODE 2000

typedef struct RepairSearch
{
	Editor *editor;
	MutableGraph pinned; /* pairs that this repair may not flip again */
	Pairs pins;
	Pairs nearby;
} RepairSearch;

static RepairSearch
new_search(Editor *editor)
{
	return (RepairSearch){.editor = editor,
						  .pinned = mutable_edgeless(&editor->task->graph, editor->arena)};
}

/* What follows must be undone if the finder gives up. */
static void
begin_move(Editor *editor)
{
	editor->journal.count = 0;
	editor->finder.work_limit = editor->finder.work + MOST_WORK_PER_MOVE;
}

static void
flip_and_pin(RepairSearch *search, Edge pair)
{
	editor_flip(search->editor, pair);
	mutable_flip(&search->pinned, pair);
	pairs_add(&search->pins, pair, search->editor->arena);
}

static void
unpin_all(RepairSearch *search)
{
	while (search->pins.count > 0)
		mutable_flip(&search->pinned, search->pins.items[--search->pins.count]);
}

/* Returns whether the graph is free.  A conflict weighs as much as an edit. */
static bool
repair(RepairSearch *search, int most_flips, int most_edits)
{
	Editor *editor = search->editor;
	Edge pairs[SHAPE_MAX_PAIRS];
	int count;

	while ((count = editor_next_conflict(editor, pairs)) > 0 && most_flips-- > 0)
	{
		AnnealMove choice = NO_CHOICE;

		for (int i = 0; i < count; i++)
		{
			if (!mutable_has(&search->pinned, pairs[i].from, pairs[i].to))
				consider(&choice, i,
						 (editor_has_changed(editor, pairs[i]) ? 1 : -1) -
							 editor_flip_effect(editor, pairs[i]),
						 editor->random, ONE_EDIT_HOT / 2);
		}
		if (choice.score == INT64_MIN || editor->edits > most_edits)
			break;
		flip_and_pin(search, pairs[choice.option]);
	}
	unpin_all(search);
	return count == 0;
}

static void
drop_needless_edits(RepairSearch *search, int node)
{
	if (search->editor->changes.lists[node].count > MOST_EDITS_TAKEN_BACK)
		return;
	editor_list_changes_at(search->editor, node, &search->nearby);
	for (int i = 0; i < search->nearby.count; i++)
		editor_try_flip(search->editor, search->nearby.items[i]);
}

static void
try_move(RepairSearch *search, Edge edit, int temperature)
{
	Editor *editor = search->editor;
	int allowed =
		editor->edits + (int) (thermal_noise(editor->random, temperature) / NOISE_PER_EDIT);
	int node = random_below(editor->random, 2) == 0 ? edit.from : edit.to;
	int flips = SPARE_FLIPS + editor->graph.lists[node].count;

	begin_move(editor);
	flip_and_pin(search, edit);
	if (random_below(editor->random, 4) == 0 &&
		editor->changes.lists[node].count <= MOST_EDITS_TAKEN_BACK)
	{
		editor_list_changes_at(editor, node, &search->nearby);
		for (int i = 0; i < search->nearby.count; i++)
			editor_flip(editor, search->nearby.items[i]);
		flips += 2 * search->nearby.count;
	}
	if (!repair(search, flips, allowed + EXCESS_EDITS))
	{
		editor_undo(editor);
		return;
	}
	for (int i = editor->journal.count - 1, left = 2; i >= 0 && left > 0; i--, left--)
	{
		Edge flipped = editor->journal.items[i];

		drop_needless_edits(search, flipped.from);
		drop_needless_edits(search, flipped.to);
	}
	if (editor->edits > allowed || finder_gave_up(&editor->finder))
		editor_undo(editor);
}

static int64_t
work_allowed(const Task *task)
{
	const Graph *graph = &task->graph;
	int64_t share =
		(int64_t) SMALL_GRAPH_WORK * (graph->edge_count + 1) / (task->job->edge_count + 1);

	return (int64_t) WORK_PER_EDGE * graph->edge_count +
		   MIN_OF(share, (int64_t) SMALL_GRAPH_WORK_PER_EDIT * task->edits);
}

static void
cool(RepairSearch *search, int64_t work, int heat)
{
	Editor *editor = search->editor;
	int64_t end = editor->finder.work + work;
	Pairs edits = {0};

	while (editor->finder.work < end && !task_is_over(editor->task))
	{
		int first;

		editor_list_changes(editor, &edits);
		editor->finder.work += editor->graph.node_count;
		first = random_below(editor->random, edits.count);
		for (int i = 0; i < edits.count && editor->finder.work < end; i++)
		{
			Edge edit = edits.items[(first + i) % edits.count];

			if (job_seconds_left(editor->task->job) <= 0)
				break;
			if (editor_has_changed(editor, edit))
				try_move(search, edit, (int) (heat * (end - editor->finder.work) / work));
			if (editor->graph.node_count + editor->edits <= QUICK_TO_OFFER)
				editor_offer(editor);
		}
		editor_offer(editor);
	}
}

void
search_locally(Task *task)
{
	RepairSearch search = new_search(editor_of_answer(task));
	int64_t work = work_allowed(task);
	int64_t wanted = (int64_t) COOLING_WORK_PER_EDIT * task->edits;
	int64_t coolings = MAX_OF(work / wanted, 1);

	/* Without the time to cool down again, heat only does harm. */
	int heat = (int) MIN_OF(HEAT, 4 * HEAT * work / wanted);

	for (int i = 0; i < coolings; i++)
		cool(&search, work / coolings, heat);
}

static bool
repair_blindly(RepairSearch *search)
{
	Editor *editor = search->editor;
	Edge pairs[SHAPE_MAX_PAIRS];

	for (int flips = 0; flips < BLIND_FLIPS_PER_NODE * editor->graph.node_count;
		 flips += SPARE_FLIPS)
	{
		if (repair(search, SPARE_FLIPS, INT_MAX))
			return true;
		if (editor->finder.work > SMALL_GRAPH_WORK || task_is_over(editor->task))
			break;
		if (editor_next_conflict(editor, pairs) > 0)
			editor_flip(editor, pairs[0]);
		editor->journal.count = 0;
	}
	return false;
}

/* Gives a node its edges to the earlier ones: all with a repair if that pays, else one by one. */
static void
add_node(RepairSearch *search, int node, const bool *added, Pairs *missing)
{
	Editor *editor = search->editor;
	int before = editor->edits;
	int count = 0;

	editor_list_changes_at(editor, node, missing);
	for (int i = 0; i < missing->count; i++)
	{
		if (added[missing->items[i].to])
			missing->items[count++] = missing->items[i];
	}
	begin_move(editor);
	for (int i = 0; i < count; i++)
		editor_flip(editor, missing->items[i]);
	if (!repair(search, SPARE_FLIPS + 2 * count, before))
		editor_undo(editor);
	for (int i = 0; i < count; i++)
	{
		if (editor_has_changed(editor, missing->items[i]))
			editor_try_flip(editor, missing->items[i]);
	}
	if (finder_gave_up(&editor->finder))
		editor_undo(editor);
}

void
build_greedily(Task *task)
{
	Editor *editor = editor_of_trivial_graph(task);
	RepairSearch search = new_search(editor);
	const int *by_degree = nodes_by_degree(&task->graph, editor->arena);
	bool *added = ARENA_ZEROS(editor->arena, bool, task->graph.node_count);
	int64_t work = work_allowed(task);
	Pairs missing = {0};

	if (task_trivial_graph(task) == TRIVIAL_NONE && !repair_blindly(&search))
		return;
	for (int i = 0; i < task->graph.node_count && editor->finder.work < work && !task_is_over(task);
		 i++)
	{
		add_node(&search, by_degree[i], added, &missing);
		added[by_degree[i]] = true;
	}
	editor_offer(editor);
}
