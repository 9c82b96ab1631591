/* The text of countprints. */
#include "../fuzz.h"

#include <string.h>

#include "fingerprint/countprint_text.h"

FUZZ_TARGET(countprint)
{
	Problem problem;
	Countprint print;
	Countprint again;
	Overlap overlap;

	if (!countprint_read(input.chars, arena, &problem, &print))
		return false;
	fuzz_expect(countprint_read(countprint_write(&print, arena), arena, &problem, &again) &&
					again.byte_count == print.byte_count &&
					memcmp(again.bytes, print.bytes, print.byte_count) == 0,
				"the text does not read back");
	overlap = countprint_overlap(&print, &print);
	fuzz_expect(overlap.common == print.total, "the total is not that of the counts");
	return true;
}
