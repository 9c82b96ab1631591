/* Runs the loader's readers on bytes, in place of its messages and its server. */
#ifndef MOTIF_FUZZ_FILES_H
#define MOTIF_FUZZ_FILES_H

#include "fuzz.h"
#include "load/read/source.h"

extern int descriptor_of(Span bytes);

/* One of several sets of options for any number; for half of them, the defaults. */
extern ReadOptions options_numbered(unsigned number);

/* Checks each record.  Returns how many compounds were read, or -1 after a refusal. */
extern int check_file(Span bytes, const ReadOptions *options, Arena *arena);

#endif
