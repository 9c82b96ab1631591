/* What a query asks of a row's bits.  Both indexes test rows against these, whatever their type. */
#ifndef MOTIF_CONDITION_H
#define MOTIF_CONDITION_H

#include "pg/fingerprint/fingerprint_value.h"

#include "screen/screen.h"

typedef enum ConditionKind
{
	CONDITION_SCREEN,  /* the row passes "screen"; an empty one lets every row through */
	CONDITION_WITHIN,  /* the row has no bits beyond "bits" */
	CONDITION_SIMILAR, /* the row is similar to "bits" */
} ConditionKind;

typedef struct Condition
{
	ConditionKind kind;
	Screen screen;
	const uint8_t *bits;		 /* in whole words; with a screen, NULL or all that it asks for */
	FingerprintKind fingerprint; /* of the query; all zeros for signatures */
	Measure measure;
	const double *threshold; /* may be a setting, so that a cached condition follows it */
	int surplus;			 /* features of the query without a bit, which any row may share */
	int escape_bit;			 /* unless 0, a row that has it meets a CONDITION_WITHIN too */

	/* The bits decide the operator.  If not, a row with all bits meets a CONDITION_WITHIN too. */
	bool is_exact;
} Condition;

/* "size" is in bytes. */
extern bool condition_admits(const Condition *condition, const uint8_t *row, int size);

/* Whether it may admit one of the rows of which "bits" is the union. */
extern bool condition_admits_union(const Condition *condition, const uint8_t *bits, int size);

/* The similarity of two strings of bits, or for an inexact condition the most that it can be. */
static inline double
similarity_of_overlap(const Condition *condition, Overlap overlap)
{
	int surplus = condition->surplus;

	return similarity(
		condition->measure,
		(Overlap){overlap.first + surplus, overlap.second + surplus, overlap.common + surplus});
}

extern double similarity_to_row(const Condition *condition, const uint8_t *row, int size);

/* No row under the union is more similar than this. */
extern double similarity_to_union(const Condition *condition, const uint8_t *bits, int size);

#endif
