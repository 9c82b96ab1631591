#include "net/search/candidates.h"

/* Only a pattern of hundreds of loose parts, in a network of millions of nodes, comes near. */
#define SEARCH_MAX_MEGABYTES 4000

static int *
room_for_nodes(NetSearch *search, int count)
{
	if (search->arena->held >> 20 > SEARCH_MAX_MEGABYTES)
		host_refuse("pattern search needs too much memory",
					"Its lists of candidates would pass the limit of 4000 MB.");
	return ARENA_ARRAY(search->arena, int, count);
}

static inline int *
level_buffer(NetSearch *search, Level *level, int count)
{
	if (UNLIKELY(count > level->capacity))
	{
		level->capacity = MIN_OF(2 * count, search->network.node_count);
		level->buffer = room_for_nodes(search, level->capacity);
	}
	return level->buffer;
}

static inline bool
node_fits(NetSearch *search, const NetStep *step, int node)
{
	const Network *network = &search->network;

	return (step->label == NO_LABEL ||
			label_fits(&search->labels, step->label, network_node_label(network, node))) &&
		   (step->loop == NO_EDGE ||
			bundle_fits(&search->labels, step->loop, network_loop(network, node), NULL));
}

static NodeList
find_domain(NetSearch *search, const NetStep *step)
{
	int *nodes = room_for_nodes(search, search->network.node_count);
	int count = 0;

	for (int node = 0; node < search->network.node_count; node++)
	{
		nodes[count] = node;
		count += node_fits(search, step, node);
	}
	search->work += search->network.node_count;
	return (NodeList){nodes, count};
}

static bool
edges_fit(NetSearch *search, const NetStep *step, int node)
{
	for (const NetTie *tie = step->ties; tie < step->ties + step->edge_tie_count; tie++)
	{
		const Adjacency *lists = tie_lists(search, tie);
		int position;

		if (tie->bundle == NO_LABEL || tie->step < step->twin)
			continue;
		position = adjacency_find(lists, search->nodes[tie->step], node);
		if (!bundle_fits(&search->labels, tie->bundle, adjacency_bundle(lists, position), NULL))
			return false;
	}
	return true;
}

static NodeList
keep_fitting(NetSearch *search, const NetStep *step, NodeList list, int *result)
{
	int count = 0;

	for (int i = 0; i < list.count; i++)
	{
		int node = list.nodes[i];

		host_tick(&search->labels.ticks);
		result[count] = node;
		count += node_fits(search, step, node) && edges_fit(search, step, node);
	}
	return (NodeList){result, count};
}

static inline NodeList
tie_list(const NetSearch *search, const NetTie *tie)
{
	return neighbour_list(tie_lists(search, tie), search->nodes[tie->step]);
}

/* The list to narrow.  "source" gets the tie that it comes from, if any. */
static inline NodeList
first_list(NetSearch *search, const NetStep *step, Level *level, const NetTie **source)
{
	NodeList list;

	if (step->twin != NO_STEP)
	{
		const Level *twin = &search->levels[step->twin];

		return (NodeList){twin->next, (int) (twin->end - twin->next)};
	}
	if (step->edge_tie_count == 0)
	{
		if (level->domain.nodes == NULL)
			level->domain = find_domain(search, step);
		list = level->domain;
	}
	else
	{
		*source = step->ties;
		for (const NetTie *tie = step->ties + 1; tie < step->ties + step->edge_tie_count; tie++)
		{
			if (tie_list(search, tie).count < tie_list(search, *source).count)
				*source = tie;
		}
		list = tie_list(search, *source);
	}
	return step->above != NO_STEP ? list_from(list, search->nodes[step->above] + 1) : list;
}

static inline NodeList
find_candidates(NetSearch *search, const NetStep *step, Level *level)
{
	const NetTie *source = NULL;
	NodeList list = first_list(search, step, level, &source);

	for (const NetTie *tie = step->ties; tie < step->ties + step->tie_count && list.count > 0;
		 tie++)
	{
		int *buffer;

		/* A twin's candidates have passed the ties to the steps before it. */
		if (tie == source || tie->step < step->twin)
			continue;
		buffer = level_buffer(search, level, list.count);
		search->work += list.count;
		if (UNLIKELY(list.count > UINT16_MAX))
			host_check_cancel();
		list = tie->bundle != NO_EDGE ? list_intersect(list, tie_list(search, tie), buffer)
									  : list_subtract(list, tie_list(search, tie), buffer);
	}
	if (step->needs_filter && step->edge_tie_count > 0 && list.count > 0)
	{
		search->work += list.count;
		list = keep_fitting(search, step, list, level_buffer(search, level, list.count));
	}
	return list;
}

NodeList
list_candidates(NetSearch *search, int number)
{
	const NetStep *step = &search->plan->steps[number];
	Level *level = &search->levels[number];
	int latest = conflict_set_latest(&step->reliance);

	if (level->listed_at <= (latest != NO_STEP ? search->levels[latest].placed_at : 0))
	{
		level->listed = find_candidates(search, step, level);
		level->listed_at = ++search->work;
	}
	return level->listed;
}
