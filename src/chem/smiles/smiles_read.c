/*
 * The atoms and bonds of SMILES, on the grammar of notation.c.  Stereo is read in the terms of the
 * text, and restated as parities once all neighbours are known: "N[C@@H](C)O" and "N[C@H](O)C"
 * differ by one exchange and by their marks, so they are one molecule.
 */
#include "chem/smiles/smiles.h"

#include "chem/perceive/arrangements.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/arrangement_marks.h"
#include "chem/smiles/cxsmiles.h"
#include "chem/smiles/notation.h"

#define USUAL_ATOM_COUNT 48

/* A "~" is a single bond until the block says that it is of order zero. */
#define WRITTEN_TILDE (BOND_KIND_COUNT + BOND_SINGLE)

typedef struct AtomList
{
	Atom *atoms;
	int count;
	int capacity;
	bool has_chirality;
} AtomList;

static bool
read_element(Scanner *scanner, Atom *atom)
{
	Symbol symbol = symbol_read_any(scanner->at);

	if (scanner_take(scanner, '#'))
	{
		if (!scanner_read_code(scanner, "atomic number", ELEMENT_COUNT - 1, &symbol.element))
			return false;
	}
	else if (symbol.length == 0)
		return scanner_unexpected(scanner, "an element symbol");
	scanner->at += symbol.length;
	atom->element = (uint8_t) symbol.element;
	atom->aromatic = symbol.aromatic;
	return true;
}

static bool
read_bracket_atom(Scanner *scanner, Atom *atom)
{
	int mark = PARITY_NONE;
	int isotope = 0;
	int hydrogens = 0;
	int charge = 0;

	if (scanner_at_digit(scanner) &&
		!scanner_read_number(scanner, "isotope", MAX_ISOTOPE, &isotope))
		return false;
	if (!read_element(scanner, atom))
		return false;
	if (*scanner->at == '@' && !scanner_read_chirality(scanner, &mark))
		return false;
	if (scanner_take(scanner, 'H'))
	{
		hydrogens = 1;
		if (scanner_at_digit(scanner) &&
			!scanner_read_number(scanner, "hydrogen count", MAX_HYDROGENS, &hydrogens))
			return false;
	}
	if ((*scanner->at == '+' || *scanner->at == '-') && !scanner_read_charge(scanner, &charge))
		return false;
	if (scanner_take(scanner, ':') &&
		!scanner_read_number(scanner, "atom map", MAX_ATOM_MAP, &atom->map))
		return false;
	atom->hydrogens_fixed = true;
	atom->isotope = (uint16_t) isotope;
	atom->parity = (uint8_t) mark; /* until orient_centre() */
	atom->hydrogens = (int16_t) hydrogens;
	atom->charge = (int16_t) charge;
	return scanner_take(scanner, ']') || scanner_unexpected(scanner, "\"]\"");
}

static bool
report_missing_atom(Scanner *scanner)
{
	scanner_unexpected(scanner, "an atom");
	if (*scanner->at >= 'A' && *scanner->at <= 'z' &&
		(symbol_read_any(scanner->at).length > 0 ||
		 (scanner->at > scanner->text && symbol_read_any(scanner->at - 1).length == 2)))
		return problem_hint(scanner->problem,
							"Elements other than B, C, N, O, P, S and the halogens need "
							"brackets, as in [Na].");
	return false;
}

static bool
read_atom(Scanner *scanner, void *state)
{
	AtomList *list = state;
	Atom *atom = ARENA_PUSH(scanner->arena, list->atoms, list->count, list->capacity);
	Symbol symbol;

	*atom = (Atom){.position = scanner_position(scanner)};
	if (scanner_take(scanner, '['))
	{
		bool ok = read_bracket_atom(scanner, atom);

		list->has_chirality |= atom->parity != PARITY_NONE;
		return ok;
	}
	symbol = symbol_read_organic(scanner->at);
	if (symbol.length == 0)
		return report_missing_atom(scanner);
	scanner->at += symbol.length;
	atom->element = (uint8_t) symbol.element;
	atom->aromatic = symbol.aromatic;
	return true;
}

