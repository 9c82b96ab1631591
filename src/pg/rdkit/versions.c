/* The versions whose names and meanings motif_rdkit follows. */
#include "pg/ordering.h"

#include "utils/builtins.h"

#include "pg/rdkit/settings.h"

/* Clients call one of these to make the settings known. */
static Datum
version_text(const char *version)
{
	rdkit_define_settings();
	return CStringGetTextDatum(version);
}

DEFINE_SQL_FUNCTION(motif_rdkit_version, version_text("0.76.0"))
DEFINE_SQL_FUNCTION(motif_rdkit_toolkit_version, version_text("2025.09.1"))
