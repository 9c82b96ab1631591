/*
 * An expression's profile is the set of values that each fact may take: an AND intersects its
 * operands' sets, and an OR unites them.  That forgets which values go together, so "[NH2,OH]"
 * allows an oxygen with two hydrogens, which is too wide and so safe.  Bonds then narrow the atoms
 * at their ends: both ends of a ring bond are in a ring.
 */
#include "match/profile.h"

#define ALL_VALUES UINT32_MAX

static const Profile any_atom = {{{UINT64_MAX, UINT64_MAX}, {UINT64_MAX, UINT64_MAX}},
								 {ALL_VALUES, ALL_VALUES, ALL_VALUES, ALL_VALUES, ALL_VALUES,
								  ALL_VALUES, ALL_VALUES, ALL_VALUES}};

/* The codes of the values from "low" to "high". */
static uint32_t
trait_range(int64_t low, int64_t high)
{
	if (low > high)
		return 0;
	low = MIN_OF(MAX_OF(low, 0), TRAIT_LARGEST);
	high = MIN_OF(MAX_OF(high, 0), TRAIT_LARGEST);
	return (uint32_t) (low_bits((int) (high - low + 1)) << low);
}

static uint32_t
trait_values(const AtomExpr *leaf, int bias, int64_t least)
{
	int64_t low = (int64_t) leaf->left + bias;
	int64_t high = (int64_t) leaf->right + bias;

	if (!leaf->negated)
		return trait_range(low, high);
	return trait_range(least, low - 1) | trait_range(high + 1, UNBOUNDED);
}

/* SMARTS asks for single elements only, never for ranges of them. */
static void
narrow_types(Profile *profile, const AtomExpr *leaf)
{
	int element = leaf->left % AROMATIC_TYPE;

	for (int aromatic = 0; aromatic < 2; aromatic++)
	{
		uint64_t named[2] = {0, 0};

		if (leaf->fact == FACT_AROMATIC)
			named[0] = named[1] = leaf->left == aromatic ? UINT64_MAX : 0;
		else if (leaf->fact == FACT_ELEMENT || leaf->left / AROMATIC_TYPE == aromatic)
			bits_add(named, element);
		for (int word = 0; word < 2; word++)
			profile->elements[aromatic][word] = leaf->negated ? ~named[word] : named[word];
	}
}

static Profile
profile_of_range(const AtomExpr *leaf)
{
	static const uint8_t trait_after[FACT_COUNT] = {[FACT_TOTAL_HYDROGENS] = 1 + TRAIT_HYDROGENS,
													[FACT_DEGREE] = 1 + TRAIT_DEGREE,
													[FACT_CONNECTIONS] = 1 + TRAIT_CONNECTIONS,
													[FACT_RING_COUNT] = 1 + TRAIT_RING_COUNT,
													[FACT_SMALLEST_RING] = 1 + TRAIT_SMALLEST_RING,
													[FACT_VALENCE] = 1 + TRAIT_VALENCE,
													[FACT_ISOTOPE] = 1 + TRAIT_ISOTOPE};
	Profile profile = any_atom;
	uint32_t values = trait_values(leaf, 0, 0);

	if (leaf->fact == FACT_ELEMENT || leaf->fact == FACT_TYPE || leaf->fact == FACT_AROMATIC)
		narrow_types(&profile, leaf);
	else if (leaf->fact == FACT_CHARGE)
		profile.traits[TRAIT_CHARGE] = trait_values(leaf, TRAIT_CHARGE_BIAS, -UNBOUNDED);
	else if (leaf->fact == FACT_HYDROGENS && values != 0)
		profile.traits[TRAIT_HYDROGENS] = trait_range(lowest_bit(values), UNBOUNDED);
	else if (leaf->fact == FACT_RING_BONDS)
		profile.traits[TRAIT_RING_COUNT] = (values & 1) | (values > 1 ? ALL_VALUES << 1 : 0);
	else if (trait_after[leaf->fact] != 0)
		profile.traits[trait_after[leaf->fact] - 1] = values;
	return profile;
}

void
profile_intersect(Profile *profile, const Profile *other)
{
	for (int i = 0; i < 4; i++)
		profile->elements[i / 2][i % 2] &= other->elements[i / 2][i % 2];
	for (int trait = 0; trait < TRAIT_COUNT; trait++)
		profile->traits[trait] &= other->traits[trait];
}

