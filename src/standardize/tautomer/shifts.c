/*
 * A rule is a path of classes from a heteroatom to the other end of a shift.  They are the rules of
 * Sitzmann, Ihlenfeldt and Nicklaus in the form that RDKit gives them, but each runs both ways,
 * so that being tautomers is an equivalence.
 *
 * Which paths alternate depends on the tautomer.  So we start from the bonds as given, and call the
 * bonds of each path that alternates "open": from then on they count as single and as double.  So
 * do ring bonds between unsaturated atoms, which differ between Kekulé forms.  This repeats until
 * nothing opens.  In CC(=O)CC=C the first round opens the bonds of both enols, and the second then
 * finds the path from the oxygen to the last carbon.
 *
 * A move changes only open bonds and can be undone, so the fixed point of each tautomer contains
 * that of the other, and they are equal.  A path that is found may still alternate in no tautomer.
 */
#include "standardize/tautomer/shifts.h"

#include "base/bits.h"

#define CHALCOGEN (SITE_OXYGEN | SITE_SULFUR)
#define HETERO (CHALCOGEN | SITE_NITROGEN)
#define INNER (SITE_CARBON | SITE_NITROGEN)
#define AT(position) (1 << (position))

typedef struct ShiftRule
{
	uint32_t path[LONGEST_SHIFT + 1]; /* ends with 0 */
	uint16_t guards[2];				  /* as in a Shift */
} ShiftRule;

static const ShiftRule rules[] = {
	/* Between heteroatoms, from 1,3 to 1,11. */
	{{HETERO, INNER, HETERO}},
	{{HETERO, INNER | SITE_CATION_NITROGEN, INNER, INNER | SITE_CATION_NITROGEN, HETERO}},
	{{HETERO, INNER, INNER, INNER, INNER, INNER, HETERO}},
	{{HETERO, INNER, INNER, INNER, INNER, INNER, INNER, INNER, HETERO}},
	{{HETERO, INNER, INNER, INNER, INNER, INNER, INNER, INNER, INNER, INNER, HETERO}},

	/* Phenol and ketone; enol and ketone; dienol and enone. */
	{{CHALCOGEN, SITE_ACYL_CARBON, SITE_OUTER_CARBON}},
	{{CHALCOGEN, SITE_ACYL_CARBON, SITE_CARBON}, {AT(2), 0}},
	{{CHALCOGEN, SITE_KETONE_CARBON, SITE_CARBON, SITE_CARBON, SITE_PLAIN_CARBON},
	 {AT(1) | AT(4), AT(2) | AT(3)}},

	/* Enamine and imine; the same with 2-methylpyridine as the imine; furanone. */
	{{SITE_IMINE_NITROGEN, SITE_ACYL_CARBON, SITE_CARBON}, {AT(1) | AT(2), AT(1)}},
	{{SITE_PLAIN_NITROGEN, SITE_CARBON, SITE_PLAIN_CHAIN_CARBON}, {AT(1), 0}},
	{{HETERO, SITE_FURANONE_C2, SITE_FURANONE_C3}, {AT(0), AT(0)}},

	/* 1,7 to a carbon.
	 */
	{{HETERO, INNER, INNER, INNER, INNER, INNER, SITE_PLAIN_CARBON}, {AT(6), AT(0)}},

	/* Oxime and nitroso compound; aci-nitro and nitro compound; the same in 4-nitrophenol. */
	{{SITE_OXYGEN, SITE_OXIME_NITROGEN, SITE_CARBON}, {AT(2), 0}},
	{{SITE_OXYGEN, SITE_NITRO_NITROGEN, SITE_CARBON}, {AT(2), 0}},
	{{SITE_OXYGEN, SITE_NITRO_NITROGEN, INNER, INNER, INNER, INNER, HETERO}, {0, AT(2)}},

	/* Thiophosphates, and the four kinds of pi_graph.c. */
	{{SITE_OXYGEN, SITE_PHOSPHORUS, SITE_SULFUR}},
	{{CHALCOGEN, SITE_KETENE_MIDDLE, SITE_KETENE_END}},
	{{CHALCOGEN, SITE_PHOSPHORUS, SITE_PHOSPHORUS_PAIR}},
	{{SITE_OXYGEN, SITE_SULFINYL, SITE_SULFINYL, SITE_CARBON, SITE_NITROGEN | SITE_OXYGEN},
	 {AT(3), 0}},
	{{SITE_CYANIDE, SITE_CYANIDE, SITE_CYANIDE}},
};

/* How a path may alternate: its first bond is single, or double. */
enum
{
	FIRST_GIVES = 1,
	FIRST_TAKES = 2,
};

typedef struct ShiftFinder
{
	const PiGraph *pi;
	Arena *arena;
	Shifts shifts;
	int edge_capacity;
	int path_capacity;
	bool *is_shift_end;
	bool has_grown;

	Link path[LONGEST_SHIFT];
	bool *is_on_path;
	uint32_t ticks;
} ShiftFinder;

static inline bool
is_open(const ShiftFinder *finder, int node, const Link *link)
{
	const Shifts *shifts = &finder->shifts;

	return shifts->is_open[link->edge] |
		   (finder->pi->edges[link->edge].in_ring & shifts->may_be_paired[node] &
			shifts->may_be_paired[link->node]);
}

static inline bool
may_give(const ShiftFinder *finder, int node)
{
	return finder->pi->mates[node] < 0 || finder->is_shift_end[node];
}

static void
set_flag(ShiftFinder *finder, bool *flag)
{
	finder->has_grown |= !*flag;
	*flag = true;
}

