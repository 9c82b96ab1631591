/*
 * An RXN file becomes a transform by way of SMARTS, each of its molfiles read as a query.
 *
 * A drawing shows a product as it is, but a SMARTS keeps from the reactant all that it does not
 * state.  So where a mapped atom is drawn with another charge or other bonds, its SMARTS gets
 * "H{0-}", which leaves its hydrogens to its valence, and "+0" if it has lost its charge.
 */
#include <stdlib.h>

#include "base/text_buffer.h"
#include "match/profile.h"
#include "react/rxn.h"
#include "react/transform_atom.h"

/* The query reader counts lines from the start of the molfile, and the user from that of the file. */
static void
shift_reported_lines(Problem *problem, int shift, Arena *arena)
{
	TextBuffer shifted = {arena};
	char *rest = problem->detail;
	const char *hint = problem->hint;

	for (char *word; (word = strstr(rest, "ine ")) != NULL;)
	{
		char *number = word + strlen("ine ");

		text_add_format(&shifted, "%.*s", (int) (number - rest), rest);
		rest = number;
		if (*number >= '0' && *number <= '9')
			text_add_number(&shifted, (unsigned) strtoul(number, &rest, 10) + shift);
	}
	text_add(&shifted, rest);
	problem_report(problem, problem->kind, "%s", text_finish(&shifted));
	problem_hint(problem, hint);
}

static bool
add_molecule(TextBuffer *smarts, const RxnTable *table, Problem *problem)
{
	Pattern pattern;
	const char *text = pattern_from_molfile(table->molfile, smarts->arena, problem, &pattern);

	if (text == NULL)
	{
		shift_reported_lines(problem, table->first_line - 1, smarts->arena);
		return problem_in_molecule(problem, table->role, table->index);
	}

	/* Editors write an empty table for an empty side. */
	if (*text == '\0')
		return true;
	if (smarts->length > 0 && smarts->chars[smarts->length - 1] != '>')
		text_add_char(smarts, '.');
	text_add_format(smarts, strchr(text, '.') != NULL ? "(%s)" : "%s", text);
	return true;
}

static int
drawn_charge(const TransformMolecule *molecule, int atom)
{
	int charge = stated_fact(molecule, atom, FACT_CHARGE);

	return charge != UNSTATED ? charge : 0;
}

/* Differs between two atoms whose bonds differ in kind. */
static uint64_t
bond_tally(const TransformMolecule *molecule, int atom)
{
	const Notation *notation = &molecule->written.notation;
	uint64_t tally = 0;

	for_each_link (link, &notation->graph, atom)
		tally += (uint64_t) 1 << 8 * (bond_set_kind(written_set(&notation->bonds[link->edge])) % 8);
	return tally;
}

static const char *
unstated_changes(const Transform *transform, const TransformMolecule *product, int atom)
{
	const MappedAtom *mapped = transform_mapped_atom(transform, product->written.atoms[atom].map);
	const TransformMolecule *reactant;

	if (mapped == NULL || product->written.atoms[atom].names_hydrogen)
		return "";
	reactant = &transform->molecules[ROLE_REACTANT][mapped->reactant];
	if (drawn_charge(reactant, mapped->written_atom) != drawn_charge(product, atom))
		return drawn_charge(product, atom) == 0 ? ";+0;H{0-}" : ";H{0-}";
	if (graph_degree(&reactant->written.notation.graph, mapped->written_atom) ==
			graph_degree(&product->written.notation.graph, atom) &&
		bond_tally(reactant, mapped->written_atom) != bond_tally(product, atom))
		return ";H{0-}";
	return "";
}

/* The ":" before the map number of the atom that starts here. */
static const char *
find_map(const char *atom)
{
	const char *colon = NULL;
	int depth = 0;

	do
	{
		depth += (*atom == '[') - (*atom == ']');
		colon = *atom == ':' ? atom : colon;
		atom++;
	} while (depth > 0);
	return colon;
}

static const char *
with_changes_stated(const Transform *transform, Arena *arena)
{
	const char *rest = transform->smarts;
	TextBuffer text = {arena};

	for (int i = 0; i < transform->counts[ROLE_PRODUCT]; i++)
	{
		const TransformMolecule *product = &transform->molecules[ROLE_PRODUCT][i];

		for (int atom = 0; atom < product->written.count; atom++)
		{
			const char *changes = unstated_changes(transform, product, atom);
			const char *map;

			if (*changes == '\0')
				continue;
			map = find_map(transform->smarts + product->written.notation.atoms[atom].position - 1);
			text_add_format(&text, "%.*s%s", (int) (map - rest), rest, changes);
			rest = map;
		}
	}
	text_add(&text, rest);
	return text_finish(&text);
}

bool
transform_from_rxn(const char *text, Arena *arena, Problem *problem, Transform *transform)
{
	TextBuffer smarts = {arena};
	RxnFile file;

	if (!rxn_split(text, 1, arena, problem, &file))
		return false;
	for (int role = 0; role < REACTION_ROLES; role++)
	{
		text_add(&smarts, role != ROLE_REACTANT ? ">" : "");
		for (const RxnTable *table = file.tables; table < file.tables + file.count; table++)
		{
			if ((int) table->role == role && !add_molecule(&smarts, table, problem))
				return false;
		}
	}
	return transform_from_smarts(text_finish(&smarts), arena, problem, transform) &&
		   transform_from_smarts(with_changes_stated(transform, arena), arena, problem, transform);
}
