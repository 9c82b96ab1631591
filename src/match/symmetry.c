/*
 * With the earlier steps fixed, the other atoms fall into connected regions.  A map from one step's
 * region that keeps degrees and bonds covers a whole region.  It is a symmetry if that is the same
 * one, and makes one together with its inverse if not.  So a phenyl group costs five atoms to test,
 * however large the pattern.
 */
#include "match/symmetry.h"

#include "base/hash.h"

#define COLOUR_ROUNDS 32

/* In atoms tried: for each atom of a region, and in all for each atom of the part. */
#define WORK_FOR_TEST 256
#define WORK_FOR_PART 1024

#define NO_ATOM (-1)

typedef struct Prober
{
	PartPlan *plan;
	const PatternPart *part;
	const uint32_t *colours;
	int64_t budget;
	uint32_t ticks;

	int *images;	/* by atom; a fixed one is its own */
	bool *is_taken; /* by atom */

	int region_size;
	int *region;	/* breadth first */
	int *parents;	/* by place in the region: an atom at an earlier place */
	int *cursors;	/* by place */
	int *listed_by; /* by atom: the step whose region last held it */
} Prober;

uint32_t *
colour_atoms(const PatternPart *part, Arena *arena)
{
	int count = part->graph.node_count;
	uint32_t *colours = ARENA_ARRAY(arena, uint32_t, count);
	uint32_t *before = ARENA_ARRAY(arena, uint32_t, count);

	for (int atom = 0; atom < count; atom++)
		colours[atom] = (uint32_t) hash_chain(part->atoms[atom].expr, part->atoms[atom].group);
	for (int round = 0; round < MIN_OF(count, COLOUR_ROUNDS); round++)
	{
		host_check_cancel();
		memcpy(before, colours, sizeof(uint32_t) * count);
		for (int atom = 0; atom < count; atom++)
		{
			uint64_t sum = before[atom];

			for_each_link (link, &part->graph, atom)
				sum += hash_chain(before[link->node], part_bond_from(part, link->edge, atom));
			colours[atom] = (uint32_t) hash_mix(sum);
		}
	}
	return colours;
}

/* Where stereo tells an atom's neighbours apart, the place of one among them, from 1.  Else 0. */
static int
stereo_rank(const PatternPart *part, int atom, int neighbour)
{
	bool has_stereo =
		part->atoms[atom].expr_if[0] != part->atoms[atom].expr_if[1] || part->atoms[atom].is_pinned;
	int rank = 0;

	for_each_link (link, &part->graph, atom)
	{
		has_stereo |= part->bonds[link->edge].parity != PARITY_NONE;
		rank += link->node <= neighbour;
	}
	return has_stereo ? rank : 0;
}

/* All that a symmetry must keep of a bond, as one of its ends sees it. */
static uint64_t
bond_key(const PatternPart *part, int bond, int atom)
{
	const PatternBond *wanted = &part->bonds[bond];
	Edge edge = part->graph.edges[bond];
	uint64_t key = (uint64_t) part_bond_from(part, bond, atom) << 8 |
				   stereo_rank(part, atom, edge_other_end(edge, atom));

	if (wanted->parity == PARITY_NONE)
		return key;
	key = key << 8 | stereo_rank(part, atom, wanted->references[atom == edge.to]);
	return (key << 8 | wanted->parity << 1 | wanted->or_unspecified) << 24;
}

static bool
atoms_are_alike(const Prober *prober, int a, int b)
{
	const PatternAtom *atoms = prober->part->atoms;

	return prober->colours[a] == prober->colours[b] && atoms[a].expr == atoms[b].expr &&
		   atoms[a].expr_if[0] == atoms[b].expr_if[0] &&
		   atoms[a].expr_if[1] == atoms[b].expr_if[1] && atoms[a].group == atoms[b].group &&
		   pattern_atoms_are_exchangeable(&atoms[a], &atoms[b]) &&
		   graph_degree(&prober->part->graph, a) == graph_degree(&prober->part->graph, b);
}

static bool
can_map(const Prober *prober, int atom, int image)
{
	const PatternPart *part = prober->part;

	if (prober->is_taken[image] || !atoms_are_alike(prober, atom, image))
		return false;
	for_each_link (link, &part->graph, atom)
	{
		int far = prober->images[link->node];
		int bond;

		if (far == NO_ATOM)
			continue;
		bond = graph_find_edge(&part->graph, image, far);
		if (bond < 0 || bond_key(part, bond, image) != bond_key(part, link->edge, atom) ||
			bond_key(part, bond, far) != bond_key(part, link->edge, link->node))
			return false;
	}
	return true;
}

