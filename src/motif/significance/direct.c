/*
 * Wernicke's direct method.  A class's expected count is a sum, over the ways to put nodes in its
 * places, of the share of all networks with these degrees in which those nodes induce it.
 *
 * That share has a factor for each node, its ways to spend stubs on the links of its place, and one
 * for each pair, the chance that no further link joins them.  Nodes are drawn in proportion to the
 * first, so only the second varies, and a rare class is estimated as closely as a common one.
 *
 * A concentration also needs the sum over all classes, which are too many to list.  Every connected
 * graph has a spanning tree, so the same is done for the trees, with the other pairs left to
 * chance.  With node labels even the trees are too many, so a few switched networks give that sum.
 */
#include "motif/significance/direct.h"

#include <math.h>

#include "base/assertion.h"
#include "base/progress.h"
#include "motif/sample/esa.h"
#include "motif/significance/degree_fit.h"
#include "motif/significance/switching.h"

#define FEWEST_DRAWS 64

/* The number of all subgraphs varies little between random networks. */
#define NETWORKS_FOR_TOTAL 10
#define SWITCHES_FOR_TOTAL 10

/* A small graph, ready for drawing nodes. */
typedef struct Template
{
	const DegreeModel *model;
	int size;
	uint64_t arcs;
	int order[SMALL_MAX_NODES]; /* of drawing */
	int label_count;
	int labels[SMALL_MAX_NODES]; /* by place: its label, numbered from 0 within the template */

	/* By place and far label. */
	int blocks[SMALL_MAX_NODES][SMALL_MAX_NODES];
	Stubs spent[SMALL_MAX_NODES][SMALL_MAX_NODES];
	Stubs chances[SMALL_MAX_NODES][SMALL_MAX_NODES]; /* of pairing, for stubs that are not spent */

	double *weights[SMALL_MAX_NODES]; /* by group, running sums */
	double pairings;				  /* its expected count, if nodes and links could repeat */
} Template;

/* The nodes in a template's places. */
typedef struct NodePlacement
{
	const Template *template;
	int size;
	uint64_t arcs;

	/* By place and far label. */
	const Stubs *fitness[SMALL_MAX_NODES][SMALL_MAX_NODES];
	Stubs left[SMALL_MAX_NODES][SMALL_MAX_NODES]; /* what the links among them have not taken */
} NodePlacement;

static DegreeModel
fitted_model(const LinkGraph *graph, Arena *arena)
{
	DegreeModel model = degree_model_of(graph, arena);

	degree_model_fit(&model);
	return model;
}

static Template
template_start(const DegreeModel *model, int size, Arena *arena)
{
	Template template = {model, size};

	for (int place = 0; place < size; place++)
		template.weights[place] = ARENA_ARRAY(arena, double, model->group_count);
	return template;
}

static int
count_equal(const int *items, int count, int value)
{
	int equal = 0;

	for (int i = 0; i < count; i++)
		equal += items[i] == value;
	return equal;
}

/* Returns in how many ways a node with this label and stubs of these colours can be chosen. */
static double
weigh_groups(const DegreeModel *model, int label, const int *colours, int count, double *weights)
{
	double total = 0;

	host_check_cancel();
	for (int i = 0; i < model->group_count; i++)
	{
		const DegreeGroup *group = &model->groups[i];
		double ways = group->label == label ? group->node_count : 0;

		for (int j = 0; j < count && ways > 0; j++)
			ways *= degree_group_stubs(group, colours[j]) - count_equal(colours, j, colours[j]);
		weights[i] = total += ways;
	}
	return total;
}

static int
label_at(const SmallLabels *labels, int place)
{
	return labels != NULL ? labels->nodes[place] : NO_LABEL;
}

static int
colour_between(const DegreeModel *model, uint64_t arcs, const SmallLabels *labels, int from, int to)
{
	LinkBundles bundles = bundles_of_kind(link_in_arcs(arcs, from, to));

	if (labels != NULL && bundles.out != NO_EDGE)
		bundles.out = labels->bundles[from][to];
	if (labels != NULL && bundles.in != NO_EDGE)
		bundles.in = labels->bundles[to][from];
	return degree_model_colour(model,
							   (LinkColour){bundles, label_at(labels, from), label_at(labels, to)});
}

