/* The SMARTS that explains a Morgan feature. */
#ifndef MOTIF_FINGERPRINT_MORGAN_ENVIRONMENT_H
#define MOTIF_FINGERPRINT_MORGAN_ENVIRONMENT_H

#include "fingerprint/morgan.h"

typedef struct EnvironmentWriter EnvironmentWriter;

extern EnvironmentWriter *environment_writer_create(const Draft *draft);

/*
 * Its first atom is the centre, and it asks of each atom what morgan_atom_codes() looks at.  The
 * text lasts until the next call.
 */
extern const char *morgan_environment_smarts(EnvironmentWriter *writer, MorganFeature feature);

#endif
