/* Standard InChI, through the IUPAC library. */
#ifndef MOTIF_INCHI_H
#define MOTIF_INCHI_H

#include "base/helper_message.h"
#include "chem/molecule.h"

#define MAX_INCHI_ATOMS 1023

/* Gives NULL for what has no InChI: the empty molecule, or one with a "*". */
extern bool molecule_to_inchi(const Molecule *molecule, bool as_key, Arena *arena, Problem *problem,
							  const char **inchi);

/* For the reader too.  Both return false. */
extern bool report_missing_inchi_library(Problem *problem);
extern bool report_inchi_complaint(Problem *problem, ProblemKind kind, const HelperMessage *reply);

#endif