/* The chance that given stubs are paired as the links of a small graph say. */
static double
chance_of_links(const DegreeModel *model, int size, uint64_t arcs, const SmallLabels *labels)
{
	int taken[SMALL_MAX_NODES * SMALL_MAX_NODES];
	int count = 0;
	double chance = 1;

	for (int a = 0; a < size; a++)
	{
		for (int b = 0; b < a; b++)
		{
			int partners;
			int far;

			if (link_in_arcs(arcs, a, b) == LINK_NONE)
				continue;
			far = colour_between(model, arcs, labels, b, a);
			taken[count++] = colour_between(model, arcs, labels, a, b);
			partners = far < 0 ? 0 : model->colour_totals[far] - count_equal(taken, count, far);
			if (partners <= 0)
				return 0;
			chance /= partners;
			taken[count++] = far;
		}
	}
	return chance;
}

/* The places with most links draw first, or the others would use up the hubs that they need. */
static void
order_places(Template *template)
{
	int count = 0;

	for (int links = template->size - 1; links > 0; links--)
	{
		for (int place = 0; place < template->size; place++)
		{
			int own = 0;

			for (int other = 0; other < template->size; other++)
				own += link_in_arcs(template->arcs, place, other) != LINK_NONE;
			if (own == links)
				template->order[count++] = place;
		}
	}
}

static void
find_blocks(Template *template, const SmallLabels *labels)
{
	template->label_count = 0;
	for (int far = 0; far < template->size; far++)
	{
		int first = 0;

		while (label_at(labels, first) != label_at(labels, far))
			first++;
		template->labels[far] = first == far ? template->label_count++ : template->labels[first];
		for (int place = 0; place < template->size; place++)
			template->blocks[place][template->labels[far]] =
				degree_model_block(template->model, label_at(labels, place), label_at(labels, far));
	}
}

static Stubs
chances_left(const Template *template, int place, int far)
{
	int block = template->blocks[place][far];
	Stubs unspent;

	if (block < 0)
		return (Stubs){0};
	unspent = template->model->blocks[block].total;
	for (int other = 0; other < template->size; other++)
	{
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS && template->blocks[other][far] == block;
			 kind++)
			unspent.of[kind] -= template->spent[other][far].of[kind];
	}
	return pairing_chances(&unspent, template->labels[place] == far);
}

/* Returns in how many ways a node can be chosen for the place, with stubs for its links. */
static double
weigh_place(Template *template, const SmallLabels *labels, int place)
{
	int colours[SMALL_MAX_NODES];
	int count = 0;

	memset(template->spent[place], 0, sizeof(template->spent[place]));
	for (int other = 0; other < template->size; other++)
	{
		LinkKind kind = link_in_arcs(template->arcs, place, other);

		if (kind == LINK_NONE)
			continue;
		template->spent[place][template->labels[other]].of[kind]++;
		colours[count++] = colour_between(template->model, template->arcs, labels, place, other);
	}
	return weigh_groups(template->model, label_at(labels, place), colours, count,
						template->weights[place]);
}

static void
template_set(Template *template, const ClassTable *table, int number)
{
	SmallLabels storage;
	const SmallLabels *labels = class_table_labels(table, number, &storage);

	template->arcs = table->classes[number].arcs;
	template->pairings = chance_of_links(template->model, template->size, template->arcs, labels) /
						 table->classes[number].automorphism_count;
	find_blocks(template, labels);
	for (int place = 0; place < template->size; place++)
		template->pairings *= weigh_place(template, labels, place);
	for (int place = 0; place < template->size; place++)
	{
		for (int far = 0; far < template->label_count; far++)
			template->chances[place][far] = chances_left(template, place, far);
	}
	order_places(template);
}

