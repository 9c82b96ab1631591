/*
 * A search is quick if it fails early, so the least likely atom is placed first (Kriege §3.3). Each
 * later step takes the least likely neighbour of the atoms so far, and an atom that closes a ring
 * counts as far less likely.  In "c1ccccc1S(=O)=O" the sulfur comes first, and a molecule without
 * one is never searched for rings.
 *
 * The odds are guesses, and affect only speed.  What an answer relies on is this: every bond is a
 * back bond of its later atom, stereo is checked at the step that completes it, and "after" orders
 * only atoms that can be exchanged.
 */
#include "match/plan_steps.h"

#include "base/sort.h"
#include "match/precedence.h"
#include "match/symmetry.h"

/* How much less likely a candidate is to fit when it must also close a ring. */
#define RING_CLOSURE_ODDS 0.05

#define UNPLACED (-1)

typedef struct Planner
{
	SearchPlan *plan;
	const PatternPart *part;
	const PartProfile *profile;
	PartPlan *out;
	Arena *arena;
	double *odds; /* by atom: that a candidate fits, given the atoms placed so far */
	bool *in_frontier;
	int *frontier;
	int frontier_count;

	/* By atom, for a thorough plan; else NULL. */
	const uint32_t *colours;
	const uint64_t *ranks;
} Planner;

static double
bond_frequency(BondSet set)
{
	static const double shares[BOND_KIND_COUNT] = {
		[BOND_SINGLE] = 1, [BOND_AROMATIC] = 0.8, [BOND_DOUBLE] = 0.2, [BOND_TRIPLE] = 0.01};
	double share = 0.001;

	for (int kind = 0; kind < BOND_KIND_COUNT; kind++)
		share += (set & BONDS_OF_KIND(kind)) != 0 ? shares[kind] : 0;
	return MIN_OF(share, 1);
}

static int
bond_class(SearchPlan *plan, BondSet set)
{
	int found = 0;

	while (found < plan->bond_class_count && plan->bond_classes[found] != set)
		found++;
	if (found == plan->bond_class_count)
		plan->bond_classes[plan->bond_class_count++] = set;
	return found;
}

/* The atom's own expression, and what its place in the pattern demands of a candidate. */
static int
step_expr(Planner *planner, int atom)
{
	AtomExprs *exprs = &planner->plan->pattern.exprs;
	int degree = graph_degree(&planner->part->graph, atom);
	int expr = planner->part->atoms[atom].expr;
	bool in_ring = false;

	for_each_link (link, &planner->part->graph, atom)
		in_ring |= (planner->profile->bonds[link->edge] & BONDS_IN_CHAINS) == 0;
	if (in_ring)
		expr = expr_and(exprs, expr, expr_range(exprs, FACT_RING_COUNT, 1, UNBOUNDED));
	if (degree > 1 + in_ring)
		expr = expr_and(exprs, expr, expr_range(exprs, FACT_DEGREE, degree, UNBOUNDED));
	return expr;
}

static void
add_back_bonds(Planner *planner, Step *step)
{
	const PatternPart *part = planner->part;
	int count = 0;

	for_each_link (link, &part->graph, step->atom)
	{
		BackBond back_bond = {planner->out->step_of_atom[link->node], 0};

		if (back_bond.step == UNPLACED)
			continue;
		back_bond.bond_class =
			bond_class(planner->plan, part_bond_from(part, link->edge, link->node));
		if (count == 2)
			step->more_back_bonds =
				ARENA_ARRAY(planner->arena, BackBond, graph_degree(&part->graph, step->atom));
		if (count >= 2)
			step->more_back_bonds[step->more_back_bond_count++] = back_bond;
		else
			step->back_bonds[count] = step->back_bonds[1] = back_bond;
		count++;
	}
	if (count == 0)
		step->group = part->atoms[step->atom].group;
}

static void
place(Planner *planner, int atom)
{
	PartPlan *out = planner->out;
	Step *step = &out->steps[out->step_count];

	*step = (Step){.expr = step_expr(planner, atom),
				   .after = NO_STEP,
				   .back_bonds = {{NO_STEP, 0}, {NO_STEP, 0}},
				   .atom = atom};
	add_back_bonds(planner, step);
	out->step_of_atom[atom] = out->step_count++;
	for_each_link (link, &planner->part->graph, atom)
	{
		if (out->step_of_atom[link->node] != UNPLACED)
			continue;
		planner->odds[link->node] *= bond_frequency(planner->profile->bonds[link->edge]);
		if (planner->in_frontier[link->node])
			planner->odds[link->node] *= RING_CLOSURE_ODDS;
		else
			planner->frontier[planner->frontier_count++] = link->node;
		planner->in_frontier[link->node] = true;
	}
}

