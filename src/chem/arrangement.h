/*
 * Stereo that a Parity cannot hold: which ligand stands at which place of a shape.
 *
 *   square     0 to 3 go round it
 *   bipyramid  0 and 4 are the apices; seen from 0, places 1 to 3 run anticlockwise
 *   octahedron 0 and 5 are opposite; seen from 0, places 1 to 4 run anticlockwise
 *   axis       0 and 1 are at the first end, 2 and 3 at the second; seen from 0, the others run
 *              anticlockwise, so the torsion from 0 to 2 is positive
 *
 * An axis is that of an allene or of an atropisomer.  Turning a shape gives another list for the
 * same stereo, so lists are compared in their normal form, which is the least of them.
 */
#ifndef MOTIF_ARRANGEMENT_H
#define MOTIF_ARRANGEMENT_H

#include "base/host.h"

#define MAX_PLACES 6

/* Ligands that are no atoms.  They sort after all atoms, as a Parity expects. */
#define LIGAND_HYDROGEN (INT32_MAX - 1)
#define LIGAND_LONE_PAIR INT32_MAX

/* The numbers are stored. */
typedef enum StereoShape
{
	SHAPE_AXIS,
	SHAPE_SQUARE,
	SHAPE_BIPYRAMID,
	SHAPE_OCTAHEDRON,
	SHAPE_TETRAHEDRON, /* never stored: a Parity, while atoms are being ordered */
} StereoShape;

/* All are ints, so that two can be compared as lists. */
typedef struct Arrangement
{
	int shape;
	int ends[2];			 /* of an axis; the centre twice for any other shape */
	int ligands[MAX_PLACES]; /* LIGAND_LONE_PAIR at an empty place, and past the last */
} Arrangement;

extern const char *const shape_names[SHAPE_TETRAHEDRON + 1]; /* as in SMILES */

/* With all its places empty. */
extern Arrangement arrangement_empty(StereoShape shape, int first_end, int second_end);

extern int shape_place_count(StereoShape shape);
extern int shape_rotation_count(StereoShape shape);

/* The same stereo in another of its lists.  Rotations 0 and 1 of an axis keep its ends. */
extern Arrangement arrangement_rotated(const Arrangement *arrangement, int rotation);

extern Arrangement arrangement_mirrored(const Arrangement *arrangement);
extern Arrangement arrangement_renumbered(const Arrangement *arrangement, const int *numbers);
extern Arrangement arrangement_normal_form(const Arrangement *arrangement);
extern int arrangement_compare(const void *a, const void *b);

/* Whether two lists are the same stereo. */
extern bool arrangements_agree(const Arrangement *a, const Arrangement *b);

/*
 * The ways to put ligands on a shape, numbered from 0 as SMILES numbers them from 1.  The ligands
 * of "written" are in the order of the text.
 */
extern int shape_isomer_count(StereoShape shape);
extern Arrangement arrangement_isomer(const Arrangement *written, int isomer);

/* The most of its places, at one end, that hold one number.  Renumber by symmetry classes first. */
extern int arrangement_most_alike(const Arrangement *arrangement);

/* Whether so many ligands are alike that all its isomers have one normal form. */
extern bool arrangement_is_symmetric(const Arrangement *arrangement);

static inline bool
ligand_is_atom(int ligand)
{
	return ligand < LIGAND_HYDROGEN;
}

/* The atom that bears the ligand at a place. */
static inline int
arrangement_bearer(const Arrangement *arrangement, int place)
{
	return arrangement->ends[place >= 2];
}

#endif