static void
open_path(ShiftFinder *finder, int last)
{
	set_flag(finder, &finder->is_shift_end[finder->path[0].node]);
	set_flag(finder, &finder->is_shift_end[finder->path[last].node]);
	for (int i = 0; i <= last; i++)
	{
		set_flag(finder, &finder->shifts.may_be_paired[finder->path[i].node]);
		if (i > 0)
			set_flag(finder, &finder->shifts.is_open[finder->path[i].edge]);
	}
}

static void
add_shift(ShiftFinder *finder, const ShiftRule *rule, int last)
{
	Graph *graph = &finder->shifts.graph;
	Edge ends = {finder->path[0].node, finder->path[last].node};
	int number = graph->edge_count;
	Shift *shift;

	/* A rule with like ends finds each path from both. */
	if (rule->path[0] == rule->path[last] && ends.to < ends.from)
		return;
	*ARENA_PUSH(finder->arena, graph->edges, graph->edge_count, finder->edge_capacity) = ends;
	shift = ARENA_PUSH(finder->arena, finder->shifts.paths, number, finder->path_capacity);
	*shift = (Shift){{ends.from}, last, 0, {rule->guards[0], rule->guards[1]}};
	for (int i = 1; i <= last; i++)
	{
		shift->nodes[i] = finder->path[i].node;
		shift->ring_bonds |= finder->pi->edges[finder->path[i].edge].in_ring << i;
	}
}

static inline uint32_t
rules_that_allow(uint32_t candidates, int position, uint32_t classes)
{
	uint32_t allowed = 0;

	for (; candidates != 0; candidates &= candidates - 1)
	{
		int rule = lowest_bit(candidates);

		allowed |= (uint32_t) ((rules[rule].path[position] & classes) != 0) << rule;
	}
	return allowed;
}

static void
end_path(ShiftFinder *finder, int last, uint32_t live_rules)
{
	for (; live_rules != 0; live_rules &= live_rules - 1)
	{
		const ShiftRule *rule = &rules[lowest_bit(live_rules)];

		if (rule->path[last + 1] != 0)
			continue;
		open_path(finder, last);
		add_shift(finder, rule, last);
		if ((rule->guards[0] | rule->guards[1]) == 0)
			return;
	}
}

static void
extend_path(ShiftFinder *finder, int last, uint32_t live_rules, int ways)
{
	const PiGraph *pi = finder->pi;
	int node = finder->path[last].node;

	host_tick(&finder->ticks);
	if (last % 2 == 0 && ((ways & FIRST_GIVES) != 0 || may_give(finder, node)))
		end_path(finder, last, live_rules);
	finder->is_on_path[node] = true;
	for_each_link (link, &pi->graph, node)
	{
		bool is_double = pi->mates[node] == link->node;
		int fixed_way = is_double == last % 2 ? FIRST_GIVES : FIRST_TAKES;
		int next_ways = is_open(finder, node, link) ? ways : ways & fixed_way;
		uint32_t next_rules;

		if (next_ways == 0 || finder->is_on_path[link->node])
			continue;
		next_rules = rules_that_allow(live_rules, last + 1, pi->nodes[link->node].classes);
		if (next_rules == 0)
			continue;
		finder->path[last + 1] = *link;
		extend_path(finder, last + 1, next_rules, next_ways);
	}
	finder->is_on_path[node] = false;
}

/* One of a node's paths may open another, as in a chain of enediols.  Returns whether any opened.
 */
static bool
walk_from(ShiftFinder *finder, int node)
{
	uint32_t all_rules = (uint32_t) low_bits(COUNT_OF(rules));
	uint32_t live_rules = rules_that_allow(all_rules, 0, finder->pi->nodes[node].classes);
	int known = finder->shifts.graph.edge_count;
	int walks = 0;

	finder->path[0] = (Link){node, -1};
	do
	{
		finder->has_grown = false;
		finder->shifts.graph.edge_count = known;
		extend_path(finder, 0, live_rules,
					FIRST_TAKES | (may_give(finder, node) ? FIRST_GIVES : 0));
		walks++;
	} while (finder->has_grown);
	return walks > 1;
}

/* Bonds open along a chain in one round if it runs their way, so the rounds take turns. */
static bool
run_round(ShiftFinder *finder, bool backwards)
{
	int count = finder->pi->graph.node_count;
	bool has_grown = false;

	finder->shifts.graph.edge_count = 0;
	for (int i = 0; i < count; i++)
	{
		int node = backwards ? count - 1 - i : i;
		uint32_t classes = finder->pi->nodes[node].classes;

		if (classes != 0 && (classes & SITE_CARBON) == 0)
			has_grown |= walk_from(finder, node);
	}
	return has_grown;
}

Shifts
find_shifts(const PiGraph *pi, Arena *arena)
{
	int count = pi->graph.node_count;
	ShiftFinder finder = {.pi = pi,
						  .arena = arena,
						  .shifts = {.graph.node_count = count,
									 .is_open = ARENA_ZEROS(arena, bool, pi->graph.edge_count),
									 .may_be_paired = ARENA_ARRAY(arena, bool, count)},
						  .is_shift_end = ARENA_ZEROS(arena, bool, count),
						  .is_on_path = ARENA_ZEROS(arena, bool, count)};
	bool backwards = false;

	for (int node = 0; node < count; node++)
		finder.shifts.may_be_paired[node] = pi->mates[node] >= 0;
	while (run_round(&finder, backwards))
		backwards = !backwards;
	for (int edge = 0; edge < pi->graph.edge_count; edge++)
	{
		Edge ends = pi->graph.edges[edge];

		finder.shifts.is_open[edge] = is_open(&finder, ends.from, &(Link){ends.to, edge});
	}
	graph_link(&finder.shifts.graph, arena);
	return finder.shifts;
}
