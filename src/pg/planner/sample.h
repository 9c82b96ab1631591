/* The sample of a column that ANALYZE keeps, as the planner sees it. */
#ifndef MOTIF_SAMPLE_H
#define MOTIF_SAMPLE_H

#include "pg/mol/mol_value.h"

#include "utils/selfuncs.h"

typedef struct ColumnSample
{
	int count;
	Datum *values;
	Summary *summaries; /* of molecules, side by side so that a pass over them is quick */
	double non_null_share;
} ColumnSample;

/* Valid until the next call.  NULL if there is none, or the user may not see the column. */
extern const ColumnSample *sample_of(const VariableStatData *column, bool of_molecules);

#endif
