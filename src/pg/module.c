/* The library's entry point. */
#include "pg/compat.h"

#include "utils/guc.h"

#include "pg/fingerprint/similarity_search.h"
#include "pg/host.h"

PG_MODULE_MAGIC;

PGDLLEXPORT void _PG_init(void); /* NOLINT(bugprone-reserved-identifier) */

void
_PG_init(void) /* NOLINT(bugprone-reserved-identifier) */
{
	define_similarity_settings();
	define_progress_setting();
	MarkGUCPrefixReserved("motif");
}
