/*
 * A molecule stores each fact of its atoms as a column of bytes, so one vector compare tests 16
 * atoms.
 * "[N;H2]" compares the element and the hydrogen count, and ANDs the two sets.  A value too large
 * for its byte is stored as a record, which then corrects that atom's bit.
 *
 * Operands are tested before their users.  A set is exact unless its expression has recursion, and
 * then it is an upper bound (see recursion.h).  No set has a bit past the last atom.
 */
#include "match/atom_tests.h"

#ifdef __SSE2__
#include <emmintrin.h>

static inline AtomSet
compare_32_bytes(const uint8_t *bytes, const Test *test)
{
	__m128i mask = _mm_load_si128((const __m128i *) test->mask);
	__m128i least = _mm_load_si128((const __m128i *) test->least);
	__m128i spread = _mm_load_si128((const __m128i *) test->spread);
	AtomSet set = 0;

	for (size_t half = 0; half < 2; half++)
	{
		__m128i values = _mm_loadu_si128((const __m128i *) (bytes + 16 * half));
		__m128i offsets = _mm_sub_epi8(_mm_and_si128(values, mask), least);

		set |= (AtomSet) _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_min_epu8(offsets, spread), offsets))
			   << 16 * half;
	}
	return set;
}

#else

static inline AtomSet
compare_32_bytes(const uint8_t *bytes, const Test *test)
{
	AtomSet set = 0;

	for (int i = 0; i < 32; i++)
		set |=
			(AtomSet) ((uint8_t) ((bytes[i] & test->mask[0]) - test->least[0]) <= test->spread[0])
			<< i;
	return set;
}

#endif

_Static_assert(MOLECULE_COLUMNS_AT >= 32, "a compare may start 32 bytes before a column's end");

/* Reads backwards from the end of the column, so never past the value. */
static inline AtomSet
compare_column(const uint8_t *column, int count, const Test *test)
{
	AtomSet last = compare_32_bytes(column + count - 32, test);

	if (count <= 32)
		return last >> (32 - count);
	return last << (count - 32) | compare_32_bytes(column, test);
}

static AtomSet
set_by_value(AtomSet set, int atom, int value, const Test *test)
{
	return value >= test->left && value <= test->right ? set | bit_at(atom) : set & ~bit_at(atom);
}

static AtomSet
apply_records(const Molecule *molecule, const Test *test, int first, int count, AtomSet set)
{
	Fact fact = test->fact == FACT_TOTAL_HYDROGENS ? FACT_HYDROGENS : (Fact) test->fact;
	const Records *records = molecule_records(molecule, fact);
	const uint8_t *end;

	if (records->count == 0)
		return set;
	end = records_seek(records, first + count, FACT_HYDROGENS);
	for (const uint8_t *record = records_seek(records, first, FACT_HYDROGENS); record < end;
		 record += RECORD_BYTES)
	{
		if (record[2] == fact)
			set = set_by_value(set, load_u16(record), (int32_t) load_u32(record + 3), test);
	}
	return set;
}

static bool
neighbour_counts(const Molecule *molecule, int neighbour, Fact fact)
{
	int element = molecule_fact(molecule, neighbour, FACT_ELEMENT);
	bool hetero = element != CARBON && element != HYDROGEN;

	switch (fact)
	{
		case FACT_TOTAL_HYDROGENS:
			return element == HYDROGEN;
		case FACT_HEAVY_DEGREE:
			return element != HYDROGEN || molecule_fact(molecule, neighbour, FACT_ISOTOPE) > 1;
		case FACT_HETERO_NEIGHBOURS:
			return hetero;
		default:
			return hetero && !molecule_fact(molecule, neighbour, FACT_AROMATIC);
	}
}

static AtomSet
count_neighbours(Matcher *matcher, const Test *test, int first, int count)
{
	const Molecule *molecule = &matcher->molecule;
	const Graph *graph = matcher_graph(matcher);
	AtomSet set = 0;

	for (int atom = first; atom < first + count; atom++)
	{
		int value = 0;

		if (test->fact == FACT_TOTAL_HYDROGENS)
			value = molecule_fact(molecule, atom, FACT_HYDROGENS);
		for_each_link (link, graph, atom)
			value += neighbour_counts(molecule, link->node, (Fact) test->fact);
		set = set_by_value(set, atom, value, test);
	}
	return set;
}

ALWAYS_INLINE AtomSet
run_test(Matcher *matcher, const Test *test, const AtomSet *sets, int first, int count)
{
	const Molecule *molecule = &matcher->molecule;
	AtomSet set;

	if (test->kind == TEST_AND)
		return sets[test->left] & sets[test->right];
	if (test->kind == TEST_OR)
		return sets[test->left] | sets[test->right];
	if (test->kind == TEST_CONSTANT)
		set = UINT64_MAX;
	else if (test->kind == TEST_NEIGHBOURS &&
			 (test->fact != FACT_TOTAL_HYDROGENS ||
			  (molecule->bytes[MOLECULE_FLAGS_AT] & MOLECULE_HAS_HYDROGEN_ATOMS) != 0))
		set = count_neighbours(matcher, test, first, count);
	else
	{
		set = compare_column(molecule->columns[test->column] + first, count, test);
		if (test->needs_records)
			set = apply_records(molecule, test, first, count, set);
	}
	return (set ^ test->invert) & low_bits(count);
}

static bool
run_tests_in_chunks(Matcher *matcher, const PartPlan *part)
{
	for (int number = 0; number < part->test_count; number++)
	{
		const Test *test = &part->tests[number];
		int found = 0;

		host_check_cancel();
		for (int chunk = 0; chunk < matcher->chunk_count; chunk++)
		{
			AtomSet *sets = matcher_sets(matcher, chunk);
			int first = chunk * CHUNK_ATOMS;
			int count = MIN_OF(matcher->molecule.atom_count - first, CHUNK_ATOMS);

			sets[test->expr] = run_test(matcher, test, sets, first, count);
			found += count_bits(sets[test->expr]);
		}
		if (found < test->needed)
			return false;
	}
	return true;
}

ALWAYS_INLINE bool
run_tests_on_chunk(Matcher *matcher, const PartPlan *part, int count)
{
	const Test *test = part->tests;
	AtomSet *sets = matcher->sets;

	for (int left = part->test_count; left > 0; left--, test++)
	{
		AtomSet set = sets[test->expr] = run_test(matcher, test, sets, 0, count);

		if (test->needed > 0 && (test->needed == 1 ? set == 0 : count_bits(set) < test->needed))
			return false;
	}
	return true;
}

bool
run_atom_tests(Matcher *matcher, const PartPlan *part)
{
	int count = matcher->molecule.atom_count;

	return count <= CHUNK_ATOMS ? run_tests_on_chunk(matcher, part, count)
								: run_tests_in_chunks(matcher, part);
}