/* The group whose stretch of the running sums has that point. */
static int
group_at(const double *weights, int group_count, double point)
{
	int high = group_count - 1;
	int low = 0;

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (weights[middle] <= point)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/*
 * Draws a node for a place, other than one each of the "taken" groups, which ascend.  Returns the
 * share of the place's weight that was left to draw from.
 */
static double
draw_group(const Template *template, int place, double fraction, const int *taken, int taken_count,
		   int *group)
{
	const DegreeModel *model = template->model;
	const double *weights = template->weights[place];
	double total = weights[model->group_count - 1];
	double starts[SMALL_MAX_NODES];
	double widths[SMALL_MAX_NODES];
	double left = total;
	double point;

	for (int i = 0; i < taken_count; i++)
	{
		starts[i] = taken[i] > 0 ? weights[taken[i] - 1] : 0;
		widths[i] = (weights[taken[i]] - starts[i]) / model->groups[taken[i]].node_count;
		left -= widths[i];
	}
	point = fraction * left;
	for (int i = 0; i < taken_count; i++)
		point += point >= starts[i] ? widths[i] : 0;
	*group = group_at(weights, model->group_count, point);

	/* Rounding can leave a sliver where nothing is left. */
	if (point >= total ||
		count_equal(taken, taken_count, *group) == model->groups[*group].node_count)
		return 0;
	return left / total;
}

/* Returns the product of their fitness. */
static double
spend_stubs(NodePlacement *placement, int place, const DegreeGroup *group)
{
	const Template *template = placement->template;
	double fitness = 1;

	for (int far = 0; far < template->label_count; far++)
	{
		const BlockStubs *own = degree_group_block(group, template->blocks[place][far]);
		const Stubs *spent = &template->spent[place][far];

		placement->fitness[place][far] = &own->fitness;
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		{
			placement->left[place][far].of[kind] = own->stubs.of[kind] - spent->of[kind];
			for (int i = 0; i < spent->of[kind]; i++)
				fitness *= own->fitness.of[kind];
		}
	}
	return fitness;
}

/*
 * Draws distinct nodes, and returns their weight.  Fitness weighs a draw but does not steer it:
 * among hubs it mostly cancels against the chance of no further link.
 */
static double
place_nodes(const Template *template, const double *fractions, NodePlacement *placement)
{
	int taken[SMALL_MAX_NODES];
	double weight = 1;

	placement->size = template->size;
	placement->arcs = template->arcs;
	placement->template = template;
	for (int step = 0; step < template->size && weight > 0; step++)
	{
		int place = template->order[step];
		int at = step;
		int group;

		weight *= draw_group(template, place, fractions[step], taken, step, &group);
		for (; at > 0 && taken[at - 1] > group; at--)
			taken[at] = taken[at - 1];
		taken[at] = group;
		weight *= spend_stubs(placement, place, &template->model->groups[group]);
	}
	return weight;
}

/* The odds that one of the nodes gets a further link of this kind to another. */
static inline double
link_odds(const NodePlacement *placement, int a, int b, LinkKind kind)
{
	LinkKind far = link_reversed(kind);
	int to_b = placement->template->labels[b];
	int to_a = placement->template->labels[a];

	return placement->left[a][to_b].of[kind] * placement->fitness[a][to_b]->of[kind] *
		   placement->left[b][to_a].of[far] * placement->fitness[b][to_a]->of[far] *
		   placement->template->chances[a][to_b].of[kind];
}

static inline double
sum_of_odds(const NodePlacement *placement, int a, int b)
{
	return 1 + link_odds(placement, a, b, LINK_OUT) + link_odds(placement, a, b, LINK_IN) +
		   link_odds(placement, a, b, LINK_MUTUAL);
}

static double
chance_of_no_further_link(const NodePlacement *placement)
{
	double odds = 1;

	for (int a = 0; a < placement->size; a++)
	{
		for (int b = 0; b < a; b++)
			odds *= sum_of_odds(placement, a, b);
	}
	return 1 / odds;
}

/* Kirchhoff's theorem: the determinant of the Laplacian without its last node. */
static double
count_spanning_trees(uint64_t arcs, int size)
{
	double matrix[SMALL_MAX_NODES][SMALL_MAX_NODES] = {0};
	double determinant = 1;

	for (int a = 0; a < size; a++)
	{
		for (int b = 0; b < size; b++)
		{
			matrix[a][b] -= link_in_arcs(arcs, a, b) != LINK_NONE;
			matrix[a][a] += link_in_arcs(arcs, a, b) != LINK_NONE;
		}
	}
	for (int pivot = 0; pivot < size - 1; pivot++)
	{
		determinant *= matrix[pivot][pivot];
		for (int a = pivot + 1; a < size - 1; a++)
		{
			for (int b = pivot + 1; b < size - 1; b++)
				matrix[a][b] -= matrix[a][pivot] * matrix[pivot][b] / matrix[pivot][pivot];
		}
	}
	return determinant;
}

/* Gives a pair a link of some kind, or none, by their odds.  Returns the sum of the odds. */
static double
draw_link(NodePlacement *placement, int a, int b, Random *random)
{
	double total = sum_of_odds(placement, a, b);
	double draw = random_fraction(random) * total;

	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
	{
		draw -= link_odds(placement, a, b, kind);
		if (draw >= 0)
			continue;
		placement->arcs |= link_arcs(kind, a, b);
		placement->left[a][placement->template->labels[b]].of[kind]--;
		placement->left[b][placement->template->labels[a]].of[link_reversed(kind)]--;
		break;
	}
	return total;
}

/* Grows a tree into any graph that it spans.  Returns the weight that counts each graph once. */
static double
draw_other_links(NodePlacement *placement, Random *random)
{
	uint64_t tree = placement->arcs;
	double weight = 1;

	for (int a = 0; a < placement->size; a++)
	{
		for (int b = 0; b < a; b++)
			weight *=
				link_in_arcs(tree, a, b) == LINK_NONE ? draw_link(placement, a, b, random) : 1;
	}
	if (placement->arcs == tree)
		return weight;
	return weight / count_spanning_trees(placement->arcs, placement->size);
}

/* Fractions that advance by the roots of primes fill the cube more evenly than random ones. */
static double
expected_count(const Template *template, double draws, bool is_spanning, Random *random)
{
	static const int primes[SMALL_MAX_NODES] = {2, 3, 5, 7, 11, 13, 17, 19};
	int64_t count = (int64_t) fmax(draws, FEWEST_DRAWS);
	double fractions[SMALL_MAX_NODES];
	double steps[SMALL_MAX_NODES];
	double sum = 0;

	for (int place = 0; place < template->size; place++)
	{
		fractions[place] = random_fraction(random);
		steps[place] = fmod(sqrt(primes[place]), 1);
	}
	for (int64_t draw = 0; template->pairings > 0 && draw < count; draw++)
	{
		NodePlacement placement;
		double weight = place_nodes(template, fractions, &placement);

		host_check_cancel();
		if (weight > 0 && is_spanning)
			weight *= draw_other_links(&placement, random);
		if (weight > 0)
			sum += weight * chance_of_no_further_link(&placement);
		for (int place = 0; place < template->size; place++)
		{
			fractions[place] += steps[place];
			fractions[place] -= fractions[place] >= 1;
		}
	}
	return template->pairings * sum / (double) count;
}

/* Fills a table with the trees of up to "size" nodes.  Returns the first that has that many. */
static int
list_trees(const DegreeModel *model, int size, ClassTable *trees)
{
	MotifClass tree = {.node_count = 1};

	for (int next = 0;; tree = trees->classes[next++])
	{
		if (tree.node_count == size)
			return next - 1;
		for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		{
			for (int place = 0; model->blocks[0].total.of[kind] > 0 && place < tree.node_count;
				 place++)
				class_table_lookup(trees, tree.node_count + 1,
								   tree.arcs | link_arcs(kind, place, tree.node_count));
		}
	}
}

/* Of all classes together, in a graph without node labels.  Edge labels hardly change it. */
static double
expected_total(LinkGraph graph, int size, double samples, Random *random, Arena *arena)
{
	ClassTable *trees = class_table_create(NULL, arena);
	DegreeModel model;
	Template template;
	double pairings = 0;
	double total = 0;
	int first;

	ASSERT(graph.node_labels == NULL);
	graph.bundles = NULL;
	model = fitted_model(&graph, arena);
	template = template_start(&model, size, arena);
	first = list_trees(&model, size, trees);
	class_table_close(trees);
	for (int i = first; i < trees->class_count; i++)
	{
		template_set(&template, trees, i);
		pairings += template.pairings;
	}
	for (int i = first; i < trees->class_count; i++)
	{
		template_set(&template, trees, i);
		total += expected_count(&template, samples * template.pairings / pairings, true, random);
	}
	return total;
}

static double
switched_total(const LinkGraph *graph, int size, Random *random, Arena *arena)
{
	Switcher switcher = switcher_start(graph, true, arena);
	double total = 0;

	for (int i = 0; i < NETWORKS_FOR_TOTAL; i++)
	{
		Arena mark = *arena;
		LinkGraph switched;

		switcher_run(&switcher, SWITCHES_FOR_TOTAL, random, NULL);
		switched = switcher_graph(&switcher, arena);
		total += esa_estimate_total(&switched, size, random);
		arena_rewind(arena, &mark);
	}
	return total / NETWORKS_FOR_TOTAL;
}

double *
significance_direct(const LinkGraph *graph, int size, int64_t samples, Random *random,
					const ClassTable *table)
{
	double *expected = ARENA_ZEROS(table->arena, double, table->class_count);
	Progress progress = progress_start("motif_significance");
	DegreeModel model = fitted_model(graph, table->arena);
	Template template = template_start(&model, size, table->arena);
	double total = 0;

	for (int i = 0; i < table->class_count; i++)
	{
		progress_update(&progress, i, table->class_count);
		if (table->classes[i].count == 0)
			continue;
		template_set(&template, table, i);
		expected[i] =
			expected_count(&template, (double) samples / table->class_count, false, random);
		total += expected[i];
	}
	if (total > 0 && graph->node_labels != NULL)
		total = fmax(total, switched_total(graph, size, random, table->arena));
	else if (total > 0)
		total = fmax(total, expected_total(*graph, size, (double) samples, random, table->arena));
	for (int i = 0; total > 0 && i < table->class_count; i++)
		expected[i] /= total;
	progress_finish(&progress);
	return expected;
}
