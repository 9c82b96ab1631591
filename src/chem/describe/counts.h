/* Counts of atoms and of groups, each by RDKit's definition. */
#ifndef MOTIF_COUNTS_H
#define MOTIF_COUNTS_H

#include "chem/describe/description.h"

extern int describe_charge(Description *description);
extern int describe_heavy_atom_count(Description *description); /* without any "*" */
extern int describe_total_atom_count(Description *description); /* with all hydrogens */
extern int describe_heteroatom_count(Description *description);
extern double describe_fraction_csp3(Description *description);

/* Of hydrogen bonds. */
extern int describe_donor_count(Description *description);
extern int describe_acceptor_count(Description *description);

/* The rule of five's: hydrogens on nitrogen and oxygen, and those atoms themselves. */
extern int describe_lipinski_donor_count(Description *description);
extern int describe_lipinski_acceptor_count(Description *description);

extern int describe_rotatable_bond_count(Description *description);
extern int describe_amide_bond_count(Description *description);

#endif