/* Without ranks, the newest of equals wins, which walks round a ring and closes it soon. */
static bool
beats_older(const Planner *planner, int atom, int older)
{
	if (planner->ranks != NULL && planner->odds[atom] == planner->odds[older])
		return planner->ranks[atom] < planner->ranks[older];
	return planner->odds[atom] <= planner->odds[older];
}

static int
take_rarest(Planner *planner)
{
	int *frontier = planner->frontier;
	int best = 0;
	int atom;

	for (int i = 1; i < planner->frontier_count; i++)
	{
		if (beats_older(planner, frontier[i], frontier[best]))
			best = i;
	}
	atom = frontier[best];
	memmove(frontier + best, frontier + best + 1, sizeof(int) * (--planner->frontier_count - best));
	return atom;
}

static void
place_component(Planner *planner, int start)
{
	uint32_t ticks = 0;

	place(planner, start);
	while (planner->frontier_count > 0)
	{
		host_tick(&ticks);
		place(planner, take_rarest(planner));
	}
}

/* The low 16 bits of each are an atom. */
static const uint64_t *
list_starts(Planner *planner, bool anchored)
{
	const Graph *graph = &planner->part->graph;
	uint64_t *starts;

	if (planner->colours != NULL)
	{
		Precedence precedence =
			find_precedence(graph, planner->odds, planner->colours, anchored, planner->arena);

		planner->ranks = precedence.ranks;
		return precedence.starts;
	}
	starts = ARENA_ARRAY(planner->arena, uint64_t, graph->node_count);
	for (int atom = 0; atom < graph->node_count; atom++)
		starts[atom] = (uint64_t) (planner->odds[atom] * 1e12) << 16 | (uint64_t) atom;
	sort_distinct_keys(starts, graph->node_count);
	return starts;
}

static void
place_all(Planner *planner, bool anchored)
{
	int count = planner->part->graph.node_count;
	const uint64_t *starts;

	for (int atom = 0; atom < count; atom++)
		planner->odds[atom] = profile_frequency(&planner->profile->atoms[atom]);
	starts = list_starts(planner, anchored);
	if (anchored)
		place_component(planner, 0);
	for (int i = 0; i < count; i++)
	{
		if (planner->out->step_of_atom[(uint16_t) starts[i]] == UNPLACED)
			place_component(planner, (uint16_t) starts[i]);
	}
}

static int
last_step_around(const Planner *planner, int atom)
{
	int last = planner->out->step_of_atom[atom];

	for_each_link (link, &planner->part->graph, atom)
		last = MAX_OF(last, planner->out->step_of_atom[link->node]);
	return last;
}

static void
add_stereo(Planner *planner, int number, int item)
{
	Step *step = &planner->out->steps[number];
	int *items = ARENA_ARRAY(planner->arena, int, step->stereo_count + 1);

	if (step->stereo_count > 0)
		memcpy(items, step->stereo, sizeof(int) * step->stereo_count);
	items[step->stereo_count++] = item;
	step->stereo = items;
}

/* Returns, by atom, whether stereo depends on which of its neighbours is which. */
static bool *
schedule_stereo(Planner *planner)
{
	const PatternPart *part = planner->part;
	bool *has_stereo = ARENA_ZEROS(planner->arena, bool, part->graph.node_count);

	for (int atom = 0; atom < part->graph.node_count; atom++)
	{
		has_stereo[atom] = part->atoms[atom].expr_if[0] != part->atoms[atom].expr_if[1];
		if (has_stereo[atom])
			add_stereo(planner, last_step_around(planner, atom), atom);
	}
	for (int bond = 0; bond < part->graph.edge_count; bond++)
	{
		Edge edge = part->graph.edges[bond];

		if (part->bonds[bond].parity == PARITY_NONE)
			continue;
		has_stereo[edge.from] = has_stereo[edge.to] = true;
		add_stereo(planner,
				   MAX_OF(last_step_around(planner, edge.from), last_step_around(planner, edge.to)),
				   ~bond);
	}
	for (int i = 0; i < part->arrangement_count; i++)
	{
		const int *ends = part->arrangements[i].ends;

		has_stereo[ends[0]] = has_stereo[ends[1]] = true;
		add_stereo(planner,
				   MAX_OF(last_step_around(planner, ends[0]), last_step_around(planner, ends[1])),
				   FIRST_ARRANGEMENT_ITEM + i);
	}
	if (part->pendant_count > 0)
		add_stereo(planner, part->graph.node_count - 1, PENDANTS_ITEM);
	return has_stereo;
}

