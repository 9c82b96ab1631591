/* The file that motif-dump writes.  It takes its name only when it is whole. */
#ifndef MOTIF_LOAD_OUTPUT_H
#define MOTIF_LOAD_OUTPUT_H

#include "base/lines.h"

/* "path" is NULL for standard output. */
extern void output_open(const char *path, bool is_gzipped, Arena *arena);
extern void output_write(Span text);
extern void output_finish(void);

/* Removes what was written, if it can.  A signal handler may call it. */
extern void output_discard(void);

#endif
