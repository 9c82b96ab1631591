/* The canonical form of small graphs, against its definition tried on every order. */
#include "unit.h"

#include "net/canon/small_canonical.h"

#define SPELLING_LENGTH (SMALL_MAX_NODES * (SMALL_MAX_NODES + 3))

typedef struct Trial
{
	int node_count;
	uint64_t arcs;
	SmallLabels labels;
	uint8_t best[SPELLING_LENGTH];
	int best_count;
	int seen[SMALL_MAX_NODES]; /* by place: the nodes that the best orders have there */
} Trial;

static int
bundle_rank(const Trial *trial, int source, int target)
{
	return trial->arcs & small_arc(source, target) ? trial->labels.bundles[source][target] + 1 : 0;
}

static void
spell(const Trial *trial, const uint8_t *order, uint8_t *spelling)
{
	memset(spelling, 0, SPELLING_LENGTH);
	for (int place = 0; place < trial->node_count; place++)
	{
		int node = order[place];

		for (int other = 0; other < trial->node_count; other++)
		{
			spelling[0] += other != node && bundle_rank(trial, node, other) > 0;
			spelling[1] += other != node && bundle_rank(trial, other, node) > 0;
		}
		spelling += 2;
		*spelling++ = trial->labels.nodes[node];
		*spelling++ = bundle_rank(trial, node, node);
		for (int earlier = 0; earlier < place; earlier++)
		{
			*spelling++ = bundle_rank(trial, order[earlier], node);
			*spelling++ = bundle_rank(trial, node, order[earlier]);
		}
	}
}

static void
try_orders(Trial *trial, uint8_t *order, int place, int used)
{
	uint8_t spelling[SPELLING_LENGTH];
	int comparison;

	for (int node = 0; node < trial->node_count; node++)
	{
		if (used >> node & 1)
			continue;
		order[place] = node;
		try_orders(trial, order, place + 1, used | 1 << node);
	}
	if (place < trial->node_count)
		return;
	spell(trial, order, spelling);
	comparison = memcmp(spelling, trial->best, SPELLING_LENGTH);
	if (comparison > 0)
	{
		memcpy(trial->best, spelling, SPELLING_LENGTH);
		memset(trial->seen, 0, sizeof(trial->seen));
		trial->best_count = 0;
	}
	trial->best_count += comparison >= 0;
	for (int i = 0; i < place && comparison >= 0; i++)
		trial->seen[i] |= 1 << order[i];
}

static void
check(Trial *trial, bool is_labelled)
{
	SmallForm form =
		small_canonical(trial->node_count, trial->arcs, is_labelled ? &trial->labels : NULL);
	unsigned long long arcs = trial->arcs;
	uint8_t order[SMALL_MAX_NODES];
	uint8_t spelling[SPELLING_LENGTH];

	try_orders(trial, order, 0, 0);
	spell(trial, form.nodes, spelling);
	expect(memcmp(spelling, trial->best, SPELLING_LENGTH) == 0, "order of %llx", arcs);
	expect(form.automorphism_count == trial->best_count, "automorphisms of %llx", arcs);
	for (int a = 0; a < trial->node_count; a++)
	{
		expect(form.places[form.nodes[a]] == a, "places of %llx", arcs);
		for (int b = 0; b < trial->node_count; b++)
		{
			expect((form.orbits[a] == form.orbits[b]) == (trial->seen[a] == trial->seen[b]),
				   "orbits of %llx", arcs);
			expect(!(form.arcs & small_arc(a, b)) ==
					   !(arcs & small_arc(form.nodes[a], form.nodes[b])),
				   "arcs of %llx", arcs);
		}
	}
}

