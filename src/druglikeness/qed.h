/* The quantitative estimate of drug-likeness, from 0 to 1, as RDKit's qed. */
#ifndef MOTIF_QED_H
#define MOTIF_QED_H

#include "chem/describe/description.h"

extern double describe_qed(Description *description);

#endif
