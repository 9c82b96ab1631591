#include "motif/significance/degree_model.h"

#include "base/merge_sort.h"

static Span
colour_key(const LinkBundles *bundles)
{
	return (Span){(const char *) bundles, sizeof(*bundles)};
}

int
degree_model_colour(const DegreeModel *model, LinkBundles bundles)
{
	return string_table_find(&model->colours, colour_key(&bundles));
}

int
degree_group_stubs(const DegreeGroup *group, int colour)
{
	for (int i = 0; i < group->colour_count; i++)
	{
		if (group->colours[i].colour == colour)
			return group->colours[i].count;
	}
	return 0;
}

/* Lists a node's colours in ascending order, and counts its stubs. */
static DegreeGroup
describe_node(DegreeModel *model, const LinkGraph *graph, int node, ColourCount *colours,
			  Arena *scratch)
{
	DegreeGroup group = {.label = link_graph_label(graph, node), .fitness = {{0, 1, 1, 1}}};
	int degree = adjacency_degree(&graph->adjacency, node);
	int first = graph->adjacency.first[node];
	uint64_t *sorted = ARENA_ARRAY(scratch, uint64_t, degree);
	uint32_t ticks = 0;

	for (int i = 0; i < degree; i++)
	{
		LinkBundles bundles = link_bundles(graph, first + i);

		host_tick(&ticks);
		sorted[i] = string_table_add(&model->colours, colour_key(&bundles));
		group.stubs.of[graph->kinds[first + i]]++;
	}
	merge_sort(sorted, degree, NULL, NULL, scratch);
	for (int i = 0; i < degree; i++)
	{
		if (i == 0 || sorted[i] != sorted[i - 1])
			colours[group.colour_count++] = (ColourCount){(int) sorted[i], 0};
		colours[group.colour_count - 1].count++;
	}
	return group;
}

static void
group_nodes(DegreeModel *model, const LinkGraph *graph, Arena *arena)
{
	StringTable keys = {.arena = arena};
	int capacity = 0;

	for (int node = 0; node < graph->node_count; node++)
	{
		StackArena stack;
		Arena *scratch = arena_on_stack(&stack);

		/* A group's key is its label, then its colours. */
		ColourCount *key =
			ARENA_ARRAY(scratch, ColourCount, adjacency_degree(&graph->adjacency, node) + 1);
		DegreeGroup group = describe_node(model, graph, node, key + 1, scratch);
		size_t bytes = sizeof(ColourCount) * group.colour_count;
		int number;

		host_check_cancel();
		key[0] = (ColourCount){group.label, 0};
		number = string_table_add(&keys, (Span){(const char *) key, (int) (sizeof(*key) + bytes)});
		if (number == model->group_count)
		{
			group.colours = memcpy(arena_alloc(arena, bytes), key + 1, bytes);
			*ARENA_PUSH(arena, model->groups, model->group_count, capacity) = group;
		}
		/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the first number is a new one */
		model->groups[number].node_count++;
		arena_release(scratch);
	}
}

DegreeModel
degree_model_of(const LinkGraph *graph, Arena *arena)
{
	DegreeModel model = {.colours = {.arena = arena}};

	group_nodes(&model, graph, arena);
	model.colour_totals = ARENA_ZEROS(arena, int, model.colours.count);
	for (int i = 0; i < model.group_count; i++)
	{
		const DegreeGroup *group = &model.groups[i];

		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
			model.stubs.of[kind] += group->node_count * group->stubs.of[kind];
		for (int j = 0; j < group->colour_count; j++)
			model.colour_totals[group->colours[j].colour] +=
				group->node_count * group->colours[j].count;
	}
	return model;
}
