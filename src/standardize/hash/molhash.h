/* The hashes of NextMove Software's MolHash: texts that molecules of one class share. */
#ifndef MOTIF_MOLHASH_H
#define MOTIF_MOLHASH_H

#include "base/text_buffer.h"
#include "chem/molecule.h"

/* Adds the hash of an unpacked molecule, which it spoils.  Reports to the draft on failure. */
typedef bool (*MolHash)(Draft *draft, TextBuffer *text);

/* By RDKit's name for it; NULL if there is none. */
extern MolHash molhash_named(const char *name);

#endif
