/*
 * A reaction has three times the atoms of a drug, but no more bits.  So its molecules are signed
 * with fewer and smaller features than screen/signature.c gives a molecule, each hashed with its
 * role.  The three regions are:
 *
 * 1. subtrees and cycles by elements and bond kinds, which the forgiving match preserves;
 * 2. smaller ones as a SMARTS knows them, and the properties of atoms;
 * 3. the centre (signature_centre.c).
 *
 * Nothing is counted across molecules, so the first two also screen for sides that are matched
 * apart.  A row whose maps tell nothing for certain has all bits of the third.
 */
#include "react/search/signature.h"

#include "react/search/signature_centre.h"
#include "screen/features.h"

#define MAX_MOLECULE_FEATURES 65536
#define COUNTED_MOLECULES 4

/* Small features get a second bit, as a small query may have no others. */
#define DOUBLED_BONDS 2

#define SIGNED_PROPERTIES                                                                          \
	(PROPERTY(IS_AROMATIC) | PROPERTY(IS_CATION) | PROPERTY(IS_ANION) | PROPERTY(HAS_ISOTOPE) |    \
	 PROPERTY(HAS_NO_HYDROGEN) | PROPERTY(HAS_HYDROGEN) | PROPERTY(HAS_ONE_HYDROGEN) |             \
	 PROPERTY(HAS_TWO_HYDROGENS) | PROPERTY(IS_IN_RING) | PROPERTY(IS_IN_3_RING) |                 \
	 PROPERTY(IS_IN_5_RING))

typedef enum SideView
{
	VIEW_MOLECULE_COUNT,
	VIEW_ELEMENTS,
	VIEW_PROPERTIES,
	VIEW_FORGIVING,
	VIEW_TYPES,	   /* elements and aromaticity; single and aromatic bonds alike */
	VIEW_FAMILIES, /* likewise, with all halogens alike and aromaticity forgotten */
	SIDE_VIEW_COUNT,
} SideView;

typedef struct ReactionSigner
{
	Arena *arena;
	BitRegion forgiving;
	BitRegion strict;
	BitRegion centre;
	bool overflowed;

	/* Of the molecule at hand. */
	ReactionRole role;
	Features features;
	Cycles cycles;
} ReactionSigner;

static ReactionSigner
start_signer(uint8_t *bits, int word_count, Arena *arena)
{
	int strict_at = 8 * reaction_forgiving_words(word_count);
	int centre_at = 8 * (word_count * 11 / 16);
	int size = 8 * word_count;

	memset(bits, 0, size);
	return (ReactionSigner){arena,
							{bits, 8 * strict_at},
							{bits + strict_at, 8 * (centre_at - strict_at)},
							{bits + centre_at, 8 * (size - centre_at)}};
}

static uint64_t
seed_of(ReactionRole role, SideView view)
{
	return hash_mix(1 + role * SIDE_VIEW_COUNT + view);
}

static void
mark_twice(BitRegion region, uint64_t feature)
{
	region_mark(region, feature);
	region_mark(region, hash_mix(feature));
}

static void
sign_view(ReactionSigner *signer, SideView view, const LabelledGraph *graph, int max_bonds)
{
	BitRegion region = view == VIEW_FORGIVING ? signer->forgiving : signer->strict;
	uint64_t seed = seed_of(signer->role, view);
	Features *features = &signer->features;
	int subtree_count;

	features->count = 0;
	find_subtrees(graph, max_bonds, false, features);
	subtree_count = features->count;
	add_cycles(graph, &signer->cycles, features);
	for (int i = 0; i < features->count; i++)
	{
		region_mark(region, features->items[i] + seed);
		if (feature_size(features->items[i]) <= DOUBLED_BONDS || i >= subtree_count)
			region_mark(region, (features->items[i] + seed) * 0x9e3779b97f4a7c15);
	}
	signer->overflowed |= features->overflowed;
}

static void
sign_atoms(const ReactionSigner *signer, const Invariants *invariants)
{
	uint64_t element_seed = seed_of(signer->role, VIEW_ELEMENTS);
	uint64_t property_seed = seed_of(signer->role, VIEW_PROPERTIES);
	uint32_t known[ELEMENT_COUNT] = {0};

	for (int atom = 0; atom < invariants->skeleton.graph->node_count; atom++)
	{
		int element = invariants->skeleton.elements[atom];
		uint32_t properties = invariants->properties[atom] & SIGNED_PROPERTIES & ~known[element];

		if (element == WILDCARD)
			continue;
		if (known[element] == 0)
			mark_twice(signer->forgiving, hash_chain(element_seed, element));
		known[element] |= properties | PROPERTY(PROPERTY_COUNT);
		for (; properties != 0; properties &= properties - 1)
			region_mark(signer->strict,
						hash_chain(property_seed, element << 8 | lowest_bit(properties)));
	}
}

static void
sign_strict_views(ReactionSigner *signer, const Invariants *invariants)
{
	const Graph *graph = invariants->skeleton.graph;
	uint8_t *types = ARENA_ARRAY(signer->arena, uint8_t, graph->node_count);
	uint8_t *families = ARENA_ARRAY(signer->arena, uint8_t, graph->node_count);
	uint8_t *orders = ARENA_ARRAY(signer->arena, uint8_t, graph->edge_count);

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		int element = invariants->skeleton.elements[atom];
		bool aromatic = invariants->properties[atom] & PROPERTY(IS_AROMATIC);
		bool aliphatic = invariants->properties[atom] & PROPERTY(IS_ALIPHATIC);

		types[atom] = (uint8_t) (element != WILDCARD && (aromatic || aliphatic)
									 ? element + aromatic * AROMATIC_TYPE
									 : 0);
		families[atom] = invariants->families[atom] == FAMILY_HALOGEN ? FLUORINE : element;
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
		orders[bond] = bond_set_order(invariants->bonds[bond]);
	sign_view(signer, VIEW_TYPES, &(LabelledGraph){graph, types, orders}, 3);
	sign_view(signer, VIEW_FAMILIES, &(LabelledGraph){graph, families, orders}, 2);
}

