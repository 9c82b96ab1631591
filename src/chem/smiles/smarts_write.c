/*
 * A drawn query is packed like a molecule and written by notation_write.c, so that its stereo goes
 * through the code that writes SMILES.  Packing renumbers the atoms, so their conditions are looked
 * up through the output order.  Atoms are written by atomic number, and so match aromatic and
 * aliphatic atoms alike.
 */
#include "chem/smiles/smarts_write.h"

#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/sgroup_input.h"
#include "chem/smiles/cxsmiles_write.h"
#include "chem/smiles/smiles.h"

typedef struct SmartsWriter
{
	NotationWriter writer;
	const Draft *source;
	const OutputOrder *order;
	const Conditions *conditions;
} SmartsWriter;

static void
write_atom(NotationWriter *writer, int i)
{
	const SmartsWriter *out = (const SmartsWriter *) writer;
	const Atom *atom = &writer->draft->atoms[i];
	const char *conditions = out->conditions->of_atom[out->order->atoms[i]];
	TextBuffer *text = &writer->text;
	bool is_bare = atom->element == WILDCARD && atom->isotope == 0 && atom->charge == 0 &&
				   !has_chirality_mark(writer, i);

	text_add_char(text, '[');
	if (atom->isotope != 0)
		text_add_number(text, atom->isotope);
	if (is_bare && conditions[0] == ';')
		conditions++;
	else
		text_add_char(text, atom->element == WILDCARD ? '*' : '#');
	if (atom->element != WILDCARD)
		text_add_number(text, atom->element);
	write_chirality(writer, i, false);
	if (writer->marks != NULL && writer->marks[i] != PARITY_NONE && atom->hydrogens == 1 &&
		draft_all_hydrogens(writer->draft, i) == 1)
		text_add(text, "H1");
	write_charge(text, atom->charge);
	text_add(text, conditions);
	write_map_and_close(text, atom->map);
}

static void
write_bond(NotationWriter *writer, int bond)
{
	const SmartsWriter *out = (const SmartsWriter *) writer;
	Edge edge = writer->draft->graph.edges[bond];
	BondKind kind = (BondKind) writer->draft->bonds[bond].kind;
	int direction = (int) writer->directions.of_bond[bond];
	const char *kinds = bond_symbol(kind);

	if (out->conditions->of_bond != NULL)
	{
		kinds = out->conditions->of_bond[graph_find_edge(
			&out->source->graph, out->order->atoms[edge.from], out->order->atoms[edge.to])];
		text_add(&writer->text, kind >= BOND_DONATES ? bond_symbol(kind) : "");
	}

	/* Directions bind only a bond that starts with "=". */
	if (directions_surround(writer->draft, &writer->directions, bond))
		text_add(&writer->text, "!-&");
	if (direction != 0)
	{
		text_add_char(&writer->text, direction_symbol(direction));
		text_add(&writer->text, kinds[0] == '-' ? "" : ",");
		kinds += kinds[0] == '-';
	}
	text_add(&writer->text, kinds);
}

static bool *
in_written_order(const SmartsWriter *out, const bool *flags)
{
	int count = out->source->graph.node_count;
	bool *written = ARENA_ARRAY(out->source->arena, bool, count);

	for (int i = 0; i < count; i++)
		written[i] = flags != NULL && flags[out->order->atoms[i]];
	return written;
}

char *
smarts_from_draft(const Draft *source, const OutputOrder *order, const Conditions *conditions)
{
	Molecule molecule = molecule_pack(source, order);
	Draft draft = molecule_unpack(&molecule, source->arena);
	SmartsWriter out = {{.draft = &draft,
						 .closure_count = molecule.closure_count,
						 .directions = choose_directions(&draft, false),
						 .write_atom = write_atom,
						 .write_bond = write_bond},
						source,
						order,
						conditions};

	if (!out.writer.directions.complete)
	{
		problem_report(source->problem, PROBLEM_UNSUPPORTED,
					   "SMARTS cannot express the stereo of these double bonds together.");
		return NULL;
	}
	notation_write(&out.writer);
	cxsmiles_write(&out.writer, (CxOptions){.names_twists = true,
											.may_be_hydrogen = in_written_order(
												&out, conditions->may_be_hydrogen)});
	return text_finish(&out.writer.text);
}

static const char *
atom_conditions(const Draft *draft, int atom, const AtomAnnotation *annotation)
{
	TextBuffer text = {draft->arena};

	for (int count = 0; count < draft->atoms[atom].drawn_hydrogens; count++)
	{
		text_add(&text, "&!H");
		text_add_number(&text, count);
	}
	if (annotation != NULL)
		text_add(&text, annotation_conditions(draft, atom, annotation));
	return text_finish(&text);
}

char *
smarts_from_smiles(const char *text, Arena *arena, Problem *problem)
{
	Conditions conditions = {NULL};
	AtomAnnotation *annotations;
	OutputOrder order;
	bool *may_be_hydrogen;
	Draft written;
	Draft draft;

	if (!smiles_read(text, arena, problem, &written, &annotations))
		return NULL;
	draft = draft_copy(&written);
	if (!draft_perceive(&draft, &order) || !open_grouped_centres(&draft) ||
		!drop_sgroups_of_query(&draft))
		return NULL;
	conditions.of_atom = ARENA_ARRAY(arena, const char *, draft.graph.node_count);
	conditions.may_be_hydrogen = may_be_hydrogen = ARENA_ARRAY(arena, bool, draft.graph.node_count);
	for (int i = 0, source = 0; i < draft.graph.node_count; i++)
	{
		/* Perception drops hydrogen atoms, but keeps the others in their order. */
		while (written.atoms[source].position != draft.atoms[i].position)
			source++;
		conditions.of_atom[i] =
			atom_conditions(&draft, i, annotations != NULL ? &annotations[source] : NULL);
		may_be_hydrogen[i] =
			annotations != NULL && annotation_allows_hydrogen(&draft, i, &annotations[source]);
	}
	return smarts_from_draft(&draft, &order, &conditions);
}
