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
	for (const BackEdge *back_edge = step->back_edges;
		 back_edge < step->back_edges + step->present_count; back_edge++)
	{
		const Adjacency *lists = back_edge_lists(search, back_edge);
		int position;

		if (back_edge->bundle == NO_LABEL || back_edge->step < step->twin)
			continue;
		position = adjacency_find(lists, search->nodes[back_edge->step], node);
		if (!bundle_fits(&search->labels, back_edge->bundle, adjacency_bundle(lists, position),
						 NULL))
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
back_edge_list(const NetSearch *search, const BackEdge *back_edge)
{
	return neighbour_list(back_edge_lists(search, back_edge), search->nodes[back_edge->step]);
}

/* The list to narrow.  "source" gets the back edge that it comes from, if any. */
static inline NodeList
first_list(NetSearch *search, const NetStep *step, Level *level, const BackEdge **source)
{
	NodeList list;

	if (step->twin != NO_STEP)
	{
		const Level *twin = &search->levels[step->twin];

		return (NodeList){twin->next, (int) (twin->end - twin->next)};
	}
	if (step->present_count == 0)
	{
		if (level->domain.nodes == NULL)
			level->domain = find_domain(search, step);
		list = level->domain;
	}
	else
	{
		*source = step->back_edges;
		for (const BackEdge *back_edge = step->back_edges + 1;
			 back_edge < step->back_edges + step->present_count; back_edge++)
		{
			if (back_edge_list(search, back_edge).count < back_edge_list(search, *source).count)
				*source = back_edge;
		}
		list = back_edge_list(search, *source);
	}
	return step->above != NO_STEP ? list_from(list, search->nodes[step->above] + 1) : list;
}

static inline NodeList
find_candidates(NetSearch *search, const NetStep *step, Level *level)
{
	const BackEdge *source = NULL;
	NodeList list = first_list(search, step, level, &source);

	for (const BackEdge *back_edge = step->back_edges;
		 back_edge < step->back_edges + step->back_edge_count && list.count > 0; back_edge++)
	{
		int *buffer;

		/* A twin's candidates have passed the back edges to the steps before it. */
		if (back_edge == source || back_edge->step < step->twin)
			continue;
		buffer = level_buffer(search, level, list.count);
		search->work += list.count;
		if (UNLIKELY(list.count > UINT16_MAX))
			host_check_cancel();
		list = back_edge->bundle != NO_EDGE
				   ? list_intersect(list, back_edge_list(search, back_edge), buffer)
				   : list_subtract(list, back_edge_list(search, back_edge), buffer);
	}
	if (step->needs_filter && step->present_count > 0 && list.count > 0)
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
