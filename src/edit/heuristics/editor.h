/*
 * A graph under repair.  Every conflict in it holds something unchecked: a pair that was flipped,
 * or a node not yet looked at.  So no search ever starts anywhere else.
 */
#ifndef MOTIF_EDITOR_H
#define MOTIF_EDITOR_H

#include "edit/forbidden/finder.h"
#include "edit/task/task.h"

typedef struct Editor
{
	Task *task;
	Random *random;
	Arena *arena;
	MutableGraph graph;
	MutableGraph changes; /* where it differs from the input */
	int edits;
	SubgraphFinder finder;
	Pairs unchecked;
	Pairs journal; /* the flips since it was last emptied */
} Editor;

/* Editors of the input, of the best answer, and of the trivial graph (or the input, if there is
 * none). */
extern Editor *editor_of_input(Task *task);
extern Editor *editor_of_answer(Task *task);
extern Editor *editor_of_trivial_graph(Task *task);

extern void editor_flip(Editor *editor, Edge pair);

/* Flips a pair of a free graph, if it stays free. */
extern bool editor_try_flip(Editor *editor, Edge pair);

/* Takes back the journal, which must have started at a free graph. */
extern void editor_undo(Editor *editor);

/* The pairs of a conflict in random order, and their number; 0 if the graph is free. */
extern int editor_next_conflict(Editor *editor, Edge pairs[SHAPE_MAX_PAIRS]);

/* By how many a flip would raise the number of conflicts. */
extern int editor_flip_effect(Editor *editor, Edge pair);

/* Flips towards the trivial graph until the graph is free.  False if that takes a trivial graph it
 * lacks. */
extern bool editor_force_free(Editor *editor);

/* Fills the list with the pairs that differ from the input: all, or those of one node. */
extern void editor_list_changes(const Editor *editor, Pairs *pairs);
extern void editor_list_changes_at(const Editor *editor, int node, Pairs *pairs);

/* Offers the graph, which must be free, to the task. */
extern void editor_offer(Editor *editor);

static inline bool
editor_has_changed(const Editor *editor, Edge pair)
{
	return mutable_has(&editor->changes, pair.from, pair.to);
}

#endif
