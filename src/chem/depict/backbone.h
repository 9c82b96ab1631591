/* A polymer is drawn with its backbone level, and not with whichever chain is longest. */
#ifndef MOTIF_BACKBONE_H
#define MOTIF_BACKBONE_H

#include "chem/depict/alignment.h"

/* A zigzag through the largest bracket that two bonds cross.  Empty if that is no plain chain. */
extern Alignment backbone_alignment(const Draft *draft);

#endif
