/* RandomFlip and RandomFlipUnchanged (Walger, section 2.1): flip a pair of any conflict. */
#include "edit/heuristics/random_flip.h"

#include "edit/heuristics/editor.h"

/* The walk need not end.  After this many flips it turns towards the trivial graph. */
#define FLIPS_PER_EDGE 4
#define SPARE_FLIPS 2000

/* RandomFlipUnchanged picks a pair that it has flipped before this many times less often. */
#define RELUCTANCE 4

/* On graphs up to this size it also prefers flips that leave fewer conflicts. */
#define SMALL_GRAPH_NODES 200

static int
draw_unchanged(Editor *editor, const MutableGraph *visited, const Edge *pairs, int count)
{
	int chosen = 0;
	int total = 0;

	for (int i = 0; i < count; i++)
	{
		int weight = mutable_has(visited, pairs[i].from, pairs[i].to) ? 1 : RELUCTANCE;

		total += weight;
		if (random_below(editor->random, total) < weight)
			chosen = i;
	}
	return chosen;
}

/* If no pair lessens the conflicts, the last one drawn serves. */
static Edge
choose_unchanged(Editor *editor, MutableGraph *visited, Edge *pairs, int count)
{
	Edge pair;

	do
	{
		int drawn = draw_unchanged(editor, visited, pairs, count);

		pair = pairs[drawn];
		pairs[drawn] = pairs[--count];
	} while (count > 0 && editor->graph.node_count <= SMALL_GRAPH_NODES &&
			 editor_flip_effect(editor, pair) >= 0);
	if (!mutable_has(visited, pair.from, pair.to))
		mutable_flip(visited, pair);
	return pair;
}

void
edit_by_random_flips(Task *task)
{
	bool unchanged = task->job->options->method == EDIT_RANDOM_FLIP_UNCHANGED;
	Editor *editor = editor_of_input(task);
	MutableGraph visited = mutable_edgeless(&task->graph, editor->arena);
	int64_t flips = (int64_t) FLIPS_PER_EDGE * task->graph.edge_count + SPARE_FLIPS;
	Edge pairs[SHAPE_MAX_PAIRS];
	int count;

	while (flips-- > 0 && (count = editor_next_conflict(editor, pairs)) > 0)
	{
		editor_flip(editor,
					unchanged ? choose_unchanged(editor, &visited, pairs, count) : pairs[0]);
		editor->journal.count = 0;
	}
	if (editor_force_free(editor))
		editor_offer(editor);
}
