/* What differs between the operator classes: how values become rows, and scan keys conditions. */
#ifndef MOTIF_SLICES_ROW_TYPE_H
#define MOTIF_SLICES_ROW_TYPE_H

#include "pg/index/slices/format.h"

#include "access/skey.h"
#include "utils/relcache.h"

#include "screen/screen.h"

/* The one support function; it returns a RowType. */
#define ROW_TYPE_PROC 1

typedef enum ConditionKind
{
	CONDITION_SCREEN,
	CONDITION_WITHIN,  /* the row has no bits beyond "bits", or has all */
	CONDITION_SIMILAR, /* to "bits" */
} ConditionKind;

typedef struct Condition
{
	ConditionKind kind;
	Screen screen;
	const uint8_t *bits; /* as long as a row's */
	Measure measure;
	double threshold;
	int escape_bit; /* unless 0, a row that has it meets a CONDITION_WITHIN too */
} Condition;

typedef struct RowType
{
	int strategies; /* a bit for each that the class must have */

	/* The kind of a new index; for fingerprints, none. */
	RowKind first_kind;
	RowKind (*kind_of)(Datum value);

	/* Both raise an error if the value is of another kind than the index. */
	void (*fill_bits)(Datum value, RowKind kind, uint8_t *bits);
	Condition (*make_condition)(Relation index, const ScanKeyData *key, RowKind kind, Arena *arena);
} RowType;

extern const RowType *row_type_of(Relation index);

/* Fills a zeroed row. */
extern void fill_row(const RowType *type, RowKind kind, ItemPointer tid, Datum value, bool is_null,
					 IndexRow *row);

#endif