static void
sign_molecule(ReactionSigner *signer, ReactionRole role, const Invariants *invariants)
{
	const Skeleton *skeleton = &invariants->skeleton;
	Arena mark = *signer->arena;

	host_check_cancel();
	signer->role = role;
	sign_atoms(signer, invariants);
	if (skeleton->graph->edge_count == 0)
		return;
	signer->features = features_start(signer->arena, MAX_MOLECULE_FEATURES);
	signer->cycles = find_cycles(skeleton->graph, MAX_MOLECULE_FEATURES, signer->arena);
	signer->overflowed |= signer->cycles.overflowed;
	sign_view(signer, VIEW_FORGIVING,
			  &(LabelledGraph){skeleton->graph, skeleton->elements, skeleton->kinds}, 4);
	sign_strict_views(signer, invariants);
	arena_rewind(signer->arena, &mark);
}

static void
sign_count(const ReactionSigner *signer, ReactionRole role, int count)
{
	for (int i = 0; i < MIN_OF(count, COUNTED_MOLECULES); i++)
		region_mark(signer->forgiving, hash_chain(seed_of(role, VIEW_MOLECULE_COUNT), i));
}

static int *
shared_maps_of(const Reaction *reaction, const ReactionMolecule *member, Arena *arena)
{
	int *maps = ARENA_ARRAY(arena, int, member->molecule.atom_count);

	for (int atom = 0; atom < member->molecule.atom_count; atom++)
		maps[atom] = reaction_shared_map(reaction, member, atom);
	return maps;
}

void
reaction_signature(const Reaction *reaction, Arena *arena, uint8_t *bits, int word_count)
{
	ReactionSigner signer = start_signer(bits, word_count, arena);
	SignedMolecule *molecules = ARENA_ARRAY(arena, SignedMolecule, reaction->count);

	for (int i = 0; i < reaction->count; i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);

		molecules[i] = (SignedMolecule){reaction_role_of(reaction, i),
										invariants_of_molecule(&member.molecule, arena),
										shared_maps_of(reaction, &member, arena)};
		sign_molecule(&signer, molecules[i].role, &molecules[i].invariants);
	}
	for (int role = 0; role < REACTION_ROLES; role++)
		sign_count(&signer, role, reaction_role_count(reaction, role));
	if (reaction->shared_maps == 0 ||
		!sign_centre(molecules, reaction->count, reaction->shared_maps, arena, signer.centre))
		memset(signer.centre.bytes, 0xff, signer.centre.bit_count / 8);
	if (signer.overflowed)
		memset(bits, 0xff, (size_t) 8 * word_count);
}

static Invariants
invariants_of_query_part(const QueryMolecule *molecule, int part, Arena *arena)
{
	return invariants_of_part(&molecule->pattern.parts[part], &molecule->profile.parts[part],
							  arena);
}

/* Marks the recursive parts that an expression cannot do without. */
static void
mark_needed_parts(const AtomExprs *exprs, int number, bool *needed)
{
	const AtomExpr *expr = &exprs->items[number];

	host_check_stack();
	if (expr->kind == EXPR_RECURSIVE && !expr->negated)
		needed[expr->left] = true;
	if (expr->kind != EXPR_AND || !expr->has_recursion)
		return;
	mark_needed_parts(exprs, expr->left, needed);
	mark_needed_parts(exprs, expr->right, needed);
}

/* Returns the invariants of the whole pattern, which is its last part. */
static Invariants
sign_pattern(ReactionSigner *signer, const QueryMolecule *molecule)
{
	const Pattern *pattern = &molecule->pattern;
	int last = pattern->part_count - 1;
	bool *needed = ARENA_ZEROS(signer->arena, bool, pattern->part_count);
	Invariants whole = invariants_of_query_part(molecule, last, signer->arena);

	needed[last] = true;
	for (int part = last; part >= 0; part--)
	{
		Invariants invariants;

		if (!needed[part])
			continue;
		invariants = part == last ? whole : invariants_of_query_part(molecule, part, signer->arena);
		sign_molecule(signer, molecule->role, &invariants);
		for (int atom = 0; atom < pattern->parts[part].graph.node_count; atom++)
			mark_needed_parts(&pattern->exprs, pattern->parts[part].atoms[atom].expr, needed);
	}
	return whole;
}

void
reaction_query_signature(const ReactionQuery *query, Arena *arena, uint8_t *bits, int word_count)
{
	ReactionSigner signer = start_signer(bits, word_count, arena);
	SignedMolecule *molecules = ARENA_ARRAY(arena, SignedMolecule, query->count);

	for (int i = 0; i < query->count; i++)
	{
		const QueryMolecule *molecule = &query->molecules[i];

		molecules[i] =
			(SignedMolecule){molecule->role, sign_pattern(&signer, molecule), molecule->pairs};
	}
	for (int role = 0; role < REACTION_ROLES; role++)
		sign_count(&signer, role, query->role_counts[role]);
	sign_centre(molecules, query->count, query->pair_count, arena, signer.centre);
}
