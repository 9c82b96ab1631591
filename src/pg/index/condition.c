#include "pg/index/condition.h"

static bool
may_lie_within(const Condition *condition, const uint8_t *row, int size)
{
	if (bits_contain(condition->bits, row, size))
		return true;
	if (condition->escape_bit != 0 && bytes_have_bit(row, condition->escape_bit))
		return true;
	return !condition->is_exact && load_word(row) == UINT64_MAX &&
		   count_string_bits(row, size) == 8 * size;
}

bool
condition_admits(const Condition *condition, const uint8_t *row, int size)
{
	if (condition->kind == CONDITION_WITHIN)
		return may_lie_within(condition, row, size);
	if (condition->kind == CONDITION_SIMILAR)
		return similarity_to_row(condition, row, size) >= *condition->threshold;

	/* A screen reads whole words, and a fingerprint may end within one. */
	if (condition->bits != NULL)
		return bits_contain(row, condition->bits, size);
	return screen_passes(&condition->screen, row);
}

bool
condition_admits_union(const Condition *condition, const uint8_t *bits, int size)
{
	if (condition->kind == CONDITION_SIMILAR)
		return similarity_to_union(condition, bits, size) >= *condition->threshold;

	/* A union says nothing about which bits the rows below it lack. */
	return condition->kind == CONDITION_WITHIN || condition_admits(condition, bits, size);
}

double
similarity_to_row(const Condition *condition, const uint8_t *row, int size)
{
	return similarity_of_overlap(condition, count_overlap(row, condition->bits, size));
}

/* The best row has just those of the query's bits that the union has. */
double
similarity_to_union(const Condition *condition, const uint8_t *bits, int size)
{
	Overlap overlap = count_overlap(bits, condition->bits, size);

	overlap.first = overlap.common;
	return similarity_of_overlap(condition, overlap);
}
