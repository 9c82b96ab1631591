/* Single pages of a motif index, and its metapage. */
#ifndef MOTIF_SLICES_PAGES_H
#define MOTIF_SLICES_PAGES_H

#include "pg/index/slices/format.h"

#include "storage/bufmgr.h"
#include "utils/rel.h"

extern void init_page(Page page, uint64 stamp);

/* Locks a block for writing, extending the index up to it if need be. */
extern Buffer lock_for_writing(Relation index, BlockNumber block);

extern void write_page(Relation index, const PageList *list, int page, const void *payload,
					   size_t size);

/* Writes items on consecutive pages; no item spans two. */
extern void write_array(Relation index, const PageList *list, int first_page, const void *items,
						int count, size_t item_size);

extern void report_unexpected_page(Relation index, BlockNumber block) __attribute__((noreturn));

/* Moves a pin, which may be InvalidBuffer, to a page that must have the stamp. */
extern const void *pin_page(Relation index, BlockNumber block, uint64 stamp, Buffer *pin);
extern void unpin(Buffer *pin);

extern void create_metapage(Relation index, ForkNumber fork, RowKind kind);
extern const Meta *lock_meta(Relation index, int mode, Buffer *buffer);

#endif