static void
map_atom(Prober *prober, int atom, int image)
{
	prober->images[atom] = image;
	prober->is_taken[image] = true;
}

static void
unmap_atom(Prober *prober, int atom)
{
	prober->is_taken[prober->images[atom]] = false;
	prober->images[atom] = NO_ATOM;
}

static void
list_region(Prober *prober, int step)
{
	int start = prober->plan->steps[step].atom;

	prober->region[0] = start;
	prober->region_size = 1;
	prober->listed_by[start] = step;
	for (int place = 0; place < prober->region_size; place++)
	{
		for_each_link (link, &prober->part->graph, prober->region[place])
		{
			if (prober->images[link->node] != NO_ATOM || prober->listed_by[link->node] == step)
				continue;
			prober->listed_by[link->node] = step;
			prober->parents[prober->region_size] = prober->region[place];
			prober->region[prober->region_size++] = link->node;
		}
	}
	prober->budget -= prober->region_size;
}

/* Backtracks over the region, whose first atom is mapped.  Leaves none of it mapped. */
static bool
map_region(Prober *prober)
{
	const Graph *graph = &prober->part->graph;
	int64_t end = prober->budget - (int64_t) WORK_FOR_TEST * prober->region_size;
	int place = 1;
	bool is_whole;

	prober->cursors[place] = 0;
	while (place > 0 && place < prober->region_size && --prober->budget > end)
	{
		int source = prober->images[prober->parents[place]];
		int cursor = prober->cursors[place]++;

		host_tick(&prober->ticks);
		if (cursor == graph_degree(graph, source))
			unmap_atom(prober, prober->region[--place]);
		else if (can_map(prober, prober->region[place], graph_links(graph, source)[cursor].node))
		{
			map_atom(prober, prober->region[place], graph_links(graph, source)[cursor].node);
			prober->cursors[++place] = 0;
		}
	}
	is_whole = place == prober->region_size;
	while (place > 0)
		unmap_atom(prober, prober->region[--place]);
	return is_whole;
}

/* A step that is after another already follows that one's lead. */
static void
try_to_order(Prober *prober, int step, int later)
{
	Step *steps = prober->plan->steps;

	host_tick(&prober->ticks);
	if (later <= step || steps[later].after != NO_STEP || --prober->budget < 0 ||
		!can_map(prober, steps[step].atom, steps[later].atom))
		return;
	if (prober->listed_by[steps[step].atom] != step)
		list_region(prober, step);
	map_atom(prober, steps[step].atom, steps[later].atom);
	if (map_region(prober))
		steps[later].after = step;
}

/* Like components are side by side, so a start need only be tried on its own and the next. */
static void
order_component_start(Prober *prober, int step)
{
	const PartPlan *plan = prober->plan;
	int starts = 0;

	for (int later = step + 1; later < plan->step_count && starts < 2; later++)
	{
		try_to_order(prober, step, later);
		starts += plan->steps[later].back_bonds[0].step == NO_STEP;
	}
}

void
order_symmetric_steps(PartPlan *plan, const uint32_t *colours, bool anchored, Arena *arena)
{
	Arena mark = *arena;
	int count = plan->step_count;
	Prober prober = {.plan = plan,
					 .part = plan->part,
					 .colours = colours,
					 .budget = (int64_t) WORK_FOR_PART * count,
					 .images = ARENA_ARRAY(arena, int, count),
					 .is_taken = ARENA_ARRAY(arena, bool, count),
					 .region = ARENA_ARRAY(arena, int, count),
					 .parents = ARENA_ARRAY(arena, int, count),
					 .cursors = ARENA_ARRAY(arena, int, count + 1),
					 .listed_by = ARENA_UNSET(arena, count)};

	for (int atom = 0; atom < count; atom++)
		map_atom(&prober, atom, atom);
	for (int step = count - 1; step >= (anchored ? 1 : 0); step--)
	{
		int parent = plan->steps[step].back_bonds[0].step;

		unmap_atom(&prober, plan->steps[step].atom);
		if (parent == NO_STEP)
		{
			order_component_start(&prober, step);
			continue;
		}
		for_each_link (link, &plan->part->graph, plan->steps[parent].atom)
			try_to_order(&prober, step, plan->step_of_atom[link->node]);
	}
	arena_rewind(arena, &mark);
}
