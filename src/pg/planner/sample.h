/* The sample of a column that ANALYZE keeps, as the planner sees it. */
#ifndef MOTIF_SAMPLE_H
#define MOTIF_SAMPLE_H

#include "pg/index/indexed_type.h"

#include "utils/selfuncs.h"

/* Valid until the next call.  NULL if there is none, or the user may not see the column. */
extern const ColumnSample *sample_of(const VariableStatData *column, const IndexedType *type);

#endif
