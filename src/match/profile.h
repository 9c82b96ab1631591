/*
 * Bounds on what a pattern's atoms and bonds can match.  They may be too wide, never too narrow,
 * so search plans and screens can rely on them.
 */
#ifndef MOTIF_PROFILE_H
#define MOTIF_PROFILE_H

#include "match/pattern.h"

/* The facts that a profile follows, beside the atom's type. */
typedef enum Trait
{
	TRAIT_HYDROGENS, /* all of them: the SMARTS "H" */
	TRAIT_CHARGE,	 /* plus TRAIT_CHARGE_BIAS */
	TRAIT_DEGREE,
	TRAIT_CONNECTIONS,
	TRAIT_RING_COUNT,
	TRAIT_SMALLEST_RING,
	TRAIT_VALENCE,
	TRAIT_ISOTOPE,
	TRAIT_COUNT,
} Trait;

#define TRAIT_CHARGE_BIAS 16

/* Values beyond the 32 of a trait count as the nearest one. */
#define TRAIT_LARGEST 31

typedef struct Profile
{
	uint64_t elements[2][2]; /* aliphatic, aromatic: a bit for each element */
	uint32_t traits[TRAIT_COUNT];
} Profile;

typedef struct PartProfile
{
	Profile *atoms;
	BondSet *bonds;
} PartProfile;

typedef struct PatternProfile
{
	Profile *exprs;
	PartProfile *parts;
} PatternProfile;

extern PatternProfile profile_pattern(const Pattern *pattern, Arena *arena);

/* Narrows a part's profile by what its graph implies, such as degrees and rings. */
extern void profile_propagate(const PatternPart *part, PartProfile *profile);

extern void profile_intersect(Profile *profile, const Profile *other);

/* The element if only one is possible, otherwise WILDCARD. */
extern int profile_element(const Profile *profile);

/* The kind if only one is possible, otherwise BOND_NONE.  COORDINATION_BONDS are BOND_DONATES. */
extern BondKind bond_set_kind(BondSet set);

/* The same, but single and aromatic bonds are all BOND_SINGLE. */
static inline BondKind
bond_set_order(BondSet set)
{
	BondSet plain = BONDS_OF_KIND(BOND_SINGLE) | BONDS_OF_KIND(BOND_AROMATIC);

	return set != 0 && (set & ~plain) == 0 ? BOND_SINGLE : bond_set_kind(set);
}

extern Skeleton skeleton_of_part(const PatternPart *part, const PartProfile *profile, Arena *arena);

/* A rough share of the atoms in organic molecules that fit. */
extern double profile_frequency(const Profile *profile);

static inline bool
profile_allows(const Profile *profile, bool aromatic)
{
	return (profile->elements[aromatic][0] | profile->elements[aromatic][1]) != 0;
}

#endif
