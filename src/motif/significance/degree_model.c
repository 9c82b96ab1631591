#include "motif/significance/degree_model.h"

#include "base/assertion.h"
#include "base/merge_sort.h"

static Span
colour_key(const LinkColour *colour)
{
	return (Span){(const char *) colour, sizeof(*colour)};
}

static LinkColour
colour_at(const DegreeModel *model, int number)
{
	LinkColour colour;

	memcpy(&colour, model->colours.strings[number].chars, sizeof(colour));
	return colour;
}

int
degree_model_colour(const DegreeModel *model, LinkColour colour)
{
	return string_table_find(&model->colours, colour_key(&colour));
}

int
degree_model_block(const DegreeModel *model, int near_label, int far_label)
{
	int key[] = {near_label, far_label};

	return string_table_find(&model->block_keys, (Span){(const char *) key, sizeof(key)});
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

/* Lists a node's colours in ascending order. */
static DegreeGroup
describe_node(DegreeModel *model, const LinkGraph *graph, int node, ColourCount *colours,
			  Arena *scratch)
{
	DegreeGroup group = {.label = link_graph_label(graph, node)};
	int degree = adjacency_degree(&graph->adjacency, node);
	int first = graph->adjacency.first[node];
	uint64_t *sorted = ARENA_ARRAY(scratch, uint64_t, degree);
	uint32_t ticks = 0;

	for (int i = 0; i < degree; i++)
	{
		LinkColour colour = link_colour(graph, node, first + i);

		host_tick(&ticks);
		sorted[i] = string_table_add(&model->colours, colour_key(&colour));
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

/* Returns the block of each colour. */
static int *
create_blocks(DegreeModel *model, Arena *arena)
{
	int *blocks = ARENA_ARRAY(arena, int, model->colours.count);

	for (int i = 0; i < model->colours.count; i++)
	{
		LinkColour colour = colour_at(model, i);
		int key[] = {colour.near_label, colour.far_label};

		host_check_cancel();
		blocks[i] = string_table_add(&model->block_keys, (Span){(const char *) key, sizeof(key)});
	}
	model->blocks = ARENA_ZEROS(arena, StubBlock, model->block_keys.count);
	for (int i = 0; i < model->colours.count; i++)
	{
		LinkColour colour = colour_at(model, i);

		host_check_cancel();
		model->blocks[blocks[i]].reverse =
			degree_model_block(model, colour.far_label, colour.near_label);
		ASSERT(model->blocks[blocks[i]].reverse >= 0);
	}
	return blocks;
}

/* "latest" is by block: the group that was added to it last. */
static void
add_stubs(DegreeModel *model, DegreeGroup *group, const int *block_of_colour,
		  const DegreeGroup **latest)
{
	for (const ColourCount *own = group->colours; own < group->colours + group->colour_count; own++)
	{
		int number = block_of_colour[own->colour];
		StubBlock *block = &model->blocks[number];
		LinkKind kind = kind_of_bundles(colour_at(model, own->colour).bundles);

		if (latest[number] != group)
		{
			group->blocks[group->block_count] = (BlockStubs){.block = number,
															 .node_count = group->node_count,
															 .fitness = {{0, 1, 1, 1}},
															 .next = block->members};
			block->members = &group->blocks[group->block_count++];
			block->member_count++;
			latest[number] = group;
		}
		block->members->stubs.of[kind] += own->count;
		block->total.of[kind] += group->node_count * own->count;
		model->colour_totals[own->colour] += group->node_count * own->count;
	}
}

DegreeModel
degree_model_of(const LinkGraph *graph, Arena *arena)
{
	DegreeModel model = {.colours = {.arena = arena}, .block_keys = {.arena = arena}};
	const int *block_of_colour;
	const DegreeGroup **latest;

	group_nodes(&model, graph, arena);
	block_of_colour = create_blocks(&model, arena);
	latest = ARENA_ZEROS(arena, const DegreeGroup *, model.block_keys.count);
	model.colour_totals = ARENA_ZEROS(arena, int, model.colours.count);
	for (int i = model.group_count - 1; i >= 0; i--)
	{
		DegreeGroup *group = &model.groups[i];

		host_check_cancel();
		group->blocks =
			ARENA_ARRAY(arena, BlockStubs, MIN_OF(group->colour_count, model.block_keys.count));
		add_stubs(&model, group, block_of_colour, latest);
	}
	return model;
}
