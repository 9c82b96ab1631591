#include "net/search/symmetry.h"

#include "net/canon/isomorphism.h"

/* Exchanging the two nodes turns the list of the one into the list of the other. */
static bool
lists_agree(const Adjacency *lists, int a, int b)
{
	if (adjacency_degree(lists, a) != adjacency_degree(lists, b))
		return false;
	for (int i = lists->first[a]; i < lists->first[a + 1]; i++)
	{
		int position = adjacency_find(lists, b, lists->nodes[i] == b ? a : lists->nodes[i]);

		if (position < 0 || adjacency_bundle(lists, position) != adjacency_bundle(lists, i))
			return false;
	}
	return true;
}

static bool
are_twins(const Network *pattern, int a, int b)
{
	return network_node_label(pattern, a) == network_node_label(pattern, b) &&
		   network_loop(pattern, a) == network_loop(pattern, b) &&
		   lists_agree(&pattern->out, a, b) &&
		   (!pattern->is_directed || lists_agree(&pattern->in, a, b));
}

int *
find_twins(const Network *pattern, Arena *arena)
{
	int *twins = ARENA_ARRAY(arena, int, pattern->node_count);

	for (int node = 0; node < pattern->node_count; node++)
	{
		int first = 0;

		host_check_cancel();
		while (first < node && (twins[first] != first || !are_twins(pattern, first, node)))
			first++;
		twins[node] = first;
	}
	return twins;
}

/* Twins get different colours, which leaves only the symmetries that their order does not break. */
static int *
first_colours(const NetStep *steps, int count, Arena *arena)
{
	int *colours = ARENA_ARRAY(arena, int, count);

	for (int step = 0; step < count; step++)
	{
		int alike = 0;

		while (steps[alike].label != steps[step].label ||
			   steps[alike].later_twins != steps[step].later_twins)
			alike++;
		colours[steps[step].node] = alike;
	}
	return colours;
}

void
break_symmetries(const Network *pattern, NetStep *steps, Arena *arena)
{
	Arena mark = *arena;
	int count = pattern->node_count;
	int *colours = first_colours(steps, count, arena);
	Network coloured = *pattern;
	const int *orbits;

	/* Labels are only compared, so colours can stand in for them. */
	coloured.node_labels = colours;
	orbits = network_orbits(&coloured, arena);
	for (int step = 0; step < count; step++)
	{
		bool can_move = false;

		for (int later = step + 1; later < count; later++)
		{
			if (orbits[steps[later].node] == orbits[steps[step].node])
			{
				steps[later].above = step;
				can_move = true;
			}
		}
		if (can_move)
		{
			colours[steps[step].node] = count + step;
			orbits = network_orbits(&coloured, arena);
		}
	}
	arena_rewind(arena, &mark);
}
