#include "motif/sample/edge_sampling_draw.h"

#include "net/search/node_list.h"

static EdgeEnds
number_ends(const Drawer *drawer, const Adjacency *lists, Arena *arena)
{
	const Network *network = drawer->network;
	int positions = lists->first[network->node_count];
	int *first;

	if (!drawer->sampling.is_labelled || network->wide_bundle_count == 0)
		return (EdgeEnds){lists};
	first = ARENA_ZEROS(arena, int, positions + 1);
	for (int i = 0; i < positions; i++)
		first[i + 1] = first[i] + bundle_size(network, adjacency_bundle(lists, i));
	return (EdgeEnds){lists, first};
}

static int
first_end(const EdgeEnds *ends, int node)
{
	return ends->first != NULL ? ends->first[ends->lists->first[node]] : ends->lists->first[node];
}

static int
ends_on_side(const EdgeEnds *ends, int node)
{
	return first_end(ends, node + 1) - first_end(ends, node);
}

static int
ends_at(const Drawer *drawer, int node)
{
	return ends_on_side(&drawer->out, node) +
		   (drawer->network->is_directed ? ends_on_side(&drawer->in, node) : 0);
}

/* Which of "count" ranges holds a number, given where each starts. */
static int
range_of(const int *starts, int count, int number)
{
	return count - list_from((NodeList){starts, count}, number + 1).count - 1;
}

bool
drawer_start(Drawer *drawer, const Network *network, EdgeSampling sampling, Arena *arena)
{
	int component_count;
	const int *components = network_components(network, arena, &component_count);
	int *component_ends = ARENA_ZEROS(arena, int, component_count);

	*drawer = (Drawer){network, sampling, {sampling.seed}};
	drawer->out = number_ends(drawer, &network->out, arena);
	drawer->in = network->is_directed ? number_ends(drawer, &network->in, arena) : drawer->out;
	drawer->starts = ARENA_ZEROS(arena, int, network->node_count + 1);
	for (int node = 0; node < network->node_count; node++)
		component_ends[components[node]] += ends_at(drawer, node);
	for (int node = 0; node < network->node_count; node++)
	{
		bool has_enough = component_ends[components[node]] >= 2 * sampling.edge_count;

		drawer->starts[node + 1] = drawer->starts[node] + (has_enough ? ends_at(drawer, node) : 0);
	}
	return drawer->starts[network->node_count] > 0;
}

static bool
is_drawn(const Draw *draw, DrawnEdge edge)
{
	for (int i = 0; i < draw->edge_count; i++)
	{
		if (memcmp(&draw->edges[i], &edge, sizeof(edge)) == 0)
			return true;
	}
	return false;
}

/* An edge between two drawn nodes is taken only from the earlier, or it would be twice as likely.
 */
static void
try_end(const Drawer *drawer, Draw *draw, int place, int index)
{
	const Network *network = drawer->network;
	int node = draw->nodes[place];
	int out_ends = ends_on_side(&drawer->out, node);
	const EdgeEnds *side = index < out_ends ? &drawer->out : &drawer->in;
	int end = first_end(side, node) + (index < out_ends ? index : index - out_ends);
	int position = end;
	int other = 0;
	DrawnEdge edge;

	if (side->first != NULL)
		position = range_of(side->first, side->lists->first[network->node_count], end);
	while (other < draw->node_count && draw->nodes[other] != side->lists->nodes[position])
		other++;
	edge = index < out_ends ? (DrawnEdge){place, other} : (DrawnEdge){other, place};
	if (drawer->sampling.is_labelled)
		edge.label = bundle_label(network, adjacency_bundle(side->lists, position),
								  side->first != NULL ? end - side->first[position] : 0);
	if (other < place || is_drawn(draw, edge))
		return;
	if (other == draw->node_count)
		draw->nodes[draw->node_count++] = side->lists->nodes[position];
	draw->edges[draw->edge_count++] = edge;
}

void
draw_edges(Drawer *drawer, Draw *draw)
{
	int node_count = drawer->network->node_count;
	int starts[MAX_SAMPLED_EDGES + 2] = {0}; /* by place: the ends at the places before it */
	int counted = 0;

	draw->nodes[0] = range_of(drawer->starts, node_count,
							  random_below(&drawer->random, drawer->starts[node_count]));
	draw->node_count = 1;
	draw->edge_count = 0;
	while (draw->edge_count < drawer->sampling.edge_count)
	{
		int end;
		int place;

		for (; counted < draw->node_count; counted++)
			starts[counted + 1] = starts[counted] + ends_at(drawer, draw->nodes[counted]);
		end = random_below(&drawer->random, starts[counted]);
		place = range_of(starts, counted, end);
		try_end(drawer, draw, place, end - starts[place]);
	}
}
