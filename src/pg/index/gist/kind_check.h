/*
 * Refuses a fingerprint of another kind than a GiST index holds, so that the mistake shows at the
 * INSERT rather than at each later search.  No answer depends on this: a search passes unlike keys
 * on, and the operator raises its error if their rows are visible.
 */
#ifndef MOTIF_GIST_KIND_CHECK_H
#define MOTIF_GIST_KIND_CHECK_H

#include "pg/index/gist/key.h"

/* GiST does not say which column a key is for, so it may be any with this compress function. */
extern void require_kind_of_index(Relation index, Oid compress_function, Key key);

#endif
