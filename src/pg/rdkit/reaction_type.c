/* reaction: input, output and counts. */
#include "pg/rdkit/reaction_value.h"

#include "base/text_buffer.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/rdkit/mol_query.h"
#include "pg/rdkit/settings.h"
#include "pg/reaction/moltransform.h"
#include "react/reaction_build.h"
#include "react/reaction_text.h"
#include "react/transform/transform.h"

/* Returns 0 with a problem. */
typedef Datum (*ReactionTextReader)(const char *input, Arena *arena, Problem *problem);

static bool
has_too_few_maps(int mapped, int heavy)
{
	return heavy == 0 || (double) mapped / heavy < rdkit_real(RDKIT_UNMAPPED_THRESHOLD);
}

static int
count_mapped(const ReactionMolecule *member)
{
	int count = 0;

	for (int atom = 0; atom < member->molecule.atom_count; atom++)
		count += reaction_map(member, atom) != 0;
	return count;
}

static bool
is_agent(const ReactionMolecule *member)
{
	int heavy = 0;

	for (int atom = 0; atom < member->molecule.atom_count; atom++)
		heavy += molecule_fact(&member->molecule, atom, FACT_ELEMENT) > HYDROGEN;
	return has_too_few_maps(count_mapped(member), heavy);
}

static bool
role_has_maps(const Reaction *reaction, ReactionRole role)
{
	for (int i = reaction_role_start(reaction, role); i < reaction_role_end(reaction, role); i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);

		if (count_mapped(&member) > 0)
			return true;
	}
	return false;
}

static Datum
pack_molecules(const Reaction *reaction, Arena *arena, Problem *problem)
{
	ReactionBuilder builder = {arena, problem};
	ReactionMolecule *members = ARENA_ARRAY(arena, ReactionMolecule, reaction->count);
	Reaction moved;

	if (!rdkit_flag(RDKIT_MOVE_UNMAPPED_REACTANTS) || !role_has_maps(reaction, ROLE_REACTANT) ||
		!role_has_maps(reaction, ROLE_PRODUCT))
		return bytes_datum(reaction->bytes, reaction->size);
	for (int i = 0; i < reaction->count; i++)
	{
		ReactionRole role = reaction_role_of(reaction, i);

		members[i] = reaction_molecule(reaction, i);
		if (role == ROLE_REACTANT && is_agent(&members[i]))
			role = ROLE_AGENT;
		if (!reaction_add(&builder, role, &members[i].molecule, reaction_maps(&members[i], arena)))
			return 0;
	}
	return reaction_finish(&builder, &moved) ? bytes_datum(moved.bytes, moved.size) : 0;
}

static int
count_written_maps(const TransformMolecule *molecules, int count)
{
	int maps = 0;

	for (const TransformMolecule *molecule = molecules; molecule < molecules + count; molecule++)
	{
		for (int atom = 0; atom < molecule->written.count; atom++)
			maps += molecule->written.atoms[atom].map != 0;
	}
	return maps;
}

/* The length of the molecule that starts a side of a SMARTS.  The ">" of "->" ends nothing. */
static int
molecule_length(const char *text)
{
	int depth = 0;
	int length = 0;

	for (char c; (c = text[length]) != '\0'; length++)
	{
		depth += (c == '(' || c == '[') - (c == ')' || c == ']');
		if (depth == 0 && (c == '.' || (c == '>' && (length == 0 || text[length - 1] != '-'))))
			break;
	}
	return length;
}

static Datum
pack_smarts(const Transform *transform, Arena *arena)
{
	const TransformMolecule *reactants = transform->molecules[ROLE_REACTANT];
	TextBuffer sides[] = {{arena}, {arena}};
	const char *at = transform->smarts;

	if (!rdkit_flag(RDKIT_MOVE_UNMAPPED_REACTANTS) || strchr(at, '|') != NULL ||
		count_written_maps(reactants, transform->counts[ROLE_REACTANT]) == 0 ||
		count_written_maps(transform->molecules[ROLE_PRODUCT], transform->counts[ROLE_PRODUCT]) ==
			0)
		return moltransform_datum(at);
	for (int i = 0; i < transform->counts[ROLE_REACTANT]; i++)
	{
		TextBuffer *side = &sides[has_too_few_maps(count_written_maps(&reactants[i], 1),
												   reactants[i].written.count)];
		int length = molecule_length(at);

		text_add_format(side, "%s%.*s", side->length > 0 ? "." : "", length, at);
		at += length + (at[length] != '\0');
	}
	text_add(&sides[1], sides[1].length > 0 && transform->counts[ROLE_AGENT] > 0 ? "." : "");
	return moltransform_datum(
		psprintf("%s>%s%s", text_finish(&sides[0]), text_finish(&sides[1]), at));
}

static Datum
read_smiles(const char *input, Arena *arena, Problem *problem)
{
	Reaction reaction;

	return reaction_from_smiles(input, arena, problem, &reaction)
			   ? pack_molecules(&reaction, arena, problem)
			   : 0;
}

static Datum
read_smarts(const char *input, Arena *arena, Problem *problem)
{
	Transform transform;

	return transform_from_smarts(input, arena, problem, &transform) ? pack_smarts(&transform, arena)
																	: 0;
}

/* A reaction that was given as SMARTS is written so, and must read back. */
static Datum
read_line(const char *input, Arena *arena, Problem *problem)
{
	Datum result = read_smiles(input, arena, problem);
	Problem as_smarts;

	return result != 0 ? result : read_smarts(input, arena, &as_smarts);
}

