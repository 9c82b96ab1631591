/* The GiST support functions that depend on the indexed type. */
#ifndef MOTIF_GIST_SUPPORT_H
#define MOTIF_GIST_SUPPORT_H

#include "pg/index/indexed_type.h"

extern Datum gist_compress(FunctionCallInfo fcinfo, const IndexedType *type);
extern Datum gist_consistent(FunctionCallInfo fcinfo, const IndexedType *type);
extern Datum gist_distance(FunctionCallInfo fcinfo, const IndexedType *type);

#endif
