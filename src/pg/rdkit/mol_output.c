/* mol and qmol in other spellings. */
#include "pg/rdkit/mol_query.h"

#include "chem/derive/pieces.h"
#include "chem/describe/inchi.h"
#include "chem/molfile/molecule_read.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "standardize/strip.h"

typedef const char *(*MolWriter)(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena);

static Datum
write_mol(FunctionCallInfo fcinfo, MolWriter write)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;

	return finish_cstring(write(&molecule, fcinfo, arena_on_stack(&stack)), &stack.arena);
}

static const char *
without_extensions(const char *text)
{
	return pnstrdup(text, strcspn(text, " "));
}

static const char *
write_cxsmiles(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	Problem problem;
	Molecule plain;

	if (PG_GETARG_BOOL(1))
		return molecule_to_smiles(molecule, arena);
	if (!molecule_strip_stereo(molecule, arena, &problem, &plain))
		report_failure("cannot write the molecule without its stereo", &problem);
	plain = molecule_strip_isotopes(&plain, arena);
	return molecule_to_smiles(&plain, arena);
}

static const char *
write_smiles(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	return without_extensions(write_cxsmiles(molecule, fcinfo, arena));
}

static const char *
write_smarts(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	return mol_query_smarts(molecule, arena);
}

/* A kept drawing is given back as it came, unless that is V2000 and V3000 is asked for. */
static const char *
write_molfile(const Molecule *molecule, bool as_v3000, Arena *arena)
{
	Problem problem;
	const char *molfile;

	if (mol_attachment(molecule) == ATTACHED_MOLFILE)
	{
		molfile = mol_attached_text(molecule, arena);
		if (!as_v3000 || strstr(molfile, "\nM  V30 BEGIN CTAB") != NULL)
			return molfile;
	}
	molfile = molecule_to_molfile(molecule, as_v3000, arena, &problem);
	if (molfile == NULL)
		report_failure("cannot write the molecule as a molfile", &problem);
	return molfile;
}

static const char *
write_ctab(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	return write_molfile(molecule, PG_NARGS() < 3 || PG_GETARG_BOOL(2), arena);
}

static const char *
identifier(const Molecule *molecule, const char *options, bool as_key, Arena *arena)
{
	Problem problem;
	const char *inchi;

	if (options[0] != '\0')
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("InChI options are not supported: \"%s\"", options),
				errdetail("motif makes only the standard InChI."));
	if (!molecule_to_inchi(molecule, as_key, arena, &problem, &inchi))
		report_failure("cannot make the molecule's InChI", &problem);
	return inchi != NULL ? inchi : "";
}

static const char *
write_inchi(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	return identifier(molecule, PG_GETARG_CSTRING(1), false, arena);
}

static const char *
write_inchikey(const Molecule *molecule, FunctionCallInfo fcinfo, Arena *arena)
{
	return identifier(molecule, PG_GETARG_CSTRING(1), true, arena);
}

/* A query that outlines no molecule keeps its SMARTS. */
static Datum
qmol_to_smiles(Bytes value)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	const char *smarts = molpattern_smarts(value);
	Problem problem;
	Pattern pattern;
	Molecule molecule;

	rdkit_pattern(value, QUERY_IS_QMOL, arena, &pattern);
	if (!sketch_of_pattern(&pattern, arena, &problem, &molecule))
		return finish_cstring(smarts, arena);
	return finish_cstring(molecule_to_smiles(&molecule, arena), arena);
}

static Datum
mol_to_qmol(Datum mol)
{
	StackArena stack;
	Molecule molecule = molgraph_view(mol);
	Datum result = qmol_datum(mol_query_smarts(&molecule, arena_on_stack(&stack)));

	arena_release(&stack.arena);
	return result;
}

static Datum
qmol_to_molpattern(Bytes value)
{
	StackArena stack;
	Datum result =
		qmol_datum(smarts_with_hydrogen_atoms(molpattern_smarts(value), arena_on_stack(&stack)));

	arena_release(&stack.arena);
	return result;
}

DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_smiles, write_mol(fcinfo, write_smiles))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_cxsmiles, write_mol(fcinfo, write_cxsmiles))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_smarts, write_mol(fcinfo, write_smarts))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_ctab, write_mol(fcinfo, write_ctab))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_inchi, write_mol(fcinfo, write_inchi))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_inchikey, write_mol(fcinfo, write_inchikey))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_qmol, mol_to_qmol(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_to_smiles,
					qmol_to_smiles(molpattern_bytes(PG_GETARG_DATUM(0))))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_to_molpattern,
					qmol_to_molpattern(molpattern_bytes(PG_GETARG_DATUM(0))))
