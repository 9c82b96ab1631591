/* The SGROUP block of a V3000 molfile. */
#ifndef MOTIF_MOLFILE_SGROUPS_WRITE_H
#define MOTIF_MOLFILE_SGROUPS_WRITE_H

#include "chem/perceive/stereo_drawing.h"

typedef struct SgroupEntries
{
	const char **entries; /* each without the prefix of its lines */
	int count;
	int capacity;
} SgroupEntries;

/*
 * Brackets, zero-order bonds, and the arrangements that the drawing does not show.  Atoms from
 * "first_added" on are hydrogens that were drawn for it.  A bond is "scale" long in the file.
 */
extern SgroupEntries sgroup_entries(const Draft *draft, const StereoDrawing *drawing,
									int first_added, double scale);

#endif
