/*
 * The binary form of a reaction, which is RDKit's pickle.  As with a molecule
 * (chem/pickle/pickle.c), it carries our own text in a note, which counts only in the very pickle
 * that it would give.
 */
#include "pg/rdkit/reaction_value.h"

#include "libpq/pqformat.h"
#include "mb/pg_wchar.h"

#include "base/text_buffer.h"
#include "chem/pickle/pickle.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/rdkit/qmol_model.h"
#include "pg/reaction/moltransform.h"
#include "react/reaction_build.h"
#include "react/reaction_text.h"
#include "react/transform/transform.h"

static const ModelSide side_of_role[REACTION_ROLES] = {SIDE_OF_REACTANTS, SIDE_OF_AGENTS,
													   SIDE_OF_PRODUCTS};

static Model *
add_side(ReactionModel *model, ReactionRole role, int count, Arena *arena)
{
	model->counts[side_of_role[role]] = count;
	return model->molecules[side_of_role[role]] = ARENA_ARRAY(arena, Model, count);
}

static Span
pickle_of_molecules(const Reaction *reaction, Arena *arena)
{
	ReactionModel model = {.notes.texts[NOTE_SMILES] = reaction_to_smiles(reaction, arena)};

	for (ReactionRole role = 0; role < REACTION_ROLES; role++)
	{
		Model *next = add_side(&model, role, reaction_role_count(reaction, role), arena);

		for (int i = reaction_role_start(reaction, role); i < reaction_role_end(reaction, role);
			 i++)
		{
			ReactionMolecule member = reaction_molecule(reaction, i);

			*next = model_from_molecule(&member.molecule, false, arena);
			for (int atom = 0; atom < next->atom_count; atom++)
				next->atoms[atom].map = reaction_map(&member, atom);
			next++;
		}
	}
	return reaction_model_to_pickle(&model, arena);
}

static Span
pickle_of_transform(const Transform *transform, Arena *arena)
{
	ReactionModel model = {.notes.texts[NOTE_SMARTS] = transform->smarts};

	for (ReactionRole role = 0; role < REACTION_ROLES; role++)
	{
		Model *models = add_side(&model, role, transform->counts[role], arena);

		for (int i = 0; i < transform->counts[role]; i++)
			model_from_pattern(&transform->molecules[role][i].pattern, arena, &models[i]);
	}
	return reaction_model_to_pickle(&model, arena);
}

/* These readers return 0 with a problem; this one also if the pickle has no note that holds. */
static Datum
read_note(Span pickle, const PickleNotes *notes, Arena *arena, Problem *problem)
{
	const char *smiles = notes->texts[NOTE_SMILES];
	const char *smarts = notes->texts[NOTE_SMARTS];
	Reaction reaction;
	Transform transform;

	if (smiles != NULL && reaction_from_smiles(smiles, arena, problem, &reaction) &&
		spans_equal(pickle_of_molecules(&reaction, arena), pickle))
		return bytes_datum(reaction.bytes, reaction.size);
	if (smarts != NULL && pg_verifymbstr(smarts, (int) strlen(smarts), true) &&
		transform_from_smarts(smarts, arena, problem, &transform) &&
		spans_equal(pickle_of_transform(&transform, arena), pickle))
		return moltransform_datum(transform.smarts);
	return 0;
}

static Datum
read_molecules(const ReactionModel *model, Arena *arena, Problem *problem)
{
	ReactionBuilder builder = {arena, problem};
	Reaction reaction;

	for (ReactionRole role = 0; role < REACTION_ROLES; role++)
	{
		for (int i = 0; i < model->counts[side_of_role[role]]; i++)
		{
			Molecule *molecule = ARENA_ARRAY(arena, Molecule, 1);

			if (!molecule_from_model(&model->molecules[side_of_role[role]][i], arena, problem,
									 molecule))
			{
				problem_in_molecule(problem, role, i);
				return 0;
			}
			if (!reaction_add_mapped(&builder, role, molecule))
				return 0;
		}
	}
	return reaction_finish(&builder, &reaction) ? bytes_datum(reaction.bytes, reaction.size) : 0;
}

static Datum
read_queries(const ReactionModel *model, Arena *arena, Problem *problem)
{
	TextBuffer text = {arena};
	Transform transform;

	for (ReactionRole role = 0; role < REACTION_ROLES; role++)
	{
		text_add(&text, role > 0 ? ">" : "");
		for (int i = 0; i < model->counts[side_of_role[role]]; i++)
		{
			char *smarts =
				smarts_from_model(&model->molecules[side_of_role[role]][i], arena, problem);

			if (smarts == NULL)
				return 0;

			/* A block would end the reaction. */
			if (strchr(smarts, '|') != NULL)
			{
				problem_report(problem, PROBLEM_UNSUPPORTED,
							   "A query with stereo groups or an atropisomer is not supported.");
				problem_in_molecule(problem, role, i);
				return 0;
			}
			text_add(&text, i > 0 ? "." : "");
			text_add_format(&text, strchr(smarts, '.') != NULL ? "(%s)" : "%s", smarts);
		}
	}
	return transform_from_smarts(text_finish(&text), arena, problem, &transform)
			   ? moltransform_datum(transform.smarts)
			   : 0;
}

static Datum
read_pickle(Span pickle, Arena *arena, Problem *problem)
{
	ReactionModel model;
	bool has_queries = false;
	Datum noted;

	if (!reaction_model_from_pickle(pickle, arena, problem, &model))
		return 0;
	if ((noted = read_note(pickle, &model.notes, arena, problem)) != 0)
		return noted;
	for (int side = 0; side < MODEL_SIDES; side++)
	{
		for (int i = 0; i < model.counts[side]; i++)
			has_queries |= model_has_queries(&model.molecules[side][i]);
	}
	return (has_queries ? read_queries : read_molecules)(&model, arena, problem);
}

static Datum
receive_reaction(StringInfo message)
{
	int length = message->len - message->cursor;
	StackArena stack;
	Problem problem;
	Datum result = read_pickle((Span){pq_getmsgbytes(message, length), length},
							   arena_on_stack(&stack), &problem);

	arena_release(&stack.arena);
	if (result == 0)
		report_failure("could not read a reaction from a pickle", &problem);
	return result;
}

static Span
pickle_of_reaction(Datum datum, Arena *arena)
{
	Problem problem;
	Transform transform;
	Reaction reaction;

	if (!reaction_is_smarts(molreaction_bytes(datum)))
	{
		reaction = molreaction_view(datum);
		return pickle_of_molecules(&reaction, arena);
	}
	if (!transform_from_smarts(moltransform_smarts(datum), arena, &problem, &transform))
		report_failure("stored reaction is not valid", &problem);
	return pickle_of_transform(&transform, arena);
}

static Datum
send_reaction(Datum datum)
{
	StackArena stack;
	Span pickle = pickle_of_reaction(datum, arena_on_stack(&stack));
	Datum result = bytes_datum(pickle.chars, (int) pickle.length);

	arena_release(&stack.arena);
	return result;
}

DEFINE_SQL_FUNCTION(motif_rdkit_reaction_recv, receive_reaction((StringInfo) PG_GETARG_POINTER(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_send, send_reaction(PG_GETARG_DATUM(0)))
