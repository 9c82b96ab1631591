#include "base/popcount.h"

#include "base/cpu.h"

ALWAYS_INLINE int
new_bits(const uint8_t *base, const uint8_t *added, size_t size)
{
	int count = 0;
	size_t at = 0;

	for (; at + 8 <= size; at += 8)
		count += __builtin_popcountll(load_word(added + at) & ~load_word(base + at));
	for (; at < size; at++)
		count += __builtin_popcount(added[at] & ~base[at]);
	return count;
}

ALWAYS_INLINE void
add_overlap(Overlap *overlap, uint64_t first, uint64_t second)
{
	overlap->first += __builtin_popcountll(first);
	overlap->second += __builtin_popcountll(second);
	overlap->common += __builtin_popcountll(first & second);
}

ALWAYS_INLINE Overlap
overlap_of(const uint8_t *first, const uint8_t *second, size_t size)
{
	Overlap overlap = {0, 0, 0};
	size_t at = 0;

	for (; at + 8 <= size; at += 8)
		add_overlap(&overlap, load_word(first + at), load_word(second + at));
	for (; at < size; at++)
		add_overlap(&overlap, first[at], second[at]);
	return overlap;
}

TARGET_POPCOUNT static int
new_bits_in_hardware(const uint8_t *base, const uint8_t *added, size_t size)
{
	return new_bits(base, added, size);
}

TARGET_POPCOUNT static Overlap
overlap_in_hardware(const uint8_t *first, const uint8_t *second, size_t size)
{
	return overlap_of(first, second, size);
}

int
count_new_bits(const uint8_t *base, const uint8_t *added, size_t size)
{
	return cpu_has_popcount() ? new_bits_in_hardware(base, added, size)
							  : new_bits(base, added, size);
}

Overlap
count_overlap(const uint8_t *first, const uint8_t *second, size_t size)
{
	return cpu_has_popcount() ? overlap_in_hardware(first, second, size)
							  : overlap_of(first, second, size);
}

int
count_string_bits(const uint8_t *bytes, size_t size)
{
	return count_overlap(bytes, bytes, size).first;
}

bool
bits_contain(const uint8_t *whole, const uint8_t *part, size_t size)
{
	uint64_t missing = 0;
	size_t at = 0;

	for (; at + 8 <= size && missing == 0; at += 8)
		missing = load_word(part + at) & ~load_word(whole + at);
	for (; at < size && missing == 0; at++)
		missing = part[at] & ~whole[at];
	return missing == 0;
}

void
bits_unite(uint8_t *whole, const uint8_t *part, size_t size)
{
	size_t at = 0;

	for (; at + 8 <= size; at += 8)
		store_word(whole + at, load_word(whole + at) | load_word(part + at));
	for (; at < size; at++)
		whole[at] |= part[at];
}
