/*
 * All that the two indexes, motif_explain and the planner know about a type.
 *
 * An index keeps a string of bits for each row.  That is a signature, whose length the index
 * chooses, or a fingerprint, which brings its own.  A query becomes a Condition on those bits.  The
 * class's own operator verifies what passes, so it may mean anything that implies the condition.
 *
 * To index a new type, add a file to types/ that fills an IndexedType and ends in
 * DEFINE_INDEXED_TYPE.  In SQL, create its operator classes, and give the type motif_typanalyze and
 * its operators a selectivity function.  A descriptor is found through the class of the motif
 * access method, never by a name, so the type may be of any extension and in any schema.
 */
#ifndef MOTIF_INDEXED_TYPE_H
#define MOTIF_INDEXED_TYPE_H

#include "pg/index/condition.h"

#include "utils/relcache.h"

#include "pg/strategy.h"

/* The one support function of a class of the motif access method.  It returns an IndexedType. */
#define INDEXED_TYPE_PROC 1

/* The values of a column that ANALYZE kept. */
typedef struct ColumnSample
{
	int count;
	Datum *values;
	void *digest; /* from digest_sample() */
	double non_null_share;
} ColumnSample;

/* What no hit in the sample counts as.  Most such queries are far rarer than one in the sample. */
#define UNSEEN_HITS 0.1
#define NO_ESTIMATE (-1.0)

typedef struct IndexedType
{
	int strategies; /* a bit for each that an operator class must have */

	/* A type has one of these two.  The scheme changes whenever any value's signature does. */
	uint32 signature_scheme;
	FingerprintKind (*fingerprint_kind)(Datum value);

	/* Fills zeroed bits.  A fingerprint ignores "word_count", here and in make_condition(). */
	void (*fill_bits)(Datum value, uint8_t *bits, int word_count);

	/* It must admit every row for which the strategy's operator is true, or raises an error. */
	Condition (*make_condition)(Strategy strategy, Datum query, int word_count, Arena *arena);

	/* Optional: whether a query is so large that GiST should not even compare it with the last. */
	bool (*is_too_large_to_screen)(Datum query);

	/* Optional: whatever makes a pass over a sample quick.  It is cached with the sample. */
	void *(*digest_sample)(const ColumnSample *sample);

	/* How many of the sample's values the query finds, or NO_ESTIMATE.  It must be quick. */
	double (*estimate_hits)(const ColumnSample *sample, Strategy strategy, Datum query,
							Arena *arena);
} IndexedType;

extern const IndexedType *indexed_type_of_function(Oid support_function);

/* For an index of the motif access method. */
extern const IndexedType *indexed_type_of_index(Relation index);

/* The type on the left of a search operator, and its strategy.  NULL if no index serves it. */
extern const IndexedType *indexed_type_of_operator(Oid operator_oid, Strategy *strategy);

extern void warn_of_signature_scheme(Relation index);

/* The position of the i-th of "tried" items that are spread evenly over "count". */
static inline int
spread_position(int i, int tried, int count)
{
	return (int) ((int64) i * count / tried);
}

#endif
