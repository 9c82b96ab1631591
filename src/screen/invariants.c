#include "screen/invariants.h"

#define ONLY(value) (1U << (value))
#define AT_LEAST(value) (UINT32_MAX << (value))

/* An atom has a property if all values that its trait may take are among these. */
static const struct
{
	Trait trait;
	uint32_t values;
} definitions[PROPERTY_COUNT] = {
	[IS_CATION] = {TRAIT_CHARGE, AT_LEAST(TRAIT_CHARGE_BIAS + 1)},
	[IS_ANION] = {TRAIT_CHARGE, ~AT_LEAST(TRAIT_CHARGE_BIAS)},
	[HAS_ISOTOPE] = {TRAIT_ISOTOPE, AT_LEAST(1)},
	[HAS_NO_HYDROGEN] = {TRAIT_HYDROGENS, ONLY(0)},
	[HAS_HYDROGEN] = {TRAIT_HYDROGENS, AT_LEAST(1)},
	[HAS_ONE_HYDROGEN] = {TRAIT_HYDROGENS, ONLY(1)},
	[HAS_TWO_HYDROGENS] = {TRAIT_HYDROGENS, AT_LEAST(2)},
	[HAS_THREE_HYDROGENS] = {TRAIT_HYDROGENS, AT_LEAST(3)},
	[IS_IN_CHAIN] = {TRAIT_RING_COUNT, ONLY(0)},
	[IS_IN_RING] = {TRAIT_RING_COUNT, AT_LEAST(1)},
	[IS_IN_TWO_RINGS] = {TRAIT_RING_COUNT, AT_LEAST(2)},
	[IS_IN_3_RING] = {TRAIT_SMALLEST_RING, ONLY(3)},
	[IS_IN_4_RING] = {TRAIT_SMALLEST_RING, ONLY(4)},
	[IS_IN_5_RING] = {TRAIT_SMALLEST_RING, ONLY(5)},
	[IS_IN_7_RING] = {TRAIT_SMALLEST_RING, ONLY(7)},
	[IS_IN_LARGE_RING] = {TRAIT_SMALLEST_RING, AT_LEAST(8)},
	[HAS_DEGREE_1] = {TRAIT_DEGREE, ONLY(1)},
	[HAS_DEGREE_2] = {TRAIT_DEGREE, ONLY(2)},
	[HAS_DEGREE_3_OR_MORE] = {TRAIT_DEGREE, AT_LEAST(3)},
	[HAS_1_CONNECTION] = {TRAIT_CONNECTIONS, ONLY(1)},
	[HAS_2_CONNECTIONS] = {TRAIT_CONNECTIONS, ONLY(2)},
	[HAS_3_CONNECTIONS] = {TRAIT_CONNECTIONS, ONLY(3)},
	[HAS_4_CONNECTIONS] = {TRAIT_CONNECTIONS, AT_LEAST(4)},
	[HAS_VALENCE_2] = {TRAIT_VALENCE, ONLY(2)},
	[HAS_VALENCE_3] = {TRAIT_VALENCE, ONLY(3)},
	[HAS_VALENCE_4] = {TRAIT_VALENCE, ONLY(4)},
	[HAS_VALENCE_5] = {TRAIT_VALENCE, ONLY(5)},
	[HAS_VALENCE_6] = {TRAIT_VALENCE, ONLY(6)},
};

static uint32_t
properties_of(const Profile *profile)
{
	uint32_t properties = !profile_allows(profile, false) * PROPERTY(IS_AROMATIC) |
						  !profile_allows(profile, true) * PROPERTY(IS_ALIPHATIC);

#pragma GCC unroll 32
	for (int i = IS_CATION; i < PROPERTY_COUNT; i++)
		properties |=
			((profile->traits[definitions[i].trait] & ~definitions[i].values) == 0) * PROPERTY(i);
	return properties;
}

static ElementFamily
family_of(const Profile *profile)
{
	const uint64_t donors = bit_at(NITROGEN) | bit_at(OXYGEN) | bit_at(SULFUR);
	const uint64_t halogens =
		bit_at(FLUORINE) | bit_at(CHLORINE) | bit_at(BROMINE) | bit_at(IODINE);
	const uint64_t usual =
		bit_at(HYDROGEN) | bit_at(CARBON) | bit_at(PHOSPHORUS) | donors | halogens;
	uint64_t light = profile->elements[0][0] | profile->elements[1][0];
	uint64_t heavy = profile->elements[0][1] | profile->elements[1][1];

	if ((light & usual) == 0)
		return FAMILY_EXOTIC;
	if (heavy == 0 && light == bit_at(CARBON))
		return FAMILY_CARBON;
	if (heavy == 0 && (light & ~donors) == 0)
		return FAMILY_DONOR;
	if (heavy == 0 && (light & ~halogens) == 0)
		return FAMILY_HALOGEN;
	return (light & (bit_at(CARBON) | bit_at(HYDROGEN))) == 0 ? FAMILY_HETERO : FAMILY_UNKNOWN;
}

static Invariants
invariants_of_profiles(Skeleton skeleton, const PartProfile *profile, Arena *arena)
{
	int count = skeleton.graph->node_count;
	Invariants invariants = {skeleton, ARENA_ARRAY(arena, uint8_t, count),
							 ARENA_ARRAY(arena, uint32_t, count), profile->bonds};

	for (int atom = 0; atom < count; atom++)
	{
		invariants.families[atom] = family_of(&profile->atoms[atom]);
		invariants.properties[atom] = properties_of(&profile->atoms[atom]);
	}
	return invariants;
}

Invariants
invariants_of_part(const PatternPart *part, const PartProfile *profile, Arena *arena)
{
	return invariants_of_profiles(skeleton_of_part(part, profile, arena), profile, arena);
}

static uint32_t
only(int value)
{
	return ONLY(MIN_OF(MAX_OF(value, 0), TRAIT_LARGEST));
}

static Profile
exact_profile(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	Profile profile = {0};

	bits_add(profile.elements[atom->aromatic], atom->element);
	profile.traits[TRAIT_HYDROGENS] = only(draft_all_hydrogens(draft, i));
	profile.traits[TRAIT_CHARGE] = only(atom->charge + TRAIT_CHARGE_BIAS);
	profile.traits[TRAIT_DEGREE] = only(graph_degree(&draft->graph, i));
	profile.traits[TRAIT_CONNECTIONS] = only(draft_connections(draft, i));
	profile.traits[TRAIT_RING_COUNT] = only(atom->ring_count);
	profile.traits[TRAIT_SMALLEST_RING] = only(atom->smallest_ring);
	profile.traits[TRAIT_VALENCE] = only(atom->valence);
	profile.traits[TRAIT_ISOTOPE] = only(atom->isotope);
	return profile;
}

Invariants
invariants_of_molecule(const Molecule *molecule, Arena *arena)
{
	Draft *draft = ARENA_ARRAY(arena, Draft, 1);
	PartProfile profile;

	*draft = molecule_unpack(molecule, arena);
	profile = (PartProfile){ARENA_ARRAY(arena, Profile, draft->graph.node_count),
							ARENA_ARRAY(arena, BondSet, draft->graph.edge_count)};
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		profile.atoms[atom] = exact_profile(draft, atom);
	for (int i = 0; i < draft->graph.edge_count; i++)
		profile.bonds[i] = 1 << (draft->bonds[i].kind | draft->bonds[i].in_ring * BOND_IN_RING);
	return invariants_of_profiles(skeleton_of_draft(draft), &profile, arena);
}
