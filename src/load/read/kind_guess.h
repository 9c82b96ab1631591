/* Whether a SMILES or CSV file holds molecules, reactions, transforms or patterns. */
#ifndef MOTIF_LOAD_KIND_GUESS_H
#define MOTIF_LOAD_KIND_GUESS_H

#include "load/read/column_guess.h"

/* As guess_columns(), for the kind that the file plainly holds, and else for molecules. */
extern Guess guess_kind_and_columns(Span text, Format format, const ReadOptions *options,
									Arena *arena);

#endif
