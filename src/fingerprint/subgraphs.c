/*
 * Each connected set of bonds is found once, from its lowest bond, as Wernicke's ESU (2006) finds
 * sets of nodes.  A list holds the higher bonds that touch the subgraph.  Taking one of them gives
 * up those before it, and appends the bonds of the atom that it brings in.
 *
 * In isobutane with bonds 1, 2 and 3, bond 1 starts with the list 2, 3.  Taking 2 gives {1, 2} and
 * then {1, 2, 3}; taking 3 gives {1, 3} alone, since 2 has been given up.
 */
#include "fingerprint/subgraphs.h"

/* The subgraphs of one size that have not been hashed yet. */
typedef struct WaitingSubgraphs
{
	int count;
	Lanes ends[MAX_SUBGRAPH_BONDS]; /* two atoms in each */
	Lanes labels[MAX_SUBGRAPH_BONDS];
} WaitingSubgraphs;

typedef struct SubgraphSearch
{
	const Graph *graph;
	const SubgraphScheme *scheme;
	const LabelledBond *bonds;
	bool *is_closed; /* by atom: it is in the subgraph, or may never be */
	int root;
	LabelledBond taken[MAX_SUBGRAPH_BONDS];
	Link frontier[(MAX_SUBGRAPH_BONDS + 1) * MAX_DEGREE + 1];
	WaitingSubgraphs waiting[MAX_SUBGRAPH_BONDS];
	int found;
	uint8_t *bits;
	int bit_count;
} SubgraphSearch;

/* Raises the degrees at the ends of two bonds, where they meet. */
ALWAYS_INLINE void
meet_bonds(const uint32_t *restrict a, const uint32_t *restrict b, uint32_t *restrict a_from,
		   uint32_t *restrict a_to, uint32_t *restrict b_from, uint32_t *restrict b_to)
{
	for_each_lane (lane)
	{
		uint32_t froms = a[lane] >> 16 == b[lane] >> 16;
		uint32_t from_to = a[lane] >> 16 == (b[lane] & 0xffff);
		uint32_t to_from = (a[lane] & 0xffff) == b[lane] >> 16;
		uint32_t tos = (a[lane] & 0xffff) == (b[lane] & 0xffff);

		a_from[lane] += froms + from_to;
		a_to[lane] += to_from + tos;
		b_from[lane] += froms + to_from;
		b_to[lane] += from_to + tos;
	}
}

ALWAYS_INLINE void
work_out_degrees(const Lanes *ends, SubgraphBatch *restrict batch)
{
	memset(batch->atom_counts, 0, sizeof(Lanes));
	for (int i = 0; i < batch->bond_count; i++)
	{
		for_each_lane (lane)
			batch->from_degrees[i][lane] = batch->to_degrees[i][lane] = 1;
		for (int j = 0; j < i; j++)
			meet_bonds(ends[i], ends[j], batch->from_degrees[i], batch->to_degrees[i],
					   batch->from_degrees[j], batch->to_degrees[j]);

		/* An end that met no earlier bond is a new atom. */
		for_each_lane (lane)
			batch->atom_counts[lane] +=
				(batch->from_degrees[i][lane] == 1) + (batch->to_degrees[i][lane] == 1);
	}
}

DEFINE_FOR_BEST_VECTORS(find_degrees, work_out_degrees, (const Lanes *ends, SubgraphBatch *batch),
						(ends, batch))

static void
hash_waiting(SubgraphSearch *search, int bond_count)
{
	WaitingSubgraphs *waiting = &search->waiting[bond_count - 1];
	SubgraphBatch batch;

	host_check_cancel();
	search->found += waiting->count;
	if (search->found > MAX_SUBGRAPHS)
		host_refuse("molecule is too densely bonded for this fingerprint",
					"It has more than " SPELLED(MAX_SUBGRAPHS) " small subgraphs.");
	batch.bond_count = bond_count;
	batch.count = waiting->count;
	memcpy(batch.labels, waiting->labels, sizeof(Lanes) * bond_count);
	find_degrees(waiting->ends, &batch);
	search->scheme->hash_batch(&batch, search->bits, search->bit_count);
	waiting->count = 0;
}

ALWAYS_INLINE void
take_bond(SubgraphSearch *search, int bond, int bond_count)
{
	WaitingSubgraphs *waiting = &search->waiting[bond_count - 1];
	int lane = waiting->count;

	search->taken[bond_count - 1] = search->bonds[bond];
	for (int i = 0; i < bond_count; i++)
	{
		waiting->ends[i][lane] = (uint32_t) search->taken[i].from << 16 | search->taken[i].to;
		waiting->labels[i][lane] = search->taken[i].label;
	}
	waiting->count = lane + 1;
	if (lane + 1 == BATCH_LANES)
		hash_waiting(search, bond_count);
}

/* A bond to an atom of the subgraph is in the list already.  Returns the list's new end. */
ALWAYS_INLINE int
take_atom(SubgraphSearch *search, int atom, int end)
{
	search->is_closed[atom] = true;
	for_each_link (link, search->graph, atom)
	{
		search->frontier[end] = *link;
		end += (link->edge > search->root) & !search->is_closed[link->node];
	}
	return end;
}

static void
grow(SubgraphSearch *search, int bond_count, int start, int end)
{
	bool is_last = bond_count == search->scheme->max_bonds;

	for (int i = start; i < end; i++)
	{
		Link link = search->frontier[i];

		take_bond(search, link.edge, bond_count);
		if (is_last)
			continue;
		if (search->is_closed[link.node])
			grow(search, bond_count + 1, i + 1, end);
		else
		{
			grow(search, bond_count + 1, i + 1, take_atom(search, link.node, end));
			search->is_closed[link.node] = false;
		}
	}
}

static void
grow_from(SubgraphSearch *search, int root)
{
	Edge edge = search->graph->edges[root];

	if (search->is_closed[edge.from] || search->is_closed[edge.to])
		return;
	search->root = root;
	take_bond(search, root, 1);
	grow(search, 2, 0, take_atom(search, edge.to, take_atom(search, edge.from, 0)));
	search->is_closed[edge.from] = search->is_closed[edge.to] = false;
}

void
fill_subgraph_fingerprint(const Draft *draft, const SubgraphScheme *scheme, uint8_t *bits,
						  int bit_count)
{
	const Graph *graph = &draft->graph;
	LabelledBond *bonds = ARENA_ARRAY(draft->arena, LabelledBond, graph->edge_count);
	SubgraphSearch search = {.graph = graph,
							 .scheme = scheme,
							 .bonds = bonds,
							 .is_closed = ARENA_ARRAY(draft->arena, bool, graph->node_count),
							 .bits = bits,
							 .bit_count = bit_count};

	for (int atom = 0; atom < graph->node_count; atom++)
		search.is_closed[atom] = scheme->skips_hydrogens && draft->atoms[atom].element == HYDROGEN;
	for (int bond = 0; bond < graph->edge_count; bond++)
		bonds[bond] = scheme->label_bond(draft, bond);
	for (int bond = 0; bond < graph->edge_count; bond++)
		grow_from(&search, bond);
	for (int bond_count = 1; bond_count <= scheme->max_bonds; bond_count++)
		hash_waiting(&search, bond_count);
}
