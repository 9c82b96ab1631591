/* Morgan (ECFP) fingerprints. */
#ifndef MOTIF_FINGERPRINT_MORGAN_H
#define MOTIF_FINGERPRINT_MORGAN_H

#include "chem/molecule.h"

#define MAX_MORGAN_RADIUS 16

/* The surroundings of an atom, up to that many bonds away. */
typedef struct MorganFeature
{
	uint32_t code;
	uint16_t atom;
	uint16_t radius;
} MorganFeature;

typedef struct MorganFeatures
{
	MorganFeature *items; /* by radius, and then by atom */
	int count;
} MorganFeatures;

/* The codes that ECFP starts from: element, neighbours, hydrogens, charge, mass and ring. */
extern uint32_t *morgan_atom_codes(const Draft *draft);

extern MorganFeatures find_morgan_features(const Draft *draft, const uint32_t *atom_codes,
										   int radius);

#endif
