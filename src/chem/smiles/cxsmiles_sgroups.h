/* The CXSMILES fields for structural groups, from just after their prefix. */
#ifndef MOTIF_CXSMILES_SGROUPS_H
#define MOTIF_CXSMILES_SGROUPS_H

#include "chem/draft.h"
#include "chem/smiles/scanner.h"

/* One item of "m:", such as "6:0.1.2". */
extern bool cxsmiles_read_multicentre(Scanner *scanner, Draft *draft);

/* All of an "Sg:", such as "n:1,2,3:n:ht". */
extern bool cxsmiles_read_bracket(Scanner *scanner, Draft *draft);

#endif
