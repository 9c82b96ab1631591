/* Tetrahedral centres whose ligands all differ, whether or not their stereo is given. */
#ifndef MOTIF_STEREOCENTRES_H
#define MOTIF_STEREOCENTRES_H

#include "chem/describe/description.h"

/* By atom. */
extern const bool *find_stereocentres(Description *description);

extern int describe_stereocentre_count(Description *description);

#endif
