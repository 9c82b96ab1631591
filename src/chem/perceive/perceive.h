/*
 * Perception: all that is worked out once, on input.  The chemistry is RDKit's.  Stored values hold
 * these results, so a change here is a change of format.
 */
#ifndef MOTIF_PERCEIVE_H
#define MOTIF_PERCEIVE_H

#include "chem/molecule.h"
#include "chem/perceive/output_order.h"

/* Runs each step of this folder, and finds the order in which to store the atoms. */
extern bool draft_perceive(Draft *draft, OutputOrder *output);

/* Perceives and packs. */
extern bool molecule_from_draft(Draft *draft, Molecule *molecule);

#endif
