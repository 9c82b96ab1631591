/* mol and qmol to and from RDKit's pickles and its JSON. */
#include "pg/rdkit/cartridge_values.h"

#include "libpq/pqformat.h"
#include "mb/pg_wchar.h"

#include "chem/molfile/molecule_read.h"
#include "chem/pickle/json.h"
#include "chem/pickle/pickle.h"
#include "match/pattern.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/rdkit/qmol_model.h"
#include "pg/rdkit/settings.h"

/* Returns 0 with a problem. */
typedef Datum (*BytesReader)(Span input, Arena *arena, Problem *problem);

static bool
check_encoding(const char *text, Problem *problem)
{
	return pg_verifymbstr(text, (int) strlen(text), true) ||
		   problem_report(problem, PROBLEM_INVALID,
						  "It holds a text that is not in the database's encoding.");
}

static bool
check_smarts(const char *smarts, Arena *arena, Problem *problem)
{
	Pattern pattern;

	return check_encoding(smarts, problem) && pattern_from_smarts(smarts, arena, problem, &pattern);
}

static bool
check_drawing(const char *molfile, const Molecule *molecule, Arena *arena, Problem *problem)
{
	Molecule drawn;

	return check_encoding(molfile, problem) &&
		   molecule_from_molfile(molfile, 1, arena, problem, &drawn) &&
		   (molecule_compare(molecule, &drawn) == 0 ||
			problem_report(problem, PROBLEM_INVALID, "Its drawing is of another molecule."));
}

static Datum
mol_with_notes(const Molecule *molecule, const PickleNotes *notes, Arena *arena, Problem *problem)
{
	const char *smarts = notes->texts[NOTE_SMARTS];
	const char *molfile = notes->texts[NOTE_MOLFILE];

	if (smarts != NULL)
		return check_smarts(smarts, arena, problem)
				   ? mol_with_attachment(molecule, ATTACHED_SMARTS, smarts)
				   : 0;
	if (molfile != NULL)
		return check_drawing(molfile, molecule, arena, problem)
				   ? mol_with_attachment(molecule, ATTACHED_MOLFILE, molfile)
				   : 0;
	return bytes_datum(molecule->bytes, molecule->size);
}

static Datum
read_pickle(Span input, Arena *arena, Problem *problem)
{
	Molecule molecule;
	PickleNotes notes;

	if (!molecule_from_pickle(input, arena, problem, &molecule, &notes))
		return 0;
	return mol_with_notes(&molecule, &notes, arena, problem);
}

static Datum
read_json(Span input, Arena *arena, Problem *problem)
{
	Model model;
	Molecule molecule;
	PickleNotes notes;

	if (!model_from_json(input, arena, problem, &model) ||
		!molecule_and_query_from_model(&model, arena, problem, &molecule, &notes))
		return 0;
	return mol_with_notes(&molecule, &notes, arena, problem);
}

static Datum
qmol_from_model(const Model *model, Arena *arena, Problem *problem)
{
	const char *smarts = smarts_from_model(model, arena, problem);

	return smarts != NULL && check_smarts(smarts, arena, problem) ? qmol_datum(smarts) : 0;
}

static Datum
read_query_json(Span input, Arena *arena, Problem *problem)
{
	Model model;

	return model_from_json(input, arena, problem, &model) ? qmol_from_model(&model, arena, problem)
														  : 0;
}

static Span
pickle_of_smarts(const char *smarts, Arena *arena)
{
	PickleNotes notes = {.texts[NOTE_SMARTS] = smarts};
	Model model;

	model_from_qmol(smarts, arena, &model);
	return model_to_pickle(&model, &notes, arena);
}

/* As for a molecule, the note counts only in the very pickle that would be written from it. */
static Datum
read_query_pickle(Span input, Arena *arena, Problem *problem)
{
	Model model;
	PickleNotes notes;
	const char *smarts;

	if (!model_from_pickle(input, arena, problem, &model, &notes))
		return 0;
	smarts = notes.texts[NOTE_SMARTS];
	if (smarts != NULL && check_smarts(smarts, arena, problem) &&
		spans_equal(pickle_of_smarts(smarts, arena), input))
		return qmol_datum(smarts);
	return qmol_from_model(&model, arena, problem);
}

