/* A qmol in RDKit's terms. */
#ifndef MOTIF_RDKIT_QMOL_MODEL_H
#define MOTIF_RDKIT_QMOL_MODEL_H

#include "chem/pickle/model.h"
#include "match/pattern.h"

/* Labels become atom maps.  Returns NULL, or the name of something that the model leaves out. */
extern const char *model_from_pattern(const Pattern *pattern, Arena *arena, Model *model);

/* The same for a SMARTS that is known to be good. */
extern const char *model_from_qmol(const char *smarts, Arena *arena, Model *model);

#endif