static void
profile_unite(Profile *profile, const Profile *other)
{
	for (int i = 0; i < 4; i++)
		profile->elements[i / 2][i % 2] |= other->elements[i / 2][i % 2];
	for (int trait = 0; trait < TRAIT_COUNT; trait++)
		profile->traits[trait] |= other->traits[trait];
}

static void
forbid(Profile *profile, bool aromatic)
{
	profile->elements[aromatic][0] = profile->elements[aromatic][1] = 0;
}

/* Makes the facts of one atom agree with each other. */
static void
reconcile(Profile *profile)
{
	const uint64_t never_aromatic =
		bit_at(HYDROGEN) | bit_at(FLUORINE) | bit_at(CHLORINE) | bit_at(BROMINE) | bit_at(IODINE);
	uint32_t *count = &profile->traits[TRAIT_RING_COUNT];
	uint32_t *size = &profile->traits[TRAIT_SMALLEST_RING];

	profile->elements[true][0] &= ~never_aromatic;
	if (!profile_allows(profile, false) || (*count & *size & 1) == 0)
	{
		*count &= ~1U;
		*size &= ~1U;
	}
	else if (*count == 1 || *size == 1 || profile->traits[TRAIT_DEGREE] < 1U << 2)
	{
		*count = *size = 1;
		forbid(profile, true);
	}
}

static void
narrow_by_bond(Profile *atom, BondSet bond)
{
	if ((bond & ~BONDS_OF_KIND(BOND_AROMATIC)) == 0)
		forbid(atom, false);
	if ((bond & BONDS_IN_CHAINS) == 0)
		atom->traits[TRAIT_RING_COUNT] &= ~1U;
	reconcile(atom);
}

void
profile_propagate(const PatternPart *part, PartProfile *profile)
{
	for (int atom = 0; atom < part->graph.node_count; atom++)
		reconcile(&profile->atoms[atom]);
	for (int i = 0; i < part->graph.edge_count; i++)
	{
		Profile *from = &profile->atoms[part->graph.edges[i].from];
		Profile *to = &profile->atoms[part->graph.edges[i].to];
		BondSet *bond = &profile->bonds[i];

		if (from->traits[TRAIT_RING_COUNT] == 1 || to->traits[TRAIT_RING_COUNT] == 1)
			*bond &= BONDS_IN_CHAINS;
		*bond &= ~(BONDS_OF_KIND(BOND_AROMATIC) & BONDS_IN_CHAINS);
		if (!profile_allows(from, true) || !profile_allows(to, true))
			*bond &= ~BONDS_OF_KIND(BOND_AROMATIC);
		narrow_by_bond(from, *bond);
		narrow_by_bond(to, *bond);
	}
}

static PartProfile
profile_part(const PatternPart *part, const Profile *exprs, Arena *arena)
{
	const Graph *graph = &part->graph;
	PartProfile profile = {ARENA_ARRAY(arena, Profile, graph->node_count),
						   ARENA_ARRAY(arena, BondSet, graph->edge_count)};
	Arena mark = *arena;
	const int *block_of = graph_blocks(graph, arena).of_edge;

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		uint32_t enough = trait_range(graph_degree(graph, atom), UNBOUNDED);

		profile.atoms[atom] = exprs[part->atoms[atom].expr];
		profile.atoms[atom].traits[TRAIT_DEGREE] &= enough;
		profile.atoms[atom].traits[TRAIT_CONNECTIONS] &= enough;
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
		profile.bonds[bond] =
			part->bonds[bond].accepts & (block_of[bond] >= 0 ? BONDS_IN_RINGS : UINT16_MAX);
	arena_rewind(arena, &mark);
	profile_propagate(part, &profile);
	return profile;
}