static Datum
read_rxn_file(const char *input, Arena *arena, Problem *problem)
{
	Reaction reaction;
	Transform transform;
	Problem as_query;

	if (reaction_from_rxn(input, 1, arena, problem, &reaction))
		return pack_molecules(&reaction, arena, problem);
	return transform_from_rxn(input, arena, &as_query, &transform) ? pack_smarts(&transform, arena)
																   : 0;
}

static Datum
read_or_report(FunctionCallInfo fcinfo, ReactionTextReader read, const char *input)
{
	StackArena stack;
	Problem problem;
	Datum result = read(input, arena_on_stack(&stack), &problem);

	arena_release(&stack.arena);
	if (result == 0)
		report_bad_input(fcinfo->context, "reaction", input, &problem, NULL);
	return result;
}

static Datum
read_or_warn(FunctionCallInfo fcinfo, ReactionTextReader read, const char *what)
{
	StackArena stack;
	Problem problem;
	Datum result = read(PG_GETARG_CSTRING(0), arena_on_stack(&stack), &problem);

	arena_release(&stack.arena);
	return result != 0 ? result : warn_of_bad_input(fcinfo, what, PG_GETARG_CSTRING(0), &problem);
}

DEFINE_SQL_FUNCTION(motif_rdkit_reaction_in,
					read_or_report(fcinfo, read_line, PG_GETARG_CSTRING(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_from_smiles,
					read_or_warn(fcinfo, read_smiles, "chemical reaction from SMILES"))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_from_smarts,
					read_or_warn(fcinfo, read_smarts, "chemical reaction from SMILES"))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_from_ctab,
					read_or_warn(fcinfo, read_rxn_file, "reaction from CTAB"))

Datum
reaction_as_molreaction(Datum datum)
{
	StackArena stack;
	Problem problem;
	Reaction reaction;
	Datum result;

	if (!reaction_is_smarts(molreaction_bytes(datum)))
		return datum;
	if (!reaction_from_smiles(moltransform_smarts(datum), arena_on_stack(&stack), &problem,
							  &reaction))
		report_bad_input(
			NULL, "reaction SMILES", moltransform_smarts(datum), &problem,
			"This reaction is a query, and can stand only on the query's side of a search.");
	result = bytes_datum(reaction.bytes, reaction.size);
	arena_release(&stack.arena);
	return result;
}

Datum
reaction_without_hybridization(Datum datum)
{
	Bytes bytes = molreaction_bytes(reaction_as_molreaction(datum));
	Datum copy = bytes_datum(bytes.data, bytes.size);
	Reaction reaction = molreaction_view(copy);
	Field field = fact_fields[FACT_HYBRIDIZATION];

	for (int i = 0; i < reaction.count; i++)
	{
		Molecule molecule = reaction_molecule(&reaction, i).molecule;
		uint8_t *column = unconstify(uint8_t *, molecule.columns[field.column]);

		for (int atom = 0; atom < molecule.atom_count; atom++)
			column[atom] &= ~(field.mask << field.shift);
	}
	return copy;
}

static const char *
write_molecules_as_smarts(const Reaction *reaction, Arena *arena)
{
	TextBuffer text = {arena};

	for (ReactionRole role = 0; role < REACTION_ROLES; role++)
	{
		text_add(&text, role > 0 ? ">" : "");
		for (int i = reaction_role_start(reaction, role); i < reaction_role_end(reaction, role);
			 i++)
		{
			ReactionMolecule member = reaction_molecule(reaction, i);
			Molecule molecule = reaction_mapped_molecule(&member, arena);
			const char *smarts = mol_query_smarts(&molecule, arena);

			text_add(&text, i > reaction_role_start(reaction, role) ? "." : "");
			text_add_format(&text, strchr(smarts, '.') != NULL ? "(%s)" : "%s", smarts);
		}
	}
	return text_finish(&text);
}

static Datum
write_line(Datum datum, bool as_smarts)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Reaction reaction;

	if (reaction_is_smarts(molreaction_bytes(datum)))
		return finish_cstring(moltransform_smarts(datum), arena);
	reaction = molreaction_view(datum);
	return finish_cstring(as_smarts ? write_molecules_as_smarts(&reaction, arena)
									: reaction_to_smiles(&reaction, arena),
						  arena);
}

static Datum
write_rxn_file(Datum datum)
{
	StackArena stack;
	Problem problem;
	Reaction reaction = molreaction_view(reaction_as_molreaction(datum));
	const char *file = reaction_to_rxn(&reaction, false, arena_on_stack(&stack), &problem);

	if (file == NULL)
		report_failure("cannot write an RXN file", &problem);
	return finish_cstring(file, &stack.arena);
}

static Datum
count_molecules(Datum datum, ReactionRole role)
{
	StackArena stack;
	Problem problem;
	Transform transform;
	Reaction reaction;

	if (!reaction_is_smarts(molreaction_bytes(datum)))
	{
		reaction = molreaction_view(datum);
		PG_RETURN_INT32(reaction_role_count(&reaction, role));
	}
	if (!transform_from_smarts(moltransform_smarts(datum), arena_on_stack(&stack), &problem,
							   &transform))
		report_failure("stored reaction is not valid", &problem);
	arena_release(&stack.arena);
	PG_RETURN_INT32(transform.counts[role]);
}

DEFINE_SQL_FUNCTION(motif_rdkit_reaction_to_smiles, write_line(PG_GETARG_DATUM(0), false))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_to_smarts, write_line(PG_GETARG_DATUM(0), true))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_to_ctab, write_rxn_file(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_to_molreaction,
					reaction_as_molreaction(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_numreactants,
					count_molecules(PG_GETARG_DATUM(0), ROLE_REACTANT))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_numagents, count_molecules(PG_GETARG_DATUM(0), ROLE_AGENT))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_numproducts,
					count_molecules(PG_GETARG_DATUM(0), ROLE_PRODUCT))
