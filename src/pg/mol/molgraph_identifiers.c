/* Keys for molecules, and molecules from InChI. */
#include "pg/mol/mol_value.h"

#include "common/cryptohash.h"
#include "common/sha2.h"
#include "utils/builtins.h"
#include "utils/uuid.h"

#include "chem/describe/inchi_read.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(molgraph_key);
PG_FUNCTION_INFO_V1(molgraph_from_inchi);

Datum
molgraph_key(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	int size;
	const uint8_t *structure = molecule_structure(&molecule, &size);
	pg_cryptohash_ctx *hash = pg_cryptohash_create(PG_SHA256);
	uint8 digest[PG_SHA256_DIGEST_LENGTH];
	pg_uuid_t *key = palloc(sizeof(pg_uuid_t));

	if (pg_cryptohash_init(hash) < 0 || pg_cryptohash_update(hash, structure, size) < 0 ||
		pg_cryptohash_final(hash, digest, sizeof(digest)) < 0)
		elog(ERROR, "could not compute SHA-256: %s", pg_cryptohash_error(hash));
	pg_cryptohash_free(hash);
	memcpy(key->data, digest, UUID_LEN);
	PG_RETURN_UUID_P(key);
}

Datum
molgraph_from_inchi(PG_FUNCTION_ARGS)
{
	const char *inchi = text_to_cstring(PG_GETARG_TEXT_PP(0));
	StackArena stack;
	Problem problem;
	Molecule molecule;
	const char *doubt;
	Datum result;

	if (!molecule_from_inchi(inchi, arena_on_stack(&stack), &problem, &molecule, &doubt))
	{
		report_bad_input(NULL, "InChI", inchi, &problem, NULL);
		pg_unreachable();
	}
	if (doubt != NULL)
		ereport(WARNING, errmsg("molecule does not give back the InChI \"%.200s\"", inchi),
				errdetail("The InChI library says: %s.", doubt));
	result = bytes_datum(molecule.bytes, molecule.size);
	arena_release(&stack.arena);
	return result;
}