static Datum
try_reading(BytesReader read, Span input, Problem *problem)
{
	StackArena stack;
	Datum result;

	rdkit_define_settings();
	result = read(input, arena_on_stack(&stack), problem);
	arena_release(&stack.arena);
	return result;
}

static Datum
from_pickle(BytesReader read, Span pickle)
{
	Problem problem;
	Datum result = try_reading(read, pickle, &problem);

	if (result == 0)
		report_failure("could not read a molecule from a pickle", &problem);
	return result;
}

static Datum
from_json(FunctionCallInfo fcinfo, BytesReader read)
{
	const char *json = PG_GETARG_CSTRING(0);
	Problem problem;
	Datum result = try_reading(read, span_of(json), &problem);

	return result != 0 ? result : warn_of_bad_input(fcinfo, "molecule from JSON", json, &problem);
}

static Span
bytea_argument(FunctionCallInfo fcinfo)
{
	Bytes bytes = datum_bytes(PG_GETARG_DATUM(0));

	return (Span){(const char *) bytes.data, bytes.size};
}

static Span
message_argument(FunctionCallInfo fcinfo)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int length = message->len - message->cursor;

	return (Span){pq_getmsgbytes(message, length), length};
}

static Datum
is_valid_pickle(Span pickle)
{
	Problem problem;

	PG_RETURN_BOOL(try_reading(read_pickle, pickle, &problem) != 0);
}

static Datum
finish_bytea(Span bytes, Arena *arena)
{
	Datum result = bytes_datum(bytes.chars, (int) bytes.length);

	arena_release(arena);
	return result;
}

static Datum
write_pickle(Datum mol)
{
	Molecule molecule = molgraph_view(mol);
	Attachment attachment = mol_attachment(&molecule);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	PickleNotes notes = {0};

	if (attachment == ATTACHED_SMARTS || attachment == ATTACHED_MOLFILE)
		notes.texts[attachment == ATTACHED_SMARTS ? NOTE_SMARTS : NOTE_MOLFILE] =
			mol_attached_text(&molecule, arena);
	return finish_bytea(molecule_to_pickle(&molecule, &notes, arena), arena);
}

static Datum
write_query_pickle(Datum qmol)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);

	return finish_bytea(pickle_of_smarts(molpattern_smarts(molpattern_bytes(qmol)), arena), arena);
}

static void
refuse_in_json(const char *feature)
{
	if (feature != NULL)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("could not write a molecule as JSON"),
				errdetail("RDKit's JSON has no place for %s.", feature));
}

static Datum
write_query_json(const char *smarts, Arena *arena)
{
	Model model;

	refuse_in_json(model_from_qmol(smarts, arena, &model));
	return finish_cstring(model_to_json(&model, arena), arena);
}

static Datum
write_qmol_json(Datum qmol)
{
	StackArena stack;

	return write_query_json(molpattern_smarts(molpattern_bytes(qmol)), arena_on_stack(&stack));
}

static Datum
write_json(Datum mol)
{
	Molecule molecule = molgraph_view(mol);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Model model;

	if (mol_attachment(&molecule) == ATTACHED_SMARTS)
		return write_query_json(mol_attached_text(&molecule, arena), arena);
	refuse_in_json(feature_beyond_json(&molecule, arena));
	model = model_from_molecule(&molecule, true, arena);
	return finish_cstring(model_to_json(&model, arena), arena);
}

DEFINE_SQL_FUNCTION(motif_rdkit_mol_from_json, from_json(fcinfo, read_json))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_from_json, from_json(fcinfo, read_query_json))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_json, write_json(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_to_json, write_qmol_json(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_recv, from_pickle(read_query_pickle, message_argument(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_send, write_query_pickle(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_from_pkl, from_pickle(read_pickle, bytea_argument(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_recv, from_pickle(read_pickle, message_argument(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_is_valid_mol_pkl, is_valid_pickle(bytea_argument(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_pkl, write_pickle(PG_GETARG_DATUM(0)))
