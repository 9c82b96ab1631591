/* The rings of a draft, and what each atom and bond knows of them. */
#ifndef MOTIF_RINGS_H
#define MOTIF_RINGS_H

#include "chem/draft.h"

extern bool find_rings(Draft *draft);

#endif
