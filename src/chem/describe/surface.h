/* Surface areas in square ångströms, estimated without coordinates. */
#ifndef MOTIF_SURFACE_H
#define MOTIF_SURFACE_H

#include "chem/describe/description.h"

/* The polar surface of nitrogen and oxygen. */
extern double describe_tpsa(Description *description);

/* Labute's approximation of the van der Waals surface. */
extern double describe_labute_asa(Description *description);

#endif
