/* Kier and Hall's indices of branching and shape. */
#ifndef MOTIF_CONNECTIVITY_H
#define MOTIF_CONNECTIVITY_H

#include "chem/describe/description.h"

#define MAX_CHI_ORDER 4

/* Orders 0 to 4.  The "v" indices allow for an atom's inner electrons, and the "n" ones do not. */
extern double describe_chi_n(Description *description, int order);
extern double describe_chi_v(Description *description, int order);

extern double describe_hall_kier_alpha(Description *description);

/* Orders 1 to 3. */
extern double describe_kappa(Description *description, int order);

/* Flexibility. */
extern double describe_phi(Description *description);

#endif
