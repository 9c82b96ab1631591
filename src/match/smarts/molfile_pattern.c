/* A query molfile becomes a pattern by way of SMARTS. */
#include "base/text_buffer.h"
#include "chem/molfile/molfile.h"
#include "match/pattern.h"

/* It must be whole, lest it close the brackets around it, and be allowed within them. */
static bool
check_embedded_smarts(const char *smarts, Arena *arena, Problem *problem)
{
	TextBuffer recursion = {arena};
	Pattern pattern;

	text_add(&recursion, "[$(");
	text_add(&recursion, smarts);
	text_add(&recursion, ")]");
	return pattern_from_smarts(smarts, arena, problem, &pattern) &&
		   pattern_from_smarts(text_finish(&recursion), arena, problem, &pattern);
}

const char *
pattern_from_molfile(const char *text, Arena *arena, Problem *problem, Pattern *pattern)
{
	const char *smarts = smarts_from_molfile(text, check_embedded_smarts, arena, problem);

	return smarts != NULL && pattern_from_smarts(smarts, arena, problem, pattern) ? smarts : NULL;
}
