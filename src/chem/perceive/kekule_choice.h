/* Rings that are written aromatic but are not, whose Kekulé forms are different molecules. */
#ifndef MOTIF_KEKULE_CHOICE_H
#define MOTIF_KEKULE_CHOICE_H

#include "chem/draft.h"

extern void choose_kekule_form(Draft *draft);

#endif
