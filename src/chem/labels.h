/* The text that a file shows in place of an atom: a molfile's alias, or a CXSMILES label. */
#ifndef MOTIF_LABELS_H
#define MOTIF_LABELS_H

#include "chem/annotation.h"

/* Applies R-groups and generic atoms, passes over names, and refuses abbreviations. */
extern bool apply_atom_labels(Draft *draft, AtomAnnotation *annotations);

#endif
