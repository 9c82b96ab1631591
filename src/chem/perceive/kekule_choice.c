/*
 * A bond may be written aromatic and turn out not to be, like all bonds of "c1ccc1".  The text then
 * leaves open which of them are double, and the Kekulé forms are different molecules.  We read it
 * as RDKit does: going breadth-first through the ring system, each atom takes the first double bond
 * that still leaves one for all the others.
 */
#include "chem/perceive/kekule_choice.h"

#include "base/matching.h"
#include "base/sort.h"

typedef struct Chooser
{
	Draft *draft;
	bool *open; /* by bond */
	uint8_t *roles;
	int *mates;
	int *queue;
	int *queued_for; /* by atom: the ring system */
} Chooser;

static bool
is_unsettled(const Bond *bond)
{
	return bond->kind_was_open & (bond->kind != BOND_AROMATIC);
}

/* Pairs two atoms for good, if their old mates can find others. */
static bool
try_pair(Chooser *chooser, int a, int b)
{
	Arena *arena = chooser->draft->arena;
	Arena mark = *arena;
	int *mates = chooser->mates;
	int old_a = mates[a];
	int old_b = mates[b];
	bool paired = old_a == b;

	chooser->roles[a] = chooser->roles[b] = MATCHING_EXCLUDED;
	if (paired)
		return true;
	mates[old_a] = mates[old_b] = -1;
	paired =
		matching_cover(&chooser->draft->graph, chooser->roles, chooser->open, mates, arena) < 0;
	arena_rewind(arena, &mark);
	mates[a] = paired ? b : old_a;
	mates[b] = paired ? a : old_b;
	if (!paired)
	{
		mates[old_a] = a;
		mates[old_b] = b;
		chooser->roles[a] = chooser->roles[b] = MATCHING_REQUIRED;
	}
	return paired;
}

/* Whether a branch holds no ring, when entered by a bond outside any ring. */
static bool
is_side_chain(const Draft *draft, const Link *entry)
{
	host_check_stack();
	for_each_link (link, &draft->graph, entry->node)
	{
		if (link->edge != entry->edge &&
			(draft->bonds[link->edge].in_ring || !is_side_chain(draft, link)))
			return false;
	}
	return true;
}

/*
 * Where RDKit's ring list starts: at the first atom that is neither a fusion nor a link to another
 * ring.  If it has found more rings than it needs, it has sorted them by size.
 */
static int
starting_atom(const Draft *draft, int block)
{
	const Graph *graph = &draft->graph;
	const Blocks *blocks = &draft->blocks;
	bool by_size =
		draft->ring_count > graph->edge_count - graph->node_count + blocks->component_count;
	uint64_t best = UINT64_MAX;

	for (int i = 2 * blocks->first_edge[block]; i < 2 * blocks->first_edge[block + 1]; i++)
	{
		Edge edge = graph->edges[blocks->edges[i / 2]];
		int atom = i % 2 == 0 ? edge.from : edge.to;
		uint64_t key = (uint64_t) (by_size ? draft->atoms[atom].smallest_ring : 0) << 16 | atom;
		bool plain = draft->atoms[atom].ring_bonds == 2 && key < best;

		for_each_link (link, graph, atom)
			plain = plain && (draft->bonds[link->edge].in_ring || is_side_chain(draft, link));
		best = MIN_OF(best, (uint64_t) !plain << 32 | key);
	}
	return (uint16_t) best;
}

static void
choose_in_system(Chooser *chooser, int block)
{
	const Draft *draft = chooser->draft;
	int queued = 1;

	chooser->queue[0] = starting_atom(draft, block);
	chooser->queued_for[chooser->queue[0]] = block;
	for (int head = 0; head < queued; head++)
	{
		int atom = chooser->queue[head];
		uint64_t bonds[MAX_DEGREE];
		int count = 0;

		for_each_link (link, &draft->graph, atom)
		{
			if (draft->blocks.of_edge[link->edge] == block)
				bonds[count++] = (uint64_t) draft->bonds[link->edge].closure << 32 | link->edge;
		}
		sort_distinct_keys(bonds, count);
		for (int i = 0; i < count; i++)
		{
			int next = edge_other_end(draft->graph.edges[(uint32_t) bonds[i]], atom);

			if (chooser->open[(uint32_t) bonds[i]] && chooser->roles[atom] == MATCHING_REQUIRED &&
				chooser->roles[next] == MATCHING_REQUIRED)
				try_pair(chooser, atom, next);
			if (chooser->queued_for[next] != block)
				chooser->queue[queued++] = next;
			chooser->queued_for[next] = block;
		}
	}
}

static Chooser
start_choosing(Draft *draft)
{
	const Graph *graph = &draft->graph;
	Chooser chooser = {draft,
					   ARENA_ARRAY(draft->arena, bool, graph->edge_count),
					   arena_fill(draft->arena, graph->node_count, MATCHING_EXCLUDED),
					   ARENA_UNSET(draft->arena, graph->node_count),
					   ARENA_ARRAY(draft->arena, int, graph->node_count),
					   ARENA_UNSET(draft->arena, graph->node_count)};

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		chooser.open[bond] = draft->bonds[bond].kind_was_open;
		if (chooser.open[bond])
			chooser.roles[graph->edges[bond].from] = chooser.roles[graph->edges[bond].to] =
				MATCHING_REQUIRED;
	}
	matching_cover(graph, chooser.roles, chooser.open, chooser.mates, draft->arena);
	return chooser;
}

void
choose_kekule_form(Draft *draft)
{
	Chooser chooser = {NULL};
	bool *chosen = NULL;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];
		int block = draft->blocks.of_edge[bond];

		if (!is_unsettled(&draft->bonds[bond]))
			continue;
		if (chosen == NULL)
		{
			chooser = start_choosing(draft);
			chosen = ARENA_ZEROS(draft->arena, bool, draft->blocks.count);
		}
		if (!chosen[block])
			choose_in_system(&chooser, block);
		chosen[block] = true;
		draft->bonds[bond].kind = chooser.mates[edge.from] == edge.to ? BOND_DOUBLE : BOND_SINGLE;
	}
}
