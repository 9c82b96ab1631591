/* Atom symbols, bond types and groups, which mean the same in V2000 and V3000. */
#include "chem/molfile/reader.h"

#include "chem/perceive/arrangements.h"
#include "chem/sgroup_input.h"

/* A group's SMARTS is written out for each of its atoms. */
#define MAX_GROUP_SMARTS_BYTES 100000

void
ctab_allocate(CtabReader *in, int atom_count, int bond_count)
{
	Ctab *ctab = in->ctab;

	ctab->draft =
		(Draft){.arena = in->arena,
				.problem = in->problem,
				.positions_are_lines = true,
				.graph = {atom_count, bond_count, ARENA_ARRAY(in->arena, Edge, bond_count)},
				.atoms = ARENA_ZEROS(in->arena, Atom, atom_count),
				.bonds = ARENA_ZEROS(in->arena, Bond, bond_count)};
	ctab->points = ARENA_ARRAY(in->arena, Point, atom_count);
	ctab->atoms = ARENA_ZEROS(in->arena, AtomAnnotation, atom_count);
	ctab->bonds = ARENA_ZEROS(in->arena, CtabBond, bond_count);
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

bool
ctab_set_symbol(CtabReader *in, int i, Span symbol)
{
	Atom *atom = &in->ctab->draft.atoms[i];
	AtomAnnotation *drawn = &in->ctab->atoms[i];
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
		/* The list of an "L" follows. */
		drawn->choices = span_is(symbol, "L") ? "*" : generic_atom_choices(symbol);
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

bool
ctab_set_r_group(CtabReader *in, int atom, Span number)
{
	int *r_group = &in->ctab->atoms[atom].r_group;

	if (!read_limited(in, number, "an R-group's number", 0, MAX_ISOTOPE, r_group))
		return false;
	if (*r_group != 0)
		in->ctab->draft.atoms[atom].element = WILDCARD;
	return true;
}

/* ZCH and HYD are from Clark, J. Chem. Inf. Model. 2011, 51, 3149. */
bool
ctab_set_final_charge(CtabReader *in, int atom, Span charge)
{
	int value;

	if (!read_limited(in, charge, "a charge", -MAX_CHARGE, MAX_CHARGE, &value))
		return false;
	in->ctab->draft.atoms[atom].charge = (int16_t) value;
	in->ctab->atoms[atom].charge_is_final = true;
	return true;
}

/* A count of -1 leaves the hydrogens implied. */
bool
ctab_set_hydrogens(CtabReader *in, int atom, Span count)
{
	int value;

	if (!read_limited(in, count, "a hydrogen count", -1, MAX_HYDROGENS, &value))
		return false;
	in->ctab->atoms[atom].exact_hydrogens = value == 0 ? COUNT_ZERO : MAX_OF(value, 0);
	return true;
}

void
ctab_set_bond_type(Ctab *ctab, int bond, BondType type)
{
	static const uint8_t kinds[] = {BOND_ZERO,	   BOND_SINGLE,	 BOND_DOUBLE, BOND_TRIPLE,
									BOND_AROMATIC, BOND_SINGLE,	 BOND_SINGLE, BOND_SINGLE,
									BOND_SINGLE,   BOND_DONATES, BOND_ZERO};

	ctab->bonds[bond].type = type;
	ctab->draft.bonds[bond].kind = kinds[type];
}

bool
ctab_set_bond(CtabReader *in, int bond, Edge ends, Span type_field)
{
	int type;

	if (!read_integer(in, type_field, "a bond type",
					  type_field.length > 0 ? TYPE_ZERO : TYPE_SINGLE, TYPE_HYDROGEN, &type))
		return false;
	if (ends.from == ends.to)
		return problem_report(in->problem, PROBLEM_INVALID,
							  "The bond at line %d joins an atom to itself.", in->line_number);
	in->ctab->draft.graph.edges[bond] = ends;
	in->ctab->bonds[bond].line = in->line_number;
	ctab_set_bond_type(in->ctab, bond, type);
	return true;
}

void
ctab_add_sgroup(CtabReader *in, CtabSgroup sgroup)
{
	Ctab *ctab = in->ctab;

	*ARENA_PUSH(in->arena, ctab->sgroups, ctab->sgroup_count, ctab->sgroup_capacity) = sgroup;
}

void
ctab_add_bracket(CtabReader *in, const BracketFields *fields, const DataGroup *group)
{
	Sgroup bracket = {.linkage = linkage_named(fields->linkage),
					  .anchor = NO_ANCHOR,
					  .atom_count = group->atom_count,
					  .atoms = group->atoms};
	bool is_numbered =
		fields->component_number.length > 0 && !span_is(fields->component_number, "0");

	/* A kind without a subtype comes before those with one. */
	for (SgroupKind kind = SGROUP_REPEAT; kind < SGROUP_KIND_COUNT; kind++)
	{
		if (starts_with_keyword(fields->type, sgroup_names[kind].type) &&
			starts_with_keyword(fields->subtype, sgroup_names[kind].subtype))
			bracket.kind = kind;
	}
	if (bracket.kind == SGROUP_MULTICENTRE ||
		(bracket.kind >= SGROUP_GENERIC && bracket.atom_count == 0))
		return;
	ctab_add_sgroup(in, (CtabSgroup){bracket,
									 bracket.kind == SGROUP_COMPONENT && is_numbered
										 ? fields->component_number
										 : fields->label,
									 fields->line});
}

DataMeaning
data_field_named(Span name)
{
	static const struct
	{
		const char *name;
		DataMeaning meaning;
	} fields[] = {
		{"MRV_IMPLICIT_H", DATA_HYDROGENS}, {"MRV_COORDINATE_BOND_TYPE", DATA_DATIVE_BOND},
		{"SMARTSQ", DATA_SMARTS},			{"SQ", DATA_SMARTS},
		{"ZCH", DATA_FINAL_CHARGES},		{"HYD", DATA_EXACT_HYDROGENS},
		{"ZBO", DATA_ZERO_ORDER_BONDS},		{ARRANGEMENT_FIELD, DATA_ARRANGEMENT},
	};

	for (int i = 0; i < COUNT_OF(fields); i++)
	{
		if (span_is(name, fields[i].name))
			return fields[i].meaning;
	}
	return DATA_OTHER;
}

/* Data such as "1;0;-1" has a value for each atom of its group. */
static bool
apply_values(CtabReader *in, const DataGroup *group, Span data,
			 bool (*set)(CtabReader *in, int atom, Span value))
{
	for (int i = 0; i < group->atom_count; i++)
	{
		const char *end = memchr(data.chars, ';', data.length);
		int length = (int) (end != NULL ? end - data.chars : data.length);

		if (length == 0)
			return reader_invalid(in, "a value for each atom", data);
		if (!set(in, group->atoms[i], span_field(data, 0, length)))
			return false;
		data = span_from(data, length + 1);
	}
	return true;
}

static bool
apply_arrangement(CtabReader *in, const DataGroup *group, Span data)
{
	Span places = span_from(data, (int) strlen("OH:"));
	StereoShape shape = SHAPE_AXIS;
	Arrangement arrangement;
	int next;

	while (shape < SHAPE_TETRAHEDRON && !span_starts_with(data, shape_names[shape]))
		shape++;
	next = shape == SHAPE_AXIS ? 2 : 1;
	if (shape == SHAPE_TETRAHEDRON || places.length != shape_place_count(shape) ||
		group->atom_count < next)
		return reader_invalid(in, "a shape and its places", data);
	arrangement = arrangement_empty(shape, group->atoms[0], group->atoms[next - 1]);
	for (int place = 0; place < places.length; place++)
	{
		if (places.chars[place] == 'a' && next == group->atom_count)
			return reader_invalid(in, "a place for each atom", data);
		if (places.chars[place] != 'e')
			arrangement.ligands[place] =
				places.chars[place] == 'a' ? group->atoms[next++] : LIGAND_HYDROGEN;
	}
	offer_arrangement(&in->ctab->draft, arrangement);
	return true;
}

bool
ctab_apply_data(CtabReader *in, const DataGroup *group, Span data)
{
	Ctab *ctab = in->ctab;
	const char *smarts;
	int number;

	switch (group->field)
	{
		case DATA_DATIVE_BOND:
			if (!read_integer(in, data, "a bond's number", 1, ctab->draft.graph.edge_count,
							  &number))
				return false;
			ctab_set_bond_type(ctab, number - 1, TYPE_DATIVE);
			return true;
		case DATA_SMARTS:
			if (data.length * group->atom_count > MAX_GROUP_SMARTS_BYTES)
				return reader_pass_limit(in, "SMARTS for its atoms, in bytes,",
										 MAX_GROUP_SMARTS_BYTES);
			smarts = span_copy(data, in->arena);
			for (int i = 0; i < group->atom_count; i++)
				ctab->atoms[group->atoms[i]].smarts = smarts;
			return true;
		case DATA_HYDROGENS:
			if (!span_starts_with(data, "IMPL_H"))
				return true;
			if (!read_limited(in, span_from(data, (int) strlen("IMPL_H")), "a hydrogen count", 0,
							  MAX_HYDROGENS, &number))
				return false;
			for (int i = 0; i < group->atom_count; i++)
				ctab->atoms[group->atoms[i]].stated_hydrogens = number;
			return true;
		case DATA_FINAL_CHARGES:
			return apply_values(in, group, data, ctab_set_final_charge);
		case DATA_EXACT_HYDROGENS:
			return apply_values(in, group, data, ctab_set_hydrogens);
		case DATA_ARRANGEMENT:
			return apply_arrangement(in, group, data);
		default:
			return true;
	}
}
