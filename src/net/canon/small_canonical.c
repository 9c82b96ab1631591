/*
 * Branch and bound over the orders of the nodes.  Each node has a score that spells what the
 * definition compares, and grows by one link with every node that is placed.
 */
#include "net/canon/small_canonical.h"

#include "base/bits.h"

#define LINK_BITS 6 /* 56 ordered pairs of nodes have at most that many ranks */
#define RANK_BITS 4
#define EACH_BYTE 0x0101010101010101

typedef struct OrderSearch
{
	int node_count;

	/* Byte b of links[a] stands for the bundles from a to b and back, and orders them so. */
	uint64_t links[SMALL_MAX_NODES];

	/* Swapping twins changes nothing, so they are placed in one order only. */
	uint8_t earlier_twins[SMALL_MAX_NODES];

	uint8_t order[SMALL_MAX_NODES];
	uint8_t best_order[SMALL_MAX_NODES];
	uint64_t best_scores[SMALL_MAX_NODES]; /* by place; zero where none is known */
	int best_count;
	uint8_t similar[SMALL_MAX_NODES]; /* by place: the nodes that best orders have there */
} OrderSearch;

static inline int
byte_of(uint64_t word, int index)
{
	return (int) (word >> 8 * index & 0xff);
}

/* Puts each bit of a byte at the bottom of a byte of its own. */
static inline uint64_t
spread_bits(int byte)
{
	return (((byte * (uint64_t) EACH_BYTE & 0x8040201008040201) + 0x7f7f7f7f7f7f7f7f) >> 7) &
		   EACH_BYTE;
}

static inline int
sum_of_bytes(uint64_t word)
{
	return byte_of(word * EACH_BYTE, 7);
}

static void
score_structure(OrderSearch *search, uint64_t arcs, uint64_t *scores)
{
	for (int node = 0; node < search->node_count; node++)
	{
		uint64_t others = ~small_arc(node, 0);
		uint64_t out = spread_bits(byte_of(arcs, node)) & others;
		uint64_t in = arcs >> node & EACH_BYTE & others;
		int degrees = (sum_of_bytes(out) + 1) * SMALL_MAX_NODES + sum_of_bytes(in);

		search->links[node] = 2 * out + in;
		scores[node] = degrees << 2 * RANK_BITS | ((arcs & small_arc(node, node)) != 0);
	}
}

static inline int
count_below(const uint64_t *values, int count, uint64_t value)
{
	int below = 0;

	for (int i = 0; i < count; i++)
		below += values[i] < value;
	return below;
}

/* Zero for a missing arc. */
static inline uint64_t
arc_value(uint64_t arcs, const SmallLabels *labels, int source, int target)
{
	return arcs & small_arc(source, target) ? (uint64_t) labels->bundles[source][target] + 1 : 0;
}

static void
score_node_labels(int node_count, uint64_t arcs, const SmallLabels *labels, uint64_t *scores)
{
	uint64_t values[SMALL_MAX_NODES];

	for (int node = 0; node < node_count; node++)
		values[node] = (uint64_t) labels->nodes[node] << 32 | arc_value(arcs, labels, node, node);
	for (int node = 0; node < node_count; node++)
		scores[node] |= count_below(values, node_count, values[node]) << RANK_BITS;
}

static void
rank_links(OrderSearch *search, uint64_t arcs, const SmallLabels *labels)
{
	uint64_t values[SMALL_MAX_NODES * SMALL_MAX_NODES];
	int count = 0;

	for (int a = 0; a < search->node_count; a++)
	{
		for (uint64_t rest = (search->links[a] | search->links[a] >> 1) & EACH_BYTE; rest != 0;
			 rest &= rest - 1)
		{
			int b = lowest_bit(rest) / 8;

			values[count++] = arc_value(arcs, labels, a, b) << 32 | arc_value(arcs, labels, b, a);
		}
	}
	for (int a = 0, next = 0; a < search->node_count; a++)
	{
		uint64_t rest = (search->links[a] | search->links[a] >> 1) & EACH_BYTE;

		for (search->links[a] = 0; rest != 0; rest &= rest - 1)
			/* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): both loops meet the same links */
			search->links[a] |= (uint64_t) (count_below(values, count, values[next++]) + 1)
								<< lowest_bit(rest);
	}
}

