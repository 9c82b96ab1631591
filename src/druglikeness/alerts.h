/* The groups that count against a molecule's QED. */
#ifndef MOTIF_ALERTS_H
#define MOTIF_ALERTS_H

#include "chem/molecule.h"

/* Each kind of group counts once. */
extern int count_structural_alerts(const Molecule *molecule);

#endif
