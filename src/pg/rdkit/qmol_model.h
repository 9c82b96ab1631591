/* A qmol in RDKit's terms. */
#ifndef MOTIF_RDKIT_QMOL_MODEL_H
#define MOTIF_RDKIT_QMOL_MODEL_H

#include "chem/pickle/model.h"

/* The SMARTS must be good.  Returns NULL, or the name of something that the model leaves out. */
extern const char *model_from_qmol(const char *smarts, Arena *arena, Model *model);

#endif
