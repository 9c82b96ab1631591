/* The SMARTS that explains a Morgan feature. */
#ifndef MOTIF_FINGERPRINT_MORGAN_ENVIRONMENT_H
#define MOTIF_FINGERPRINT_MORGAN_ENVIRONMENT_H

#include "fingerprint/morgan.h"

/* Its first atom is the centre, and it asks of each atom what morgan_atom_codes() looks at. */
extern char *morgan_environment_smarts(const Draft *draft, MorganFeature feature);

#endif
