/*
 * Wernicke's ESU, which reaches each connected set of nodes exactly once.  A set grows from its
 * lowest node, the root, by one "candidate" at a time.  A new member passes on the candidates that
 * follow it, and adds those of its neighbours that no earlier member has.
 *
 * Every node above the root carries a mark that spells its links to the members.  So the arcs of a
 * subgraph are known without a search, and candidates with equal marks can be counted together.
 */
#ifndef MOTIF_ESU_H
#define MOTIF_ESU_H

#include "base/bits.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

#define MARK_BITS 2 /* for each member, the LinkKind from it to the marked node */
#define RECENT_LEAVES 256

/* The class that a labelled candidate made with the members.  Many candidates are alike. */
typedef struct RecentLeaf
{
	uint64_t entry; /* see Esu.entries */
	uint64_t key;
	int class_number;
} RecentLeaf;

typedef struct Esu
{
	const LinkGraph *graph;
	uint16_t *marks; /* by node */
	int *candidates; /* a stack, of which each set of members has a range */
	int members[SMALL_MAX_NODES];
	uint64_t arcs[SMALL_MAX_NODES + 1]; /* among that many members */
	SmallLabels labels;					/* of the members, if the graph is labelled */
	uint64_t entries; /* how many sets of members there have been, if the graph is labelled */
	RecentLeaf *recent;
} Esu;

/* One of several shares of the work, which together are all of it. */
typedef struct WorkShare
{
	int number;
	int count;
} WorkShare;

#define WHOLE ((WorkShare){0, 1})

/* Is given each set of members, and the range of its candidates, which is never empty. */
typedef void (*EsuVisitor)(Esu *esu, int from, int end, void *context);

extern Esu esu_start(const LinkGraph *graph, Arena *arena);

/* Visits the sets of that many members.  "task" names the work in progress reports, or is NULL. */
extern void esu_walk(Esu *esu, int member_count, WorkShare part, const char *task, EsuVisitor visit,
					 void *context);

/* Puts the labels of a candidate, and of its links to the members, at a place of esu->labels. */
extern void esu_note_labels(Esu *esu, int place, int node);

/* The class of the members and a candidate.  The place and the table must not vary. */
extern int esu_classify(Esu *esu, int place, int node, ClassTable *table);

static inline int
mark_count(int member_count)
{
	return 1 << MARK_BITS * member_count;
}

/* The arcs between the members and a node with this mark that takes the given place. */
static inline uint64_t
mark_arcs(unsigned mark, int place)
{
	uint64_t arcs = 0;

	for (; mark != 0; mark &= mark - 1)
	{
		int bit = lowest_bit(mark);

		arcs |= link_arcs(1 << bit % MARK_BITS, bit / MARK_BITS, place);
	}
	return arcs;
}

/* Makes a node the member at a place, and pushes its candidates at "end".  Returns the new end. */
static inline int
esu_enter(Esu *esu, int place, int node, int end)
{
	const int *nodes = esu->graph->adjacency.nodes;
	const uint8_t *kinds = esu->graph->kinds;
	int first = esu->graph->adjacency.first[node];
	int root = place == 0 ? node : esu->members[0];

	host_check_cancel();
	esu->members[place] = node;
	esu->arcs[place + 1] = esu->arcs[place] | mark_arcs(esu->marks[node], place);
	if (link_graph_is_labelled(esu->graph))
	{
		esu_note_labels(esu, place, node);
		esu->entries++;
	}
	for (int i = esu->graph->adjacency.first[node + 1] - 1; i >= first && nodes[i] > root; i--)
	{
		int neighbour = nodes[i];

		esu->candidates[end] = neighbour;
		end += esu->marks[neighbour] == 0;
		esu->marks[neighbour] |= kinds[i] << MARK_BITS * place;
	}
	return end;
}

/* Undoes esu_enter() for the last member. */
static inline void
esu_leave(Esu *esu, int place)
{
	const Adjacency *adjacency = &esu->graph->adjacency;
	int node = esu->members[place];
	int first = adjacency->first[node];
	int root = esu->members[0];

	for (int i = adjacency->first[node + 1] - 1; i >= first && adjacency->nodes[i] > root; i--)
		esu->marks[adjacency->nodes[i]] &= mark_count(place) - 1;
}

#endif
