#include "motif/sample/edge_sampling.h"

#include "base/merge_sort.h"
#include "base/progress.h"
#include "motif/class_table.h"
#include "net/builder.h"
#include "net/canon/isomorphism.h"

#define MAX_DRAWN_CLASSES 500000
#define MAX_DRAWN_BYTES ((size_t) 1 << 30)

typedef struct Classifier
{
	const Network *network;
	bool is_labelled;
	DrawnClasses classes;

	/* Most draws are small enough for a table that remembers what it has canonicalised. */
	ClassTable *table;
	int *table_classes; /* by its numbers */
	int table_capacity;
} Classifier;

static int
class_of_motif(DrawnClasses *classes, const Network *motif)
{
	int known = classes->motifs.count;
	int number =
		string_table_add(&classes->motifs, (Span){(const char *) motif->bytes, motif->size});

	if (number < known)
		return number;
	if (number == MAX_DRAWN_CLASSES || classes->motifs.bytes > MAX_DRAWN_BYTES)
		host_refuse("sampling does not converge",
					"Its classes have passed the limit of 500000, or of 1 GB.");
	*ARENA_PUSH(classes->motifs.arena, classes->counts, known, classes->capacity) = 0;
	return number;
}

/* False if it has too many nodes, or parallel edges, whose bundle the network may lack. */
static bool
as_small_graph(const Network *network, const Draw *draw, uint64_t *arcs, SmallLabels *labels)
{
	if (draw->node_count > SMALL_MAX_NODES)
		return false;
	for (int place = 0; place < draw->node_count; place++)
		labels->nodes[place] = network_node_label(network, draw->nodes[place]);
	for (const DrawnEdge *edge = draw->edges; edge < draw->edges + draw->edge_count; edge++)
	{
		if (*arcs & small_arc(edge->source, edge->target))
			return false;
		*arcs |= small_arc(edge->source, edge->target);
		labels->bundles[edge->source][edge->target] = edge->label;
		if (!network->is_directed)
		{
			*arcs |= small_arc(edge->target, edge->source);
			labels->bundles[edge->target][edge->source] = edge->label;
		}
	}
	return true;
}

static int
copy_label(NetworkBuilder *builder, const Network *network, int label)
{
	return builder_label(builder, span_of(dictionary_string(&network->labels, label)));
}

static Network
finished(const NetworkBuilder *builder)
{
	Problem problem;
	Network network;

	if (!builder_finish(builder, builder->arena, &problem, &network))
		host_refuse("motif is too large", problem.detail);
	return network;
}

static Network
canonical_draw(const Classifier *classifier, const Draw *draw, Arena *arena)
{
	const Network *network = classifier->network;
	NetworkBuilder builder;
	Network drawn;

	builder_init(&builder, network->is_directed, arena);
	for (int place = 0; place < draw->node_count; place++)
	{
		builder_numbered_node(&builder, place);
		if (classifier->is_labelled)
			builder.node_labels[place] =
				copy_label(&builder, network, network_node_label(network, draw->nodes[place]));
	}
	for (const DrawnEdge *edge = draw->edges; edge < draw->edges + draw->edge_count; edge++)
		builder_edge(&builder, edge->source, edge->target,
					 copy_label(&builder, network, edge->label));
	drawn = finished(&builder);
	network_canonical(&drawn, &builder, arena);
	return finished(&builder);
}

static int
classify(Classifier *classifier, const Draw *draw, Arena *scratch)
{
	ClassTable *table = classifier->table;
	int known = table->class_count;
	SmallLabels labels = {{0}};
	uint64_t arcs = 0;
	Network motif;
	int number;

	if (!as_small_graph(classifier->network, draw, &arcs, &labels))
	{
		motif = canonical_draw(classifier, draw, scratch);
		return class_of_motif(&classifier->classes, &motif);
	}
	number =
		class_table_find(table, draw->node_count, arcs, classifier->is_labelled ? &labels : NULL);
	if (number == known)
	{
		motif = class_table_motif(table, number, scratch);
		*ARENA_PUSH(table->arena, classifier->table_classes, known, classifier->table_capacity) =
			class_of_motif(&classifier->classes, &motif);
	}
	/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the first number is a new one */
	return classifier->table_classes[number];
}

static void
draw_until_converged(Drawer *drawer, Classifier *classifier)
{
	DrawnClasses *classes = &classifier->classes;
	Progress progress = progress_start("sampling");

	for (int64_t streak = 0; streak < drawer->sampling.rounds; classes->total++)
	{
		StackArena stack;
		Draw draw;
		int number;

		host_check_cancel();
		draw_edges(drawer, &draw);
		number = classify(classifier, &draw, arena_on_stack(&stack));
		arena_release(&stack.arena);
		streak = classes->counts[number]++ > 0 ? streak + 1 : 0;
		progress_update(&progress, (double) streak, (double) drawer->sampling.rounds);
	}
}

DrawnClasses
sample_edge_sets(const Network *network, EdgeSampling sampling, Arena *arena)
{
	Classifier classifier = {
		network, sampling.is_labelled, {{arena}}, class_table_create(network, arena)};
	Drawer drawer;

	if (drawer_start(&drawer, network, sampling, arena))
		draw_until_converged(&drawer, &classifier);
	class_table_close(classifier.table);
	return classifier.classes;
}

static int
by_falling_count(uint64_t a, uint64_t b, const void *context)
{
	const int64_t *counts = context;

	return (counts[a] < counts[b]) - (counts[a] > counts[b]);
}

uint64_t *
drawn_class_order(const DrawnClasses *classes, Arena *arena)
{
	uint64_t *order = ARENA_ARRAY(arena, uint64_t, classes->motifs.count);

	for (int number = 0; number < classes->motifs.count; number++)
		order[number] = number;
	merge_sort(order, classes->motifs.count, by_falling_count, classes->counts, arena);
	return order;
}