/* Nodes of one kind behave alike, which makes for symmetry.  Circulants have it without twins. */
static Trial
random_trial(Random *random, int node_count, int label_count)
{
	Trial trial = {.node_count = node_count};
	int kind_count = 1 + random_below(random, node_count + 1);
	bool is_circulant = random_below(random, 4) == 0;
	bool is_directed = random_below(random, 2);
	uint64_t seed = random_next(random);

	for (int a = 0; a < node_count; a++)
	{
		trial.labels.nodes[a] = (int) (hash_chain(seed, 99 + a % kind_count) % label_count);
		for (int b = 0; b < node_count; b++)
		{
			int from = is_circulant ? (a + node_count - b) % node_count : a % kind_count;
			int to = is_circulant ? (b + node_count - a) % node_count : b % kind_count;
			uint64_t hash =
				hash_chain(seed, is_directed || from < to ? 8 * from + to : 8 * to + from);

			trial.arcs |= hash >> 63 ? small_arc(a, b) : 0;
			trial.labels.bundles[a][b] = (int) (hash % label_count);
		}
	}
	return trial;
}

static void
test_definition(Arena *arena)
{
	Random random = {1};

	(void) arena;
	for (int size = 1; size <= SMALL_MAX_NODES; size++)
	{
		for (int round = 0; round < rounds(size <= 5   ? 400
										   : size == 6 ? 100
										   : size == 7 ? 12
													   : 3);
			 round++)
		{
			int label_count = (int[]){1, 2, 1, 100}[round % 4];
			Trial trial = random_trial(&random, size, label_count);

			check(&trial, label_count > 1 || round % 8 == 0);
		}
	}
}

static uint64_t
arcs_of_code(int node_count, bool is_directed, int code)
{
	uint64_t arcs = 0;

	for (int a = 0; a < node_count; a++)
	{
		for (int b = 0; b < a; b++, code >>= 1 + is_directed)
			arcs |= (code & 1) * small_arc(a, b) | (code >> is_directed & 1) * small_arc(b, a);
	}
	return arcs;
}

/* The digest pins the form of every such graph.  If it changes, stored motifs no longer compare. */
static void
expect_classes(int node_count, bool is_directed, int class_count, uint64_t digest)
{
	int classes = 0;
	uint64_t hash = 0;

	for (int code = 0; code < 1 << (node_count * (node_count - 1) / (is_directed ? 1 : 2)); code++)
	{
		uint64_t arcs = arcs_of_code(node_count, is_directed, code);
		SmallForm form = small_canonical(node_count, arcs, NULL);

		classes += form.arcs == arcs;
		hash = hash_chain(hash, form.arcs);
	}
	expect(classes == class_count, "%d classes of %d nodes", classes, node_count);
	expect(hash == digest, "digest %llx of %d nodes", (unsigned long long) hash, node_count);
}

static void
test_classes(Arena *arena)
{
	(void) arena;
	expect_classes(4, true, 218, 0xec2797c1dbf1e8fa);
	expect_classes(6, false, 156, 0xe420c0e4624a5c3b);
}

static void
test_golden(Arena *arena)
{
	Random random = {2};
	uint64_t hash = 0;

	(void) arena;
	for (int round = 0; round < 4000; round++)
	{
		Trial trial = random_trial(&random, 5 + round % 4, 1 + round % 3);
		SmallForm form = small_canonical(trial.node_count, trial.arcs, &trial.labels);
		SmallLabels labels = small_labels_in_form(trial.node_count, &trial.labels, &form);

		hash = hash_chain(hash, form.arcs);
		for (int a = 0; a < trial.node_count; a++)
		{
			hash = hash_chain(hash_chain(hash, labels.nodes[a]), form.orbits[a]);
			for (int b = 0; b < trial.node_count; b++)
				hash = hash_chain(hash, labels.bundles[a][b]);
		}
	}
	expect(hash == 0xd05e0727fe99f93f, "digest %llx of labelled graphs", (unsigned long long) hash);
}

UNIT_SUITE(small_canonical)
{
	run_test("order, orbits and automorphisms are those of the definition", test_definition);
	run_test("there are 218 digraphs of 4 nodes and 156 graphs of 6", test_classes);
	run_test("labelled forms are those that are stored", test_golden);
}
