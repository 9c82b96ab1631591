#include "pg/index/slices/rows.h"

RowKind
first_row_kind(const IndexedType *type)
{
	return (RowKind){.signature_scheme = type->signature_scheme,
					 .word_count =
						 type->fingerprint_kind == NULL ? DEFAULT_SIGNATURE_BYTES / 8 : 0};
}

RowKind
row_kind_of(const IndexedType *type, Datum value)
{
	FingerprintKind kind;

	if (type->fingerprint_kind == NULL)
		return first_row_kind(type);
	kind = type->fingerprint_kind(value);
	return (RowKind){.fingerprint = kind, .word_count = WORDS_FOR_BITS(kind.bit_count)};
}

void
fill_row(const IndexedType *type, RowKind kind, ItemPointer tid, Datum value, bool is_null,
		 IndexRow *row)
{
	size_t size = (size_t) 8 * kind.word_count;

	row->tid = *tid;
	row->popcount = NULL_POPCOUNT;
	if (is_null)
		return;
	require_alike(kind.fingerprint, row_kind_of(type, value).fingerprint);

	/* In an index of another release's signatures, all bits is the one safe thing to write. */
	if (kind.signature_scheme == type->signature_scheme)
		type->fill_bits(value, row->bits, kind.word_count);
	else
		memset(row->bits, 0xff, size);
	row->popcount = (uint16) count_string_bits(row->bits, size);
}

Condition
condition_of_key(Relation index, const ScanKeyData *key, RowKind kind, Arena *arena)
{
	const IndexedType *type = indexed_type_of_index(index);
	Condition condition = {CONDITION_SCREEN};

	if (kind.signature_scheme != type->signature_scheme)
	{
		warn_of_signature_scheme(index);
		return condition;
	}
	condition =
		type->make_condition((Strategy) key->sk_strategy, key->sk_argument, kind.word_count, arena);

	/* An index without a kind holds only NULLs, which any condition rejects. */
	if (kind.word_count > 0)
		require_alike(kind.fingerprint, condition.fingerprint);
	return condition;
}