static bool
read_bond(Scanner *scanner, WrittenBond *bond)
{
	static const uint8_t kind_by_symbol[256] = {
		['-'] = BOND_SINGLE,	['='] = BOND_DOUBLE,   ['#'] = BOND_TRIPLE,
		['$'] = BOND_QUADRUPLE, [':'] = BOND_AROMATIC, ['~'] = WRITTEN_TILDE};
	const char *at = scanner->at;

	if ((at[0] == '-' && at[1] == '>') || (at[0] == '<' && at[1] == '-'))
	{
		bond->meaning = at[0] == '-' ? BOND_DONATES : BOND_ACCEPTS;
		scanner->at += 2;
	}
	else if (scanner_take(scanner, '/'))
		bond->direction = 1;
	else if (scanner_take(scanner, '\\'))
	{
		/* Backslashes often arrive doubled by some escaping, and RDKit reads them so. */
		scanner_take(scanner, '\\');
		bond->direction = -1;
	}
	else
	{
		bond->meaning = kind_by_symbol[(unsigned char) at[0]];
		scanner->at += bond->meaning != BOND_NONE;
	}
	return true;
}

static int
reverse_bond(int meaning)
{
	return meaning == WRITTEN_TILDE ? meaning : (int) bond_kind_reversed((BondKind) meaning);
}

/* Returns whether any bond has a direction or is a "~". */
static bool
make_bonds(const Notation *notation, Draft *draft)
{
	int unusual = 0;

	draft->bonds = ARENA_ARRAY(draft->arena, Bond, draft->graph.edge_count);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];
		int written = notation->bonds[bond].meaning;
		bool aromatic = draft->atoms[edge.from].aromatic & draft->atoms[edge.to].aromatic;
		int implied = aromatic ? BOND_AROMATIC : BOND_SINGLE;

		draft->bonds[bond] =
			(Bond){.kind = (uint8_t) (written != BOND_NONE ? written & BOND_KIND_MASK : implied),
				   .closure = (uint16_t) notation->bonds[bond].closure};
		unusual |= notation->bonds[bond].direction | (written & BOND_KIND_COUNT);
	}
	return unusual != 0;
}

static void
orient_centre(const Notation *notation, Draft *draft, int atom)
{
	const WrittenAtom *written = &notation->atoms[atom];
	Atom *centre = &draft->atoms[atom];
	int swaps;

	if (mark_is_arrangement(draft, atom, centre->parity))
	{
		read_arrangement_mark(notation, draft, atom, centre->parity);
		centre->parity = PARITY_NONE;
		return;
	}
	swaps = notation_neighbour_swaps(notation, atom);
	if (graph_degree(&draft->graph, atom) == 3)
		swaps += notation_fourth_ligand_is_odd(written->starts_chain, centre->hydrogens == 1,
											   written->closure_count,
											   draft_is_unsaturated(draft, atom));
	centre->parity = parity_after((Parity) centre->parity, swaps);
}

/* The side of the lowest-numbered substituent: 1, -1, or 0 if the marks are absent or disagree. */
static int
side_of_first_substituent(const Notation *notation, int bond, int end)
{
	int first = first_substituent(&notation->graph, bond, end, NULL);
	int side = 0;

	for_each_link (link, &notation->graph, end)
	{
		int direction = notation_direction_from(notation, link->edge, end);
		int implied = link->node == first ? direction : -direction;

		if (implied * side < 0)
			return 0;
		if (implied != 0)
			side = implied;
	}
	return side;
}

/* Whether an atom has a direction that no other double bond accounts for. */
static bool
has_own_direction(const Notation *notation, const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (notation->bonds[link->edge].direction != 0 &&
			draft_count_bonds(draft, link->node, BOND_DOUBLE) == 0)
			return true;
	}
	return false;
}

