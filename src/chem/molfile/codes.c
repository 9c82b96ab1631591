/* Atom symbols, bond types and groups, which mean the same in V2000 and V3000. */
#include "chem/molfile/reader.h"

#define HALOGENS "#9,#17,#35,#53,#85"
#define NO_OTHER_NON_METAL                                                                         \
	"!#0&!#2&!#5&!#6&!#7&!#8&!#9&!#10&!#14&!#15&!#16&!#17&!#18&!#33&!#34&!#35&!#36&!#52&!#53&"     \
	"!#54&!#85&!#86"

bool
ctab_allocate(CtabReader *in, int atom_count, int bond_count)
{
	Ctab *ctab = in->ctab;

	if (atom_count > MAX_ATOMS || bond_count > MAX_BONDS)
		return problem_report(in->problem, PROBLEM_TOO_LARGE,
							  "The counts at line %d pass the limit of %d atoms and %d bonds.",
							  in->line_number, MAX_ATOMS, MAX_BONDS);
	ctab->draft =
		(Draft){.arena = in->arena,
				.problem = in->problem,
				.positions_are_lines = true,
				.graph = {atom_count, bond_count, ARENA_ARRAY(in->arena, Edge, bond_count)},
				.atoms = ARENA_ZEROS(in->arena, Atom, atom_count),
				.bonds = ARENA_ZEROS(in->arena, Bond, bond_count)};
	ctab->points = ARENA_ARRAY(in->arena, Point, atom_count);
	ctab->atoms = ARENA_ZEROS(in->arena, CtabAtom, atom_count);
	ctab->bonds = ARENA_ZEROS(in->arena, CtabBond, bond_count);
	return true;
}

/* Old programs write "CL" and "BR".  Returns -1 for what is no element. */
static int
element_named(Span name)
{
	char text[3] = "";
	Symbol symbol;

	if (name.length < 1 || name.length > 2)
		return -1;
	memcpy(text, name.chars, name.length);
	if (text[1] >= 'A' && text[1] <= 'Z')
		text[1] += 'a' - 'A';
	symbol = symbol_read_any(text);
	return symbol.length == name.length && !symbol.aromatic ? symbol.element : -1;
}

static const char *
generic_choices(Span symbol)
{
	static const char *const generics[][2] = {
		{"A", "!#1"},
		{"AH", "*"},
		{"Q", "!#6&!#1"},
		{"QH", "!#6"},
		{"X", HALOGENS},
		{"XH", HALOGENS ",#1"},
		{"M", NO_OTHER_NON_METAL "&!#1"},
		{"MH", NO_OTHER_NON_METAL},
		{"L", "*"}, /* until its list follows */
	};

	for (int i = 0; i < COUNT_OF(generics); i++)
	{
		if (span_is(symbol, generics[i][0]))
			return generics[i][1];
	}
	return NULL;
}

bool
ctab_set_symbol(CtabReader *in, int i, Span symbol)
{
	Atom *atom = &in->ctab->draft.atoms[i];
	CtabAtom *drawn = &in->ctab->atoms[i];
	int element = element_named(symbol);

	atom->position = in->line_number;
	if (element >= 0)
		atom->element = (uint8_t) element;
	else if (span_is(symbol, "D") || span_is(symbol, "T"))
	{
		atom->element = HYDROGEN;
		atom->isotope = span_is(symbol, "D") ? 2 : 3;
	}
	else if (span_starts_with(symbol, "R") && !span_is(symbol, "R#"))
		return read_integer(in, span_from(symbol, 1), "", 0, MAX_ISOTOPE, &drawn->r_group) ||
			   reader_invalid(in, "an element symbol", symbol);
	else if (!span_is(symbol, "R#") && !span_is(symbol, "Pol") && !span_is(symbol, "Mod"))
	{
		drawn->choices = generic_choices(symbol);
		return drawn->choices != NULL || reader_invalid(in, "an element symbol", symbol);
	}
	return true;
}

