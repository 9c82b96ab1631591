/*
 * A molecule that is being described.  Every descriptor is a function of one of these, which
 * unpacks the molecule and finds its rings only when asked, and only once.
 */
#ifndef MOTIF_DESCRIPTION_H
#define MOTIF_DESCRIPTION_H

#include "chem/molecule.h"

#define MAX_DESCRIPTOR_STEPS 200000000

typedef struct Description
{
	const Molecule *molecule;
	Arena *arena;
	bool is_unpacked;
	bool has_rings;
	Draft draft;
	uint16_t *classes; /* by atom: its AtomClass */
	int64_t steps;
} Description;

/* What the published definitions ask of a neighbour.  As in SMARTS, IS_C is aliphatic. */
typedef enum AtomClass
{
	IS_H = 1 << 0,
	IS_C = 1 << 1,
	IS_N = 1 << 2,
	IS_O = 1 << 3,
	IS_P = 1 << 4,
	IS_S = 1 << 5,
	IS_F = 1 << 6,
	IS_CL = 1 << 7,
	IS_BR = 1 << 8,
	IS_I = 1 << 9,
	IS_OTHER_ALIPHATIC = 1 << 10,
	IS_AROMATIC_C = 1 << 11,
	IS_AROMATIC_N = 1 << 12,
	IS_AROMATIC_O = 1 << 13,
	IS_AROMATIC_S = 1 << 14,
	IS_OTHER_AROMATIC = 1 << 15,

	IS_CARBON = IS_C | IS_AROMATIC_C,
	IS_NITROGEN = IS_N | IS_AROMATIC_N,
	IS_OXYGEN = IS_O | IS_AROMATIC_O,
	IS_SULFUR = IS_S | IS_AROMATIC_S,
	IS_HALOGEN = IS_F | IS_CL | IS_BR | IS_I,
	IS_AROMATIC = IS_AROMATIC_C | IS_AROMATIC_N | IS_AROMATIC_O | IS_AROMATIC_S | IS_OTHER_AROMATIC,
	IS_ALIPHATIC = IS_C | IS_N | IS_O | IS_P | IS_S | IS_HALOGEN | IS_OTHER_ALIPHATIC,
	IS_HEAVY = IS_ALIPHATIC | IS_AROMATIC,
} AtomClass;

/* Sets of bond kinds. */
enum
{
	BY_SINGLE = 1 << BOND_SINGLE,
	BY_DOUBLE = 1 << BOND_DOUBLE,
	BY_TRIPLE = 1 << BOND_TRIPLE,
	BY_AROMATIC = 1 << BOND_AROMATIC,
	BY_PLAIN = BY_SINGLE | BY_AROMATIC, /* the bond that a SMARTS leaves unwritten */
};

static inline Description
description_start(const Molecule *molecule, Arena *arena)
{
	return (Description){.molecule = molecule, .arena = arena};
}

extern Draft *description_draft(Description *description);
extern Draft *description_draft_with_rings(Description *description);

/* For work that is not linear in the molecule's size: lets a cancel in, and refuses too much. */
extern void description_spend(Description *description, int steps);

/* These two need description_draft() to have been called. */
static inline bool
link_is(const Description *description, const Link *link, unsigned kinds, unsigned classes)
{
	return (kinds >> description->draft.bonds[link->edge].kind & 1) &
		   ((description->classes[link->node] & classes) != 0);
}

static inline int
count_bonded(const Description *description, int atom, unsigned kinds, unsigned classes)
{
	int count = 0;

	for_each_link (link, &description->draft.graph, atom)
		count += link_is(description, link, kinds, classes);
	return count;
}

#endif
