/*
 * Each mapping of each of a few small shapes sets two bits: one for its elements and bond kinds,
 * and one for how many mappings of that shape came before it.  The shapes are RDKit's (Landrum).
 */
#include "fingerprint/pattern_print.h"

#include "fingerprint/rdkit_hash.h"
#include "match/matcher.h"
#include "match/profile.h"

#define COUNTING_SALT 0xBEEF

static const char *const shape_texts[] = {
	"*~*",
	"*~*~*",
	"[R]~1~[R]~[R]~1",
	"*~*(~*)~*",
	"[R]~1[R]~[R]~[R]~1",
	"*~*~*(~*)~*",
	"[R]~1~[R]~[R]~[R]~[R]~1",
	"[R]~1~[R]~[R]~[R]~[R]~[R]~1",
	"[R](@[R])(@[R])~[R]~[R](@[R])(@[R])",
	"[R](@[R])(@[R])~[R]@[R]~[R](@[R])(@[R])",
	"*~[R](@[R])@[R](@[R])~*",
	"*~[R](@[R])@[R]@[R](@[R])~*",
	"*",
};

#define MAX_SHAPE_ATOMS 7

typedef struct CompiledShape
{
	Pattern pattern;
	PatternProfile profile;
	SearchPlan *plan;
	Matcher *matcher; /* NULL until the rest is whole */
} CompiledShape;

typedef struct ShapeHasher
{
	const Molecule *molecule;
	Graph graph;
	uint8_t *bond_bytes;
	uint8_t *bits;
	int bit_count;
	const Graph *shape;
	uint32_t number; /* of the shape, from 1 */
	uint32_t counter;
} ShapeHasher;

/* Every atom is labelled, so that a search visits every mapping. */
static const CompiledShape *
compiled_shape(int i)
{
	static CompiledShape shapes[COUNT_OF(shape_texts)];
	static Arena arena;
	CompiledShape *shape = &shapes[i];
	Problem problem;

	if (shape->matcher != NULL)
		return shape;
	if (arena.held == 0)
		arena_init(&arena, HOST_LASTING);
	pattern_from_smarts(shape_texts[i], &arena, &problem, &shape->pattern);
	for (int atom = 0; atom < shape->pattern.parts->graph.node_count; atom++)
		shape->pattern.parts->atoms[atom].label = atom + 1;
	shape->profile = profile_pattern(&shape->pattern, &arena);
	shape->plan = search_plan_compile(&shape->pattern, &shape->profile);
	shape->matcher = matcher_create(shape->plan);
	return shape;
}

static bool
hash_mapping(void *state, const int *atoms, int atom_count)
{
	ShapeHasher *hasher = state;
	uint32_t hash = hasher->number;

	host_check_cancel();
	hasher->counter = boost_combine(hasher->counter, COUNTING_SALT);
	bytes_add_bit(hasher->bits, fold_hash(hasher->counter, hasher->bit_count));
	for (int i = 0; i < atom_count; i++)
	{
		int element = molecule_fact(hasher->molecule, atoms[i], FACT_ELEMENT);

		if (element == WILDCARD)
			return true;
		hash = boost_combine(hash, element);
	}
	for (int i = 0; i < hasher->shape->edge_count; i++)
	{
		Edge edge = hasher->shape->edges[i];
		int bond = graph_find_edge(&hasher->graph, atoms[edge.from], atoms[edge.to]);

		hash = boost_combine(
			hash, rdkit_bond_type((BondKind) (hasher->bond_bytes[bond] & BOND_KIND_MASK)));
	}
	bytes_add_bit(hasher->bits, fold_hash(hash, hasher->bit_count));
	return true;
}

void
fill_pattern_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits, int bit_count)
{
	ShapeHasher hasher = {.molecule = molecule, .bit_count = bit_count};
	int mapping[MAX_SHAPE_ATOMS];

	hasher.bits = bits;
	hasher.graph = molecule_graph(molecule, arena, &hasher.bond_bytes);
	for (int i = 0; i < COUNT_OF(shape_texts); i++)
	{
		const CompiledShape *shape = compiled_shape(i);

		hasher.shape = &shape->pattern.parts->graph;
		hasher.number = i + 1;
		hasher.counter = hasher.number + hasher.shape->node_count + hasher.shape->edge_count;
		if (search_plan_may_match(shape->plan, molecule->bytes))
			matcher_visit_mappings(shape->matcher, molecule, mapping, hash_mapping, &hasher);
	}
}
