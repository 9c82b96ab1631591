/* mol_nm_hash(). */
#include "pg/rdkit/cartridge_values.h"

#include "pg/problems.h"
#include "standardize/hash/molhash.h"

static MolHash
chosen_hash(const char *name)
{
	MolHash hash = molhash_named(name);

	if (hash != NULL)
		return hash;
	if (strcmp(name, "HetAtomTautomerv2") == 0 || strcmp(name, "HetAtomProtomerv2") == 0)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("hash %s is not supported", name),
				errhint("molgraph_canonical_tautomer() gives tautomers one value."));
	ereport(WARNING, errmsg("hash %s not recognized, using AnonymousGraph", name));
	return molhash_named("AnonymousGraph");
}

PG_FUNCTION_INFO_V1(motif_rdkit_mol_nm_hash);

Datum
motif_rdkit_mol_nm_hash(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	MolHash hash = chosen_hash(PG_GETARG_CSTRING(1));
	StackArena stack;
	TextBuffer text = {arena_on_stack(&stack)};
	Draft draft = molecule_unpack(&molecule, text.arena);
	Problem problem;

	draft.problem = &problem;
	if (!hash(&draft, &text))
		report_failure("could not hash the molecule", &problem);
	return finish_cstring(text_finish(&text), text.arena);
}
