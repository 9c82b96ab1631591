#include "pg/index/slices/row_type.h"

#include "access/genam.h"

#include "pg/mol/mol_value.h"
#include "pg/mol/screening.h"
#include "pg/net/search/screening.h"

PG_FUNCTION_INFO_V1(molgraph_row_type);
PG_FUNCTION_INFO_V1(fingerprint_row_type);
PG_FUNCTION_INFO_V1(netgraph_row_type);

#define SIGNATURE_KIND(scheme)                                                                     \
	{                                                                                              \
		.signature_scheme = (scheme), .word_count = DEFAULT_SIGNATURE_BYTES / 8                    \
	}

static RowKind
molgraph_kind(Datum value)
{
	return (RowKind) SIGNATURE_KIND(SIGNATURE_SCHEME);
}

/* In an index of another release's signatures, all bits is the one safe thing to write. */
static void
molgraph_bits(Datum value, RowKind kind, uint8_t *bits)
{
	if (kind.signature_scheme == SIGNATURE_SCHEME)
		sign_molgraph(molgraph_bytes(value), bits, kind.word_count);
	else
		memset(bits, 0xff, (size_t) 8 * kind.word_count);
}

static Condition
molgraph_condition(Relation index, const ScanKeyData *key, RowKind kind, Arena *arena)
{
	Strategy strategy = (Strategy) key->sk_strategy;
	MolQuery *query;

	if (kind.signature_scheme != SIGNATURE_SCHEME)
	{
		warn_of_signature_scheme(index);
		return (Condition){CONDITION_SCREEN};
	}
	query = query_parse(query_bytes(key->sk_argument, strategy), strategy, arena);
	query_prepare_for_index(query, kind.word_count);
	if (strategy == STRATEGY_WITHIN)
		return (Condition){CONDITION_WITHIN, .bits = query->signature};
	return (Condition){CONDITION_SCREEN, query->screen};
}

Datum
molgraph_row_type(PG_FUNCTION_ARGS)
{
	static const RowType type = {
		1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN | 1 << STRATEGY_PATTERN,
		SIGNATURE_KIND(SIGNATURE_SCHEME), molgraph_kind, molgraph_bits, molgraph_condition};

	PG_RETURN_POINTER(&type);
}

static RowKind
fingerprint_kind(Datum value)
{
	FingerprintKind kind = fingerprint_view(value).kind;

	return (RowKind){.fingerprint = kind, .word_count = WORDS_FOR_BITS(kind.bit_count)};
}

static void
fingerprint_bits(Datum value, RowKind kind, uint8_t *bits)
{
	Fingerprint fingerprint = fingerprint_view(value);

	require_alike(kind.fingerprint, fingerprint.kind);
	memcpy(bits, fingerprint.bits, fingerprint.size);
}

static Condition
fingerprint_condition(Relation index, const ScanKeyData *key, RowKind kind, Arena *arena)
{
	FingerprintQuery query = fingerprint_query((Strategy) key->sk_strategy, key->sk_argument);
	uint8_t *bits = ARENA_ZEROS(arena, uint8_t, 8 * kind.word_count);

	/* An index without a kind holds only NULLs, which any condition rejects. */
	if (kind.word_count > 0)
	{
		require_alike(kind.fingerprint, query.fingerprint.kind);
		memcpy(bits, query.fingerprint.bits, query.fingerprint.size);
	}
	if (key->sk_strategy == STRATEGY_CONTAINS)
		return (Condition){CONDITION_SCREEN, screen_for_bits(bits, kind.word_count, arena)};
	return (Condition){key->sk_strategy == STRATEGY_WITHIN ? CONDITION_WITHIN : CONDITION_SIMILAR,
					   .bits = bits, .measure = query.measure, .threshold = query.threshold};
}

Datum
fingerprint_row_type(PG_FUNCTION_ARGS)
{
	static const RowType type = {((2 << LAST_STRATEGY) - 2) & ~(1 << STRATEGY_PATTERN),
								 {0},
								 fingerprint_kind,
								 fingerprint_bits,
								 fingerprint_condition};

	PG_RETURN_POINTER(&type);
}

static RowKind
netgraph_kind(Datum value)
{
	return (RowKind) SIGNATURE_KIND(NETWORK_SIGNATURE_SCHEME);
}

static void
netgraph_bits(Datum value, RowKind kind, uint8_t *bits)
{
	if (kind.signature_scheme == NETWORK_SIGNATURE_SCHEME)
		sign_netgraph(value, bits, kind.word_count);
	else
		memset(bits, 0xff, (size_t) 8 * kind.word_count);
}

static Condition
netgraph_condition(Relation index, const ScanKeyData *key, RowKind kind, Arena *arena)
{
	Network query = netgraph_view(key->sk_argument);
	Condition condition = {CONDITION_SCREEN};

	if (kind.signature_scheme != NETWORK_SIGNATURE_SCHEME)
		warn_of_signature_scheme(index);
	else if (key->sk_strategy == STRATEGY_WITHIN)
	{
		WithinScreen within = screen_within_network(&query, kind.word_count, arena);

		condition = (Condition){CONDITION_WITHIN, .bits = within.bits, .escape_bit = within.clash};
	}
	else
		condition.screen = screen_for_network(&query, kind.word_count, arena);
	netgraph_release(&query, key->sk_argument);
	return condition;
}

Datum
netgraph_row_type(PG_FUNCTION_ARGS)
{
	static const RowType type = {1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN,
								 SIGNATURE_KIND(NETWORK_SIGNATURE_SCHEME), netgraph_kind,
								 netgraph_bits, netgraph_condition};

	PG_RETURN_POINTER(&type);
}

const RowType *
row_type_of(Relation index)
{
	return (RowType *) DatumGetPointer(
		FunctionCall1(index_getprocinfo(index, 1, ROW_TYPE_PROC), (Datum) 0));
}

void
fill_row(const RowType *type, RowKind kind, ItemPointer tid, Datum value, bool is_null,
		 IndexRow *row)
{
	row->tid = *tid;
	row->weight = NULL_WEIGHT;
	if (is_null)
		return;
	type->fill_bits(value, kind, row->bits);
	row->weight = (uint16) count_string_bits(row->bits, (size_t) 8 * kind.word_count);
}
