/* Reading a whole index without trusting it, for motif_index_check. */
#ifndef MOTIF_SLICES_CHECK_H
#define MOTIF_SLICES_CHECK_H

#include "pg/index/slices/pending.h"
#include "pg/index/slices/segment_read.h"

extern void report_damage(Relation index, const char *detail) __attribute__((noreturn));

/* Each raises an error unless its part is sound. */
extern void check_meta(Relation index, const Meta *meta);

/* Visits the live rows too. */
extern void check_segment(Segment *segment, RowKind kind, RowVisitor visit, void *state);

#endif