/* An odd run of double bonds can be cis or trans as a whole. */
static bool
check_cumulene(const Notation *notation, Draft *draft, int bond, int start)
{
	Link last = {edge_other_end(draft->graph.edges[bond], start), bond};
	int length = 0;

	if (!draft_is_cumulated(draft, last.node) || !has_own_direction(notation, draft, start))
		return true;
	last = end_of_cumulene(draft, last, &length);
	if (length % 2 == 1 && has_own_direction(notation, draft, last.node))
		return refuse_stereo(draft, "Cumulene", start);
	return true;
}

static bool
orient_double_bond(const Notation *notation, Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];
	int agreement = side_of_first_substituent(notation, bond, edge.from) *
					side_of_first_substituent(notation, bond, edge.to);

	if (agreement != 0)
		draft->bonds[bond].parity = agreement > 0 ? PARITY_CIS : PARITY_TRANS;
	return check_cumulene(notation, draft, bond, edge.from) &&
		   check_cumulene(notation, draft, bond, edge.to);
}

static bool
read_block_and_name(Scanner *scanner, const Notation *notation, Draft *draft,
					AtomAnnotation **annotations)
{
	CxBlock block;
	int undrawn;

	if (cxsmiles_follows(scanner))
	{
		if (!cxsmiles_read(scanner, draft, &block))
			return false;
		undrawn = draft->arrangement_count;
		cxsmiles_apply_drawing(draft, &block);
		if (block.dimensions == 0)
			orient_wedged_ring_bonds(notation, draft, undrawn);
		*annotations = block.atoms;
	}
	return scanner_skip_name(scanner);
}

/* Without its field, a "~" is more likely a SMARTS that was meant as a query. */
static bool
check_tildes(const Notation *notation, const Draft *draft)
{
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (notation->bonds[bond].meaning != WRITTEN_TILDE || draft->bonds[bond].kind == BOND_ZERO)
			continue;
		problem_report(draft->problem, PROBLEM_INVALID,
					   "The bond \"~\" before character %d has no order.",
					   notation->bonds[bond].slot_from);
		return problem_hint(draft->problem,
							"For any bond, cast a SMARTS to molpattern. For a zero-order bond, "
							"name it in a block, as in \"N~[Fe] |Z:0|\".");
	}
	return true;
}

bool
smiles_read(const char *text, Arena *arena, Problem *problem, Draft *draft,
			AtomAnnotation **annotations)
{
	static const Dialect dialect = {read_atom, read_bond, reverse_bond, false};
	Scanner scanner = {text, text, arena, problem};
	AtomList list = {ARENA_ARRAY(arena, Atom, USUAL_ATOM_COUNT), 0, USUAL_ATOM_COUNT, false};
	Notation notation;
	bool has_unusual_bonds;

	scanner_skip_blanks(&scanner);
	if (!notation_read(&scanner, &dialect, &list, false, &notation))
		return false;
	*draft =
		(Draft){.arena = arena, .problem = problem, .graph = notation.graph, .atoms = list.atoms};
	has_unusual_bonds = make_bonds(&notation, draft);
	for (int atom = 0; list.has_chirality && atom < list.count; atom++)
	{
		if (list.atoms[atom].parity != PARITY_NONE)
			orient_centre(&notation, draft, atom);
	}
	for (int bond = 0; has_unusual_bonds && bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].kind == BOND_DOUBLE && !orient_double_bond(&notation, draft, bond))
			return false;
	}
	*annotations = NULL;
	return (*scanner.at == '\0' || read_block_and_name(&scanner, &notation, draft, annotations)) &&
		   (!has_unusual_bonds || check_tildes(&notation, draft));
}

bool
molecule_from_smiles(const char *text, Arena *arena, Problem *problem, Molecule *molecule)
{
	AtomAnnotation *annotations;
	Draft draft;

	if (!smiles_read(text, arena, problem, &draft, &annotations))
		return false;
	if (annotations != NULL && !annotations_apply_to_molecule(&draft, annotations))
		return problem_hint(problem, "To search for it as SMILES, use molpattern_from_smiles().");
	return molecule_from_draft(&draft, molecule);
}