bool
ctab_add_choice(CtabReader *in, TextBuffer *list, Span symbol, bool excluded)
{
	int element = element_named(symbol);

	if (element < 0)
		return reader_invalid(in, "an element symbol", symbol);
	if (list->length > 0)
		text_add_char(list, excluded ? '&' : ',');
	text_add(list, excluded ? "!#" : "#");
	text_add_number(list, element);
	return true;
}

void
ctab_set_choices(CtabReader *in, int atom, TextBuffer *list)
{
	in->ctab->draft.atoms[atom].element = WILDCARD;
	in->ctab->atoms[atom].choices = list->length > 0 ? text_finish(list) : "*";
}

static void
set_bond_type(Ctab *ctab, int bond, int type)
{
	static const uint8_t kinds[TYPE_HYDROGEN] = {[TYPE_DOUBLE] = BOND_DOUBLE,
												 [TYPE_TRIPLE] = BOND_TRIPLE,
												 [TYPE_AROMATIC] = BOND_AROMATIC,
												 [TYPE_DATIVE] = BOND_DONATES};

	ctab->bonds[bond].type = type;
	ctab->draft.bonds[bond].kind = kinds[type] != BOND_NONE ? kinds[type] : BOND_SINGLE;
}

bool
ctab_set_bond(CtabReader *in, int bond, Edge ends, Span type_field)
{
	int type;

	if (span_is(type_field, "0"))
		return reader_refuse(in, "Zero-order bonds");
	if (!read_integer(in, type_field, "a bond type", TYPE_SINGLE, TYPE_HYDROGEN, &type))
		return false;
	if (type == TYPE_HYDROGEN)
		return reader_refuse(in, "Hydrogen bonds");
	if (ends.from == ends.to)
		return problem_report(in->problem, PROBLEM_INVALID,
							  "The bond at line %d joins an atom to itself.", in->line_number);
	in->ctab->draft.graph.edges[bond] = ends;
	in->ctab->bonds[bond].line = in->line_number;
	set_bond_type(in->ctab, bond, type);
	return true;
}

/* Abbreviations, multiples, data and mixtures only annotate atoms that are all there. */
bool
ctab_check_group_type(CtabReader *in, Span type)
{
	static const char *const polymers[] = {"SRU", "MON", "MER", "COP", "CRO", "MOD", "GRA", "ANY"};

	for (int i = 0; i < COUNT_OF(polymers); i++)
	{
		if (span_starts_with(type, polymers[i]))
			return reader_refuse(in, "Polymer groups");
	}
	return true;
}

DataMeaning
data_field_named(Span name)
{
	if (span_is(name, "MRV_IMPLICIT_H"))
		return DATA_HYDROGENS;
	if (span_is(name, "MRV_COORDINATE_BOND_TYPE"))
		return DATA_DATIVE_BOND;
	return span_is(name, "SMARTSQ") || span_is(name, "SQ") ? DATA_SMARTS : DATA_OTHER;
}

/* "atom" is -1 for a group without atoms. */
bool
ctab_apply_data(CtabReader *in, DataMeaning field, int atom, Span data)
{
	Ctab *ctab = in->ctab;
	int bond;

	if (field == DATA_DATIVE_BOND)
	{
		if (!read_integer(in, data, "a bond's number", 1, ctab->draft.graph.edge_count, &bond))
			return false;
		set_bond_type(ctab, bond - 1, TYPE_DATIVE);
	}
	if (field == DATA_SMARTS && atom >= 0)
		ctab->atoms[atom].smarts = span_copy(data, in->arena);
	if (field == DATA_HYDROGENS && atom >= 0 && span_starts_with(data, "IMPL_H"))
		return read_integer(in, span_from(data, (int) strlen("IMPL_H")), "a hydrogen count", 0,
							MAX_HYDROGENS, &ctab->atoms[atom].stated_hydrogens);
	return true;
}
