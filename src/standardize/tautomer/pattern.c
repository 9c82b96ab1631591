/*
 * The pattern is the molecule's skeleton, in which each bond accepts the kinds that it has in some
 * tautomer.  That alone would also match mixtures of them, so the first atom carries the list of
 * the tautomers as recursive SMARTS.  For acetaldehyde it is
 *
 * 		[#6;$([#6]-[#6]=[#8]),$([#6]=[#6]-[#8])]-,=[#6]-,=[#8]
 *
 * The skeleton gives a match its atoms, and lets a scan turn most rows away early.  An index
 * screens by the list.  Atoms ask what they do in a search by a molgraph: element, charge and
 * isotope.
 */
#include "chem/derive/pieces.h"
#include "chem/smiles/notation_write.h"
#include "standardize/tautomer/tautomer.h"

/* A longer list is nested, as one atom may have only so many primitives. */
#define LONGEST_FLAT_LIST 500

typedef struct TautomerWriter
{
	NotationWriter writer;
	Problem *problem;
	TextBuffer list;
	int count;
	bool is_too_long;

	/* What is being written. */
	uint8_t *kinds; /* by bond: a bit for each BondKind */
	int *charges;
	const char *first_atom_list; /* or NULL */

	/* Over the tautomers so far. */
	uint8_t *all_kinds;
	int *common_charges;
} TautomerWriter;

static void
write_atom(NotationWriter *writer, int i)
{
	const TautomerWriter *out = (const TautomerWriter *) writer;
	const Atom *atom = &writer->draft->atoms[i];
	TextBuffer *text = &writer->text;

	text_add_char(text, '[');
	if (atom->isotope != 0)
		text_add_number(text, atom->isotope);
	text_add_char(text, atom->element == WILDCARD ? '*' : '#');
	if (atom->element != WILDCARD)
		text_add_number(text, atom->element);
	write_charge(text, out->charges[i]);
	if (i == 0 && out->first_atom_list != NULL)
	{
		text_add_char(text, ';');
		text_add(text, out->first_atom_list);
	}
	text_add_char(text, ']');
}

static void
write_bond(NotationWriter *writer, int bond)
{
	for (unsigned kinds = ((const TautomerWriter *) writer)->kinds[bond]; kinds != 0;)
	{
		BondKind kind = (BondKind) lowest_bit(kinds);

		/* A zero-order bond has no symbol of its own. */
		text_add(&writer->text, kind == BOND_ZERO ? "!-!=!#!$!:!->!<-" : bond_symbol(kind));
		kinds &= kinds - 1;
		if (kinds != 0)
			text_add_char(&writer->text, ',');
	}
}

static void
read_tautomer(TautomerWriter *out, const Molecule *tautomer, const int *numbers)
{
	const Graph *graph = &out->writer.draft->graph;
	Draft draft = molecule_unpack(tautomer, out->writer.draft->arena);

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		out->charges[atom] = draft.atoms[numbers[atom]].charge;
		if (out->count > 0 && out->common_charges[atom] != out->charges[atom])
			out->common_charges[atom] = 0;
		else
			out->common_charges[atom] = out->charges[atom];
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		int from = numbers[graph->edges[bond].from];
		int own = graph_find_edge(&draft.graph, from, numbers[graph->edges[bond].to]);

		out->kinds[bond] = (uint8_t) (1 << draft_kind_from(&draft, own, from));
		out->all_kinds[bond] |= out->kinds[bond];
	}
}

static void
append_to_list(TautomerWriter *out, const char *smarts)
{
	bool starts_group = out->count > 0 && out->count % LONGEST_FLAT_LIST == 0;

	if (starts_group && out->count > LONGEST_FLAT_LIST)
		text_add(&out->list, "])");
	text_add(&out->list, out->count == 0 ? "$(" : starts_group ? ",$([$(" : ",$(");
	text_add(&out->list, smarts);
	text_add_char(&out->list, ')');
	out->count++;
}

static bool
add_tautomer(void *state, const Molecule *tautomer, const int *numbers)
{
	TautomerWriter *out = state;
	int atoms = tautomer->atom_count;

	read_tautomer(out, tautomer, numbers);
	notation_write(&out->writer);
	append_to_list(out, text_finish(&out->writer.text));
	out->is_too_long =
		out->count > 1 && (out->count + 1) * atoms + out->count / LONGEST_FLAT_LIST > MAX_ATOMS;
	return !out->is_too_long;
}

static char *
write_skeleton(TautomerWriter *out)
{
	if (out->is_too_long)
	{
		problem_report(out->problem, PROBLEM_TOO_LARGE,
					   "Its first %d tautomers pass a pattern's limit of %d atoms.", out->count,
					   MAX_ATOMS);
		problem_hint(out->problem, "Search for a part of the molecule, or compare the results of "
								   "molgraph_canonical_tautomer().");
		return NULL;
	}
	if (out->count > LONGEST_FLAT_LIST)
		text_add(&out->list, "])");
	out->kinds = out->all_kinds;
	out->charges = out->common_charges;
	out->first_atom_list = out->count > 1 ? text_finish(&out->list) : NULL;
	notation_write(&out->writer);
	return text_finish(&out->writer.text);
}

char *
smarts_of_tautomers(const Molecule *molecule, Arena *arena, Problem *problem)
{
	TautomerWriter out = {.problem = problem};
	Arena list_arena;
	char *smarts = NULL;
	Molecule flat;
	Draft draft;

	if (!molecule_strip_stereo(molecule, arena, problem, &flat))
		return NULL;
	draft = molecule_unpack(&flat, arena);
	out.writer = (NotationWriter){.draft = &draft,
								  .closure_count = flat.closure_count,
								  .directions = choose_directions(&draft, false),
								  .write_atom = write_atom,
								  .write_bond = write_bond};
	out.kinds = ARENA_ARRAY(arena, uint8_t, draft.graph.edge_count);
	out.all_kinds = ARENA_ZEROS(arena, uint8_t, draft.graph.edge_count);
	out.charges = ARENA_ARRAY(arena, int, draft.graph.node_count);
	out.common_charges = ARENA_ARRAY(arena, int, draft.graph.node_count);

	/* What a visitor takes from "arena" dies with the visit. */
	arena_init(&list_arena, arena->owner);
	out.list.arena = &list_arena;
	if (molecule_visit_tautomers(&flat, arena, problem, add_tautomer, &out))
		smarts = write_skeleton(&out);
	arena_release(&list_arena);
	return smarts;
}