/* Returns the number of ways to swap them. */
static int
find_twins(OrderSearch *search, const uint64_t *scores)
{
	int ways = 1;

	for (int a = 1; a < search->node_count; a++)
	{
		int class_size = 1;

		for (int b = 0; b < a; b++)
		{
			uint64_t others = ~(0xff * (small_arc(a, 0) | small_arc(b, 0)));

			if (scores[a] != scores[b] || ((search->links[a] ^ search->links[b]) & others) != 0 ||
				byte_of(search->links[a], b) != byte_of(search->links[b], a))
				continue;
			search->earlier_twins[a] |= 1 << b;
			class_size++;
		}
		ways *= class_size;
	}
	return ways;
}

static void
record_order(OrderSearch *search)
{
	if (search->best_count++ == 0)
	{
		memcpy(search->best_order, search->order, sizeof(search->order));
		memset(search->similar, 0, sizeof(search->similar));
	}
	for (int place = 0; place < search->node_count; place++)
		search->similar[place] |= 1 << search->order[place];
}

static void
fill_place(OrderSearch *search, int place, unsigned unplaced, const uint64_t *scores)
{
	uint64_t top = 0;

	if (unplaced == 0)
	{
		record_order(search);
		return;
	}
	for (unsigned rest = unplaced; rest != 0; rest &= rest - 1)
		top = MAX_OF(top, scores[lowest_bit(rest)]);
	if (top < search->best_scores[place])
		return;
	if (top > search->best_scores[place])
	{
		search->best_scores[place] = top;
		search->best_count = 0;
		if (place + 1 < SMALL_MAX_NODES)
			search->best_scores[place + 1] = 0;
	}
	for (unsigned rest = unplaced; rest != 0; rest &= rest - 1)
	{
		int node = lowest_bit(rest);
		uint64_t longer[SMALL_MAX_NODES];

		if (scores[node] != top || (search->earlier_twins[node] & unplaced) != 0)
			continue;
		for (int other = 0; other < SMALL_MAX_NODES; other++)
			longer[other] = scores[other] << LINK_BITS | byte_of(search->links[node], other);
		search->order[place] = (uint8_t) node;
		fill_place(search, place + 1, unplaced & ~(1U << node), longer);
	}
}

/*
 * Best orders place twins in ascending order, so the first place of an orbit sees the first of each
 * class of twins in it.
 */
static void
number_orbits(const OrderSearch *search, SmallForm *form)
{
	uint8_t members[SMALL_MAX_NODES];

	for (int place = 0; place < search->node_count; place++)
	{
		int node = form->nodes[place];
		int orbit = 0;

		while (orbit < form->orbit_count &&
			   !(members[orbit] & (1 << node | search->earlier_twins[node])))
			orbit++;
		if (orbit == form->orbit_count)
			members[form->orbit_count++] = search->similar[place];
		form->orbits[place] = (uint8_t) orbit;
	}
}

SmallForm
small_canonical(int node_count, uint64_t arcs, const SmallLabels *labels)
{
	OrderSearch search = {.node_count = node_count};
	uint64_t scores[SMALL_MAX_NODES] = {0};
	SmallForm form = {0};
	uint64_t columns = 0;

	score_structure(&search, arcs, scores);
	if (labels != NULL)
	{
		score_node_labels(node_count, arcs, labels, scores);
		rank_links(&search, arcs, labels);
	}
	form.automorphism_count = find_twins(&search, scores);
	fill_place(&search, 0, (1U << node_count) - 1, scores);
	form.automorphism_count *= search.best_count;
	for (int place = 0; place < node_count; place++)
	{
		form.nodes[place] = search.best_order[place];
		form.places[form.nodes[place]] = (uint8_t) place;
		columns |= (arcs >> form.nodes[place] & EACH_BYTE) << place;
	}
	for (int place = 0; place < node_count; place++)
		form.arcs |= (uint64_t) byte_of(columns, form.nodes[place]) << 8 * place;
	number_orbits(&search, &form);
	return form;
}

SmallLabels
small_labels_in_form(int node_count, const SmallLabels *labels, const SmallForm *form)
{
	SmallLabels placed = {0};

	for (int a = 0; a < node_count; a++)
	{
		placed.nodes[a] = labels->nodes[form->nodes[a]];
		for (int b = 0; b < node_count; b++)
		{
			if (form->arcs & small_arc(a, b))
				placed.bundles[a][b] = labels->bundles[form->nodes[a]][form->nodes[b]];
		}
	}
	return placed;
}
