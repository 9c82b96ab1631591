/* From aromatic bonds to single and double ones. */
#ifndef MOTIF_KEKULIZE_H
#define MOTIF_KEKULIZE_H

#include "chem/draft.h"

/* Gives one double bond to each atom whose valence asks for it. */
extern bool kekulize(Draft *draft);

/* The same for an unpacked molecule, whose valences are known. */
extern void restore_kekule_form(Draft *draft);

#endif
