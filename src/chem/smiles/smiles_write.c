/* Canonical SMILES.  Whatever is written here must read back as the same molecule. */
#include "chem/smiles/smiles.h"

#include "chem/perceive/kekulize.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/cxsmiles_write.h"

/* Whether a reader works the atom out from its symbol alone. */
static bool
needs_no_brackets(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	Atom bare = {.element = atom->element, .aromatic = atom->aromatic};
	Valence valence;

	if (!element_is_organic(atom->element) || atom->charge != 0 || atom->isotope != 0 ||
		atom->map != 0)
		return false;
	valence = work_out_valence(draft, i, &bare);
	return valence.allowed && valence.implied_hydrogens == atom->hydrogens &&
		   valence.total == atom->valence;
}

static void
write_atom(NotationWriter *writer, int i)
{
	const Atom *atom = &writer->draft->atoms[i];
	const char *symbol = elements[atom->element].symbol;
	int hydrogens = atom->hydrogens - (writer->directions.of_hydrogen[i] != 0);
	bool bracketed = has_chirality_mark(writer, i) || !needs_no_brackets(writer->draft, i);
	TextBuffer *text = &writer->text;

	if (bracketed)
		text_add_char(text, '[');
	if (atom->isotope != 0)
		text_add_number(text, atom->isotope);
	text_add_char(text, (char) (atom->aromatic ? symbol[0] - 'A' + 'a' : symbol[0]));
	text_add(text, symbol + 1);
	if (!bracketed)
		return;
	write_chirality(writer, i, hydrogens == 1);
	if (hydrogens > 0)
		text_add_char(text, 'H');
	if (hydrogens > 1)
		text_add_number(text, hydrogens);
	write_charge(text, atom->charge);
	write_map_and_close(text, atom->map);
}

static void
write_bond(NotationWriter *writer, int bond)
{
	const Draft *draft = writer->draft;
	Edge edge = draft->graph.edges[bond];
	bool aromatic = draft->atoms[edge.from].aromatic && draft->atoms[edge.to].aromatic;

	if (writer->directions.of_bond[bond] != 0)
		text_add_char(&writer->text, direction_symbol(writer->directions.of_bond[bond]));
	else if (draft->bonds[bond].kind != (aromatic ? BOND_AROMATIC : BOND_SINGLE))
	{
		text_add(&writer->text, bond_symbol((BondKind) draft->bonds[bond].kind));
		writer->has_zero_bonds |= draft->bonds[bond].kind == BOND_ZERO;
	}
}

/* Not so for "*" or aluminium in an aromatic ring, nor for some radicals. */
static bool
has_aromatic_spelling(const Draft *draft)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];
		Valence valence;

		if (!atom->aromatic)
			continue;
		valence = work_out_valence(draft, i, atom);
		if (!element_has_aromatic_symbol(atom->element) || !valence.allowed ||
			valence.total != atom->valence)
			return false;
	}
	return true;
}

static char *
write_text(NotationWriter *writer, CxOptions options)
{
	notation_write(writer);
	cxsmiles_write(writer, options);
	return text_finish(&writer->text);
}

static bool
reads_back(const char *text, const Molecule *molecule, Arena *arena)
{
	Problem problem;
	Molecule read;

	return molecule_from_smiles(text, arena, &problem, &read) &&
		   molecule_compare(&read, molecule) == 0;
}

char *
molecule_to_smiles(const Molecule *molecule, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);
	NotationWriter writer = {.draft = &draft,
							 .closure_count = molecule->closure_count,
							 .write_atom = write_atom,
							 .write_bond = write_bond};

	if (!has_aromatic_spelling(&draft))
		restore_kekule_form(&draft);
	for (int spare_hydrogens = 0; spare_hydrogens <= 1; spare_hydrogens++)
	{
		char *text;

		writer.directions = choose_directions(&draft, spare_hydrogens);
		if (!writer.directions.complete)
			continue;
		text = write_text(&writer, (CxOptions){0});
		if (!(writer.directions.may_say_more || spare_hydrogens || draft.arrangement_count > 0) ||
			reads_back(text, molecule, arena))
			return text;
	}

	/* The last resort, for stereo that directions and wedges cannot express. */
	memset(writer.directions.of_bond, 0, draft.graph.edge_count);
	memset(writer.directions.of_hydrogen, 0, draft.graph.node_count);
	return write_text(&writer, (CxOptions){.has_parity_fields = true, .names_twists = true});
}