PatternProfile
profile_pattern(const Pattern *pattern, Arena *arena)
{
	PatternProfile profile = {ARENA_ARRAY(arena, Profile, pattern->exprs.count),
							  ARENA_ZEROS(arena, PartProfile, pattern->part_count)};
	uint32_t ticks = 0;

	for (int i = 0; i < pattern->exprs.count; i++)
	{
		const AtomExpr *expr = &pattern->exprs.items[i];
		Profile *result = &profile.exprs[i];

		host_tick(&ticks);
		*result = expr->kind == EXPR_RANGE ? profile_of_range(expr) : any_atom;
		if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
		{
			*result = profile.exprs[expr->left];
			(expr->kind == EXPR_AND ? profile_intersect
									: profile_unite)(result, &profile.exprs[expr->right]);
		}
		else if (expr->kind == EXPR_RECURSIVE)
		{
			PartProfile *inner = &profile.parts[expr->left];

			if (inner->atoms == NULL)
				*inner = profile_part(&pattern->parts[expr->left], profile.exprs, arena);
			if (!expr->negated)
				*result = inner->atoms[0];
		}
	}
	profile.parts[pattern->part_count - 1] =
		profile_part(pattern_whole(pattern), profile.exprs, arena);
	return profile;
}

int
profile_element(const Profile *profile)
{
	uint64_t low = profile->elements[0][0] | profile->elements[1][0];
	uint64_t high = profile->elements[0][1] | profile->elements[1][1];
	uint64_t only = low != 0 ? low : high;

	if (only == 0 || (only & (only - 1)) != 0 || (low != 0 && high != 0))
		return WILDCARD;
	return lowest_bit(only) + (low != 0 ? 0 : 64);
}

BondKind
bond_set_kind(BondSet set)
{
	unsigned kinds = (set | set >> 8) & 0xff;

	if (kinds & COORDINATION_BONDS)
		kinds = (kinds & ~COORDINATION_BONDS) | 1U << BOND_DONATES;
	return kinds != 0 && (kinds & (kinds - 1)) == 0 ? (BondKind) lowest_bit(kinds) : BOND_NONE;
}

Skeleton
skeleton_of_part(const PatternPart *part, const PartProfile *profile, Arena *arena)
{
	const Graph *graph = &part->graph;
	Skeleton skeleton = {graph, ARENA_ARRAY(arena, uint8_t, graph->node_count),
						 ARENA_ARRAY(arena, uint8_t, graph->edge_count)};

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		int element = profile_element(&profile->atoms[atom]);
		bool may_be_plain = profile->atoms[atom].traits[TRAIT_ISOTOPE] & 1;
		bool usable = element < ELEMENT_COUNT && !(element == HYDROGEN && may_be_plain);

		skeleton.elements[atom] = (uint8_t) (usable ? element : WILDCARD);
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
		skeleton.kinds[bond] = bond_set_kind(profile->bonds[bond]);
	return skeleton;
}

static double
share_of(uint32_t values, const double *shares, int count)
{
	double sum = 0.002;

	for (int i = 0; i < count; i++)
		sum += (values >> i & 1) * shares[i];
	return sum;
}

double
profile_frequency(const Profile *profile)
{
	static const struct
	{
		int element;
		double shares[2];
	} common[] = {{CARBON, {0.35, 0.38}},	{NITROGEN, {0.06, 0.04}}, {OXYGEN, {0.11, 0.004}},
				  {SULFUR, {0.012, 0.005}}, {FLUORINE, {0.014, 0}},	  {CHLORINE, {0.009, 0}},
				  {BROMINE, {0.002, 0}}};
	static const double by_hydrogens[] = {0.46, 0.33, 0.14, 0.07};
	static const double by_degree[] = {0, 0.2, 0.46, 0.31, 0.03};
	static const double by_charge[] = {0.007, 0.985, 0.007};
	static const double by_ring_size[] = {0.4, 0, 0, 0.005, 0.002, 0.13, 0.45, 0.01};
	double share = 0.0005;

	for (int i = 0; i < 2 * COUNT_OF(common); i++)
		share += bits_have(profile->elements[i % 2], common[i / 2].element) *
				 common[i / 2].shares[i % 2];
	share *= share_of(profile->traits[TRAIT_HYDROGENS], by_hydrogens, COUNT_OF(by_hydrogens));
	share *= share_of(profile->traits[TRAIT_DEGREE], by_degree, COUNT_OF(by_degree));
	share *= share_of(profile->traits[TRAIT_CHARGE] >> (TRAIT_CHARGE_BIAS - 1), by_charge,
					  COUNT_OF(by_charge));
	if (profile_allows(profile, false))
		share *=
			share_of(profile->traits[TRAIT_SMALLEST_RING], by_ring_size, COUNT_OF(by_ring_size));
	return profile->traits[TRAIT_ISOTOPE] & 1 ? share : share / 1000;
}