/* The fluorines of a CF3 would otherwise be tried in all six orders before a search gives up. */
static void
order_twin_atoms(Planner *planner, int number, const bool *has_stereo)
{
	const Graph *graph = &planner->part->graph;
	Step *steps = planner->out->steps;
	Step *step = &steps[number];
	int parent = step->back_bonds[0].step;

	if (parent == NO_STEP || graph_degree(graph, step->atom) != 1 || has_stereo[steps[parent].atom])
		return;
	for_each_link (link, graph, steps[parent].atom)
	{
		int other = planner->out->step_of_atom[link->node];

		if (other > parent && other < number && graph_degree(graph, link->node) == 1 &&
			steps[other].expr == step->expr &&
			pattern_atoms_are_exchangeable(&planner->part->atoms[link->node],
										   &planner->part->atoms[step->atom]) &&
			steps[other].back_bonds[0].bond_class == step->back_bonds[0].bond_class)
			step->after = MAX_OF(step->after, other);
	}
}

static bool
are_twin_components(const PartPlan *plan, int first, int second, int end)
{
	const PatternAtom *atoms = plan->part->atoms;
	const Step *steps = plan->steps;
	int shift = second - first;

	if (end - second != shift)
		return false;
	for (const Step *a = steps + first, *b = steps + second; b < steps + end; a++, b++)
	{
		if (a->expr != b->expr || a->more_back_bond_count + a->stereo_count + a->group > 0 ||
			b->more_back_bond_count + b->stereo_count + b->group > 0 ||
			!pattern_atoms_are_exchangeable(&atoms[a->atom], &atoms[b->atom]))
			return false;
		for (int i = 0; i < 2 && a > steps + first; i++)
		{
			if (a->back_bonds[i].step + shift != b->back_bonds[i].step ||
				a->back_bonds[i].bond_class != b->back_bonds[i].bond_class)
				return false;
		}
	}
	return true;
}

static void
order_twin_components(PartPlan *out, bool anchored)
{
	int previous = NO_STEP;

	for (int start = 0, end = 1; start < out->step_count; start = end++)
	{
		while (end < out->step_count && out->steps[end].back_bonds[0].step != NO_STEP)
			end++;
		if (previous != NO_STEP && are_twin_components(out, previous, start, end))
			out->steps[start].after = previous;
		previous = anchored && start == 0 ? NO_STEP : start;
	}
}

void
plan_steps(SearchPlan *plan, int part, bool anchored)
{
	Arena *arena = plan->pattern.exprs.arena;
	PartPlan *out = &plan->parts[part];
	int count = plan->pattern.parts[part].graph.node_count;
	Planner planner = {.plan = plan,
					   .part = &plan->pattern.parts[part],
					   .profile = &plan->profile.parts[part],
					   .out = out,
					   .arena = arena,
					   .odds = ARENA_ARRAY(arena, double, count),
					   .in_frontier = ARENA_ZEROS(arena, bool, count),
					   .frontier = ARENA_ARRAY(arena, int, count)};
	const bool *has_stereo;

	*out = (PartPlan){.part = planner.part,
					  .steps = ARENA_ARRAY(arena, Step, count),
					  .step_of_atom = ARENA_UNSET(arena, count)};
	if (plan->is_thorough)
		planner.colours = colour_atoms(planner.part, arena);
	place_all(&planner, anchored);
	has_stereo = schedule_stereo(&planner);
	for (int i = 0; i < count; i++)
	{
		Step *step = &out->steps[i];

		if (!plan->is_thorough)
			order_twin_atoms(&planner, i, has_stereo);
		step->is_plain = step->more_back_bond_count + step->stereo_count + step->group == 0 &&
						 !plan->pattern.exprs.items[step->expr].has_recursion;
	}
	if (plan->is_thorough)
		order_symmetric_steps(out, planner.colours, anchored, arena);
	else
		order_twin_components(out, anchored);
}
