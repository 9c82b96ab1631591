/* What is known for certain about the atoms and bonds of a molecule, or of any match of a pattern.
 */
#ifndef MOTIF_INVARIANTS_H
#define MOTIF_INVARIANTS_H

#include "match/profile.h"

/* Classes of elements, for atom lists. */
typedef enum ElementFamily
{
	FAMILY_UNKNOWN,
	FAMILY_CARBON,
	FAMILY_DONOR, /* N, O and S */
	FAMILY_HALOGEN,
	FAMILY_EXOTIC, /* none of those, nor hydrogen or phosphorus */
	FAMILY_HETERO, /* not carbon or hydrogen, and no more is known */
} ElementFamily;

typedef enum Property
{
	IS_AROMATIC,
	IS_ALIPHATIC,
	IS_CATION,
	IS_ANION,
	HAS_ISOTOPE,
	HAS_NO_HYDROGEN,
	HAS_HYDROGEN,
	HAS_ONE_HYDROGEN,
	HAS_TWO_HYDROGENS,
	HAS_THREE_HYDROGENS,
	IS_IN_CHAIN,
	IS_IN_RING,
	IS_IN_TWO_RINGS,
	IS_IN_3_RING,
	IS_IN_4_RING,
	IS_IN_5_RING,
	IS_IN_7_RING,
	IS_IN_LARGE_RING,
	HAS_DEGREE_1,
	HAS_DEGREE_2,
	HAS_DEGREE_3_OR_MORE,
	HAS_1_CONNECTION,
	HAS_2_CONNECTIONS,
	HAS_3_CONNECTIONS,
	HAS_4_CONNECTIONS,
	HAS_VALENCE_2,
	HAS_VALENCE_3,
	HAS_VALENCE_4,
	HAS_VALENCE_5,
	HAS_VALENCE_6,
	PROPERTY_COUNT,
} Property;

#define PROPERTY(property) (1U << (property))

typedef struct Invariants
{
	Skeleton skeleton;

	uint8_t *families;
	uint32_t *properties;
	BondSet *bonds;
} Invariants;

extern Invariants invariants_of_molecule(const Molecule *molecule, Arena *arena);
extern Invariants invariants_of_part(const PatternPart *part, const PartProfile *profile,
									 Arena *arena);

#endif
