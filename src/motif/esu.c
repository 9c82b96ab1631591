#include "motif/esu.h"

#include "base/progress.h"

/* Hubs come first and hold most of the work.  Rounds that each take a share of it pace evenly. */
#define PROGRESS_ROUNDS 20

typedef struct EsuWalk
{
	Esu *esu;
	int member_count;
	EsuVisitor visit;
	void *context;
} EsuWalk;

Esu
esu_start(const LinkGraph *graph, Arena *arena)
{
	return (Esu){.graph = graph,
				 .marks = ARENA_ZEROS(arena, uint16_t, graph->node_count),
				 .candidates = ARENA_ARRAY(arena, int, graph->node_count + 1),
				 .recent = link_graph_is_labelled(graph)
							   ? ARENA_ZEROS(arena, RecentLeaf, RECENT_LEAVES)
							   : NULL};
}

/* The lower of each member's two bits, if either is set. */
static inline unsigned
linked_members(unsigned mark)
{
	return (mark | mark >> 1) & 0x5555;
}

void
esu_note_labels(Esu *esu, int place, int node)
{
	const LinkGraph *graph = esu->graph;

	esu->labels.nodes[place] = link_graph_label(graph, node);
	if (graph->bundles == NULL)
		return;
	for (unsigned rest = linked_members(esu->marks[node]); rest != 0; rest &= rest - 1)
	{
		int member = lowest_bit(rest) / MARK_BITS;

		link_copy_bundles(graph, adjacency_find(&graph->adjacency, node, esu->members[member]),
						  place, member, &esu->labels);
	}
}

/* One number for the mark and the labels of a noted candidate, or zero if they do not fit. */
static uint64_t
leaf_key(const Esu *esu, int place, unsigned mark, const Network *network)
{
	uint64_t base = (uint64_t) network->labels.count + network->wide_bundle_count + 1;
	uint64_t key = esu->labels.nodes[place];

	for (unsigned rest = linked_members(mark); esu->graph->bundles != NULL && rest != 0;
		 rest &= rest - 1)
	{
		int member = lowest_bit(rest) / MARK_BITS;
		uint64_t digits = (esu->labels.bundles[member][place] + 1) * base +
						  esu->labels.bundles[place][member] + 1;

		if (__builtin_mul_overflow(key, base * base, &key) ||
			__builtin_add_overflow(key, digits, &key))
			return 0;
	}
	return key >> (64 - MARK_BITS * place) == 0 ? key << MARK_BITS * place | mark : 0;
}

int
esu_classify(Esu *esu, int place, int node, ClassTable *table)
{
	unsigned mark = esu->marks[node];
	RecentLeaf *recent;
	uint64_t key;

	if (!link_graph_is_labelled(esu->graph))
		return class_table_lookup(table, place + 1, esu->arcs[place] | mark_arcs(mark, place))
			.number;
	esu_note_labels(esu, place, node);
	key = leaf_key(esu, place, mark, table->network);
	recent = &esu->recent[hash_reduce(hash_mix(key), RECENT_LEAVES)];
	if (key == 0 || recent->key != key || recent->entry != esu->entries)
		*recent =
			(RecentLeaf){esu->entries, key,
						 class_table_find(table, place + 1,
										  esu->arcs[place] | mark_arcs(mark, place), &esu->labels)};
	return recent->class_number;
}

/* Walks all sets that have "node" at a place.  "from" is the first candidate that follows it. */
static void
descend(const EsuWalk *walk, int place, int node, int from, int end)
{
	Esu *esu = walk->esu;

	end = esu_enter(esu, place, node, end);
	if (place + 1 < walk->member_count)
	{
		for (int i = from; i < end; i++)
			descend(walk, place + 1, esu->candidates[i], i + 1, end);
	}
	else if (from < end)
		walk->visit(esu, from, end, walk->context);
	esu_leave(esu, place);
}

/* One hub can be most of a census, so what is dealt out is not roots but their second members. */
static void
descend_from_root(const EsuWalk *walk, int root, int64_t share, int64_t shares)
{
	int64_t first = (share + root) % shares;
	int end;

	if (first >= adjacency_degree(&walk->esu->graph->adjacency, root))
		return;
	if (walk->member_count == 1)
	{
		if (first == 0)
			descend(walk, 0, root, 0, 0);
		return;
	}
	end = esu_enter(walk->esu, 0, root, 0);
	for (int64_t i = first; i < end; i += shares)
		descend(walk, 1, walk->esu->candidates[i], (int) i + 1, end);
	esu_leave(walk->esu, 0);
}

void
esu_walk(Esu *esu, int member_count, WorkShare part, const char *task, EsuVisitor visit,
		 void *context)
{
	EsuWalk walk = {esu, member_count, visit, context};
	int64_t rounds = task != NULL && member_count > 1 ? PROGRESS_ROUNDS : 1;
	int node_count = esu->graph->node_count;
	Progress progress = progress_start(task);

	for (int64_t round = 0; round < rounds; round++)
	{
		host_check_cancel();
		for (int root = 0; root < node_count; root++)
		{
			progress_update(&progress, (double) (round * node_count + root),
							(double) (rounds * node_count));
			descend_from_root(&walk, root, round * part.count + part.number, rounds * part.count);
		}
	}
	progress_finish(&progress);
}
