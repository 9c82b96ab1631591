/*
 * From an InChI to a molecule.  The library, in the helper program, chooses a tautomer and places
 * the charges and double bonds.  Its atoms and parities become a draft, which is perceived like any
 * other.
 *
 * The library counts an atom's deuterium and tritium, where a draft holds them as atoms.  They are
 * numbered after all others, which is also where a Parity expects a counted hydrogen to stand, so
 * the stereo needs no second look.
 */
#include "chem/describe/inchi_read.h"

#include "chem/describe/inchi.h"
#include "chem/describe/inchi_charges.h"
#include "chem/helper/inchi_library.h"
#include "chem/helper/tasks.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/stereo.h"

#ifdef MOTIF_WITH_INCHI

#include <inchi_api.h>
#include <limits.h>
#include <math.h>

#define BLANKS " \t\r\n"
#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define PARITY_MASK 7
#define LAWRENCIUM 103
#define RUTHERFORDIUM 104

/* Where the first layer stops being a formula, or NULL.  The library crashes on some of those. */
static const char *
find_formula_fault(const char *formula)
{
	const char *at = formula;

	/* Lone protons have none. */
	if (*at == 'p' || *at == '/' || *at == '\0')
		return NULL;
	for (;; at++)
	{
		at += strspn(at, DIGITS);
		if (*at < 'A' || *at > 'Z')
			return at;
		at += strspn(at, DIGITS CAPITALS "abcdefghijklmnopqrstuvwxyz");
		if (*at != '.')
			return *at == '/' || *at == '\0' ? NULL : at;
	}
}

/* The text without the blanks around it, or NULL if it is plainly no InChI. */
static char *
find_identifier(const char *text, Arena *arena, Problem *problem)
{
	const char *start = text + strspn(text, BLANKS);
	size_t length = 0;
	char *identifier;
	const char *fault;

	if (strncmp(start, "InChI=1S/", 9) != 0 && strncmp(start, "InChI=1/", 8) != 0)
	{
		problem_report(problem, PROBLEM_INVALID,
					   "It does not start with \"InChI=1S/\" or \"InChI=1/\".");
		if (strncmp(start, "InChIKey=", 9) == 0 ||
			(strspn(start, CAPITALS) == 14 && start[14] == '-'))
			problem_hint(problem, "An InChIKey is a hash, and cannot be turned into a molecule.");
		return NULL;
	}
	while (start[length] > ' ' && start[length] <= '~')
		length++;
	if (start[length + strspn(start + length, BLANKS)] != '\0')
	{
		problem_report(problem, PROBLEM_INVALID, "Character %d has no place in an InChI.",
					   (int) (start + length - text) + 1);
		return NULL;
	}
	identifier = memcpy(arena_fill(arena, length + 1, 0), start, length);
	fault = find_formula_fault(strchr(identifier, '/') + 1);
	if (fault == NULL)
		return identifier;
	problem_report(problem, PROBLEM_INVALID, "Its formula is not valid at character %d.",
				   (int) (start - text + (fault - identifier)) + 1);
	return NULL;
}

/* An InChI gives an isotope as a difference from the rounded atomic weight. */
static int
nucleon_count(const inchi_Atom *atom, int element)
{
	/* The library has weights of its own for the last two elements that it knows. */
	int weight = element == LAWRENCIUM		? 260
				 : element == RUTHERFORDIUM ? 261
											: (int) lround(elements[element].weight);

	if (atom->isotopic_mass < ISOTOPIC_SHIFT_FLAG - ISOTOPIC_SHIFT_MAX)
		return atom->isotopic_mass;
	return atom->isotopic_mass - ISOTOPIC_SHIFT_FLAG + weight;
}

static bool
read_atom(Draft *draft, const inchi_Atom *atom, int number)
{
	Symbol symbol = symbol_read_any(atom->elname);
	int isotope = nucleon_count(atom, symbol.element);

	if (symbol.length == 0 || atom->elname[symbol.length] != '\0')
		return problem_report(draft->problem, PROBLEM_INVALID, "Atom %d is of no known element.",
							  number + 1);
	if (isotope < 0 || (isotope == 0 && atom->isotopic_mass != 0) || atom->num_iso_H[0] < 0)
		return problem_report(draft->problem, PROBLEM_INVALID,
							  "Atom %d has an impossible isotope or hydrogen count.", number + 1);
	draft->atoms[number] = (Atom){.element = (uint8_t) symbol.element,
								  .hydrogens_fixed = true,
								  .charge = atom->charge,
								  .hydrogens = atom->num_iso_H[0],
								  .isotope = (uint16_t) isotope,
								  .position = number + 1};
	return true;
}

static void
add_bond(Draft *draft, int from, int to, BondKind kind)
{
	draft->bonds[draft->graph.edge_count] = (Bond){.kind = (uint8_t) kind};
	draft->graph.edges[draft->graph.edge_count++] = (Edge){from, to};
}

static bool
lists_neighbour(const inchi_Atom *atom, int neighbour, int before)
{
	for (int i = 0; i < before; i++)
	{
		if (atom->neighbor[i] == neighbour)
			return true;
	}
	return false;
}

/* A bond may be listed at one of its atoms or at both. */
static bool
read_bonds(Draft *draft, const inchi_Atom *atoms, int atom_count, int from)
{
	const inchi_Atom *atom = &atoms[from];

	for (int i = 0; i < atom->num_bonds; i++)
	{
		int to = atom->neighbor[i];

		if (to < 0 || to >= atom_count || to == from || lists_neighbour(atom, to, i) ||
			atom->bond_type[i] < INCHI_BOND_TYPE_SINGLE ||
			atom->bond_type[i] > INCHI_BOND_TYPE_TRIPLE)
			return problem_report(draft->problem, PROBLEM_INVALID,
								  "The InChI library cannot settle the bonds of atom %d.",
								  from + 1);
		if (to > from || !lists_neighbour(&atoms[to], from, atoms[to].num_bonds))
			add_bond(draft, from, to, (BondKind) atom->bond_type[i]);
	}
	return true;
}

static void
add_hydrogen_isotopes(Draft *draft, const inchi_Atom *atom, int bearer)
{
	for (int isotope = 1; isotope <= NUM_H_ISOTOPES; isotope++)
	{
		for (int i = 0; i < atom->num_iso_H[isotope]; i++)
		{
			add_bond(draft, bearer, draft->graph.node_count, BOND_SINGLE);
			draft->atoms[draft->graph.node_count++] = (Atom){.element = HYDROGEN,
															 .hydrogens_fixed = true,
															 .isotope = (uint16_t) isotope,
															 .position = bearer + 1};
		}
	}
}

static bool
read_skeleton(Draft *draft, const inchi_Atom *atoms, int count)
{
	int room = count;

	for (int i = 0; i < count; i++)
	{
		int ligands = atoms[i].num_bonds;

		for (int isotope = 1; isotope <= NUM_H_ISOTOPES; isotope++)
			ligands += MAX_OF(atoms[i].num_iso_H[isotope], 0);
		if (atoms[i].num_bonds < 0 || ligands > MAXVAL)
			return problem_report(draft->problem, PROBLEM_INVALID, "Atom %d has too many bonds.",
								  i + 1);
		room += ligands;
	}
	draft->atoms = ARENA_ARRAY(draft->arena, Atom, room);
	draft->bonds = ARENA_ARRAY(draft->arena, Bond, room);
	draft->graph = (Graph){.node_count = count, .edges = ARENA_ARRAY(draft->arena, Edge, room)};
	for (int i = 0; i < count; i++)
	{
		if (!read_atom(draft, &atoms[i], i) || !read_bonds(draft, atoms, count, i))
			return false;
		add_hydrogen_isotopes(draft, &atoms[i], i);
	}
	graph_link(&draft->graph, draft->arena);
	return true;
}

/* The centre stands in for its counted hydrogen or lone pair, which a Parity has last. */
static void
read_centre(Draft *draft, const inchi_Stereo0D *stereo, bool is_even, int group)
{
	Atom *centre = &draft->atoms[stereo->central_atom];
	int places[4];
	int swaps = 0;

	for (int i = 0; i < 4; i++)
	{
		places[i] = stereo->neighbor[i] == stereo->central_atom ? INT_MAX : stereo->neighbor[i];
		for (int earlier = 0; earlier < i; earlier++)
			swaps += places[earlier] > places[i];
	}
	centre->parity = parity_after(is_even ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE, swaps);
	centre->group = (uint16_t) group;
	draft->has_stereo_groups |= group != 0;
}

static bool
read_double_bond(Draft *draft, const inchi_Stereo0D *stereo, bool is_even)
{
	const AT_NUM *atoms = stereo->neighbor;
	int bond = graph_find_edge(&draft->graph, atoms[1], atoms[2]);

	if (bond < 0)
		return refuse_stereo(draft, "Cumulene", atoms[1]);
	draft->bonds[bond].parity =
		parity_after(is_even ? PARITY_TRANS : PARITY_CIS,
					 (first_substituent(&draft->graph, bond, atoms[1], NULL) != atoms[0]) +
						 (first_substituent(&draft->graph, bond, atoms[2], NULL) != atoms[3]));
	return true;
}

/* What an end of an allene bears besides one substituent. */
static int
other_ligand(const Draft *draft, int end, int substituent)
{
	for_each_link (link, &draft->graph, end)
	{
		if (link->node != substituent && draft->bonds[link->edge].kind != BOND_DOUBLE)
			return link->node;
	}
	return draft->atoms[end].hydrogens > 0 ? LIGAND_HYDROGEN : LIGAND_LONE_PAIR;
}

/* An even parity is a positive torsion from the first of the four atoms to the last. */
static void
read_allene(Draft *draft, const inchi_Stereo0D *stereo, bool is_even)
{
	const AT_NUM *atoms = stereo->neighbor;
	Arrangement axis = arrangement_empty(SHAPE_AXIS, atoms[1], atoms[2]);

	axis.ligands[0] = atoms[0];
	axis.ligands[1] = other_ligand(draft, atoms[1], atoms[0]);
	axis.ligands[2] = atoms[3];
	axis.ligands[3] = other_ligand(draft, atoms[2], atoms[3]);
	draft_add_arrangement(draft, is_even ? axis : arrangement_mirrored(&axis));
}

static bool
is_atom(const Draft *draft, int number)
{
	return number >= 0 && number < draft->graph.node_count;
}

static bool
read_stereo(Draft *draft, const inchi_Stereo0D *stereo, int group)
{
	int parity = stereo->parity & PARITY_MASK;
	bool is_bond = stereo->type == INCHI_StereoType_DoubleBond;

	if (parity != INCHI_PARITY_ODD && parity != INCHI_PARITY_EVEN)
		return true;
	if (!is_atom(draft, stereo->neighbor[0]) || !is_atom(draft, stereo->neighbor[1]) ||
		!is_atom(draft, stereo->neighbor[2]) || !is_atom(draft, stereo->neighbor[3]) ||
		(!is_bond && !is_atom(draft, stereo->central_atom)))
		return problem_report(draft->problem, PROBLEM_INVALID, "Its stereo names a missing atom.");
	if (is_bond)
		return read_double_bond(draft, stereo, parity == INCHI_PARITY_EVEN);
	if (stereo->type == INCHI_StereoType_Allene)
		read_allene(draft, stereo, parity == INCHI_PARITY_EVEN);
	else
		read_centre(draft, stereo, parity == INCHI_PARITY_EVEN, group);
	return true;
}

/* A non-standard InChI may say that its centres are relative, or racemic. */
static int
group_of_centres(const char *identifier)
{
	if (strstr(identifier, "/s2") != NULL)
		return stereo_group(true, 1);
	return strstr(identifier, "/s3") != NULL ? stereo_group(false, 1) : 0;
}

/* An InChI has no void marks, so an allene's that perception drops would be a loss. */
static bool
perceive_with_axes(Draft *draft, Molecule *molecule)
{
	bool has_allene = draft->arrangement_count > 0;

	if (!molecule_from_draft(draft, molecule))
		return false;
	if (has_allene && !molecule_has_annex(molecule))
		return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
							  "The stereo of its allene cannot be stored.");
	return true;
}

bool
molecule_from_inchi(const char *text, Arena *arena, Problem *problem, Molecule *molecule,
					const char **doubt)
{
	char *identifier = find_identifier(text, arena, problem);
	HelperMessage request = {TASK_READ_INCHI};
	HelperMessage reply;
	const MessagePart *parts = reply.parts;
	Draft draft = {.arena = arena, .problem = problem, .positions_are_atoms = true};

	if (identifier == NULL)
		return false;
	request.parts[INCHI_TEXT] = MESSAGE_ARRAY(identifier, strlen(identifier) + 1);
	if (!host_ask_helper(&request, &reply, arena))
		return report_inchi_complaint(problem, PROBLEM_INVALID, &reply);
	if (!read_skeleton(&draft, parts[INCHI_ATOMS].bytes,
					   MESSAGE_COUNT(parts[INCHI_ATOMS], inchi_Atom)))
		return false;
	for (int i = 0; i < MESSAGE_COUNT(parts[INCHI_STEREO], inchi_Stereo0D); i++)
	{
		const inchi_Stereo0D *stereo = parts[INCHI_STEREO].bytes;

		if (!read_stereo(&draft, &stereo[i], group_of_centres(identifier)))
			return false;
	}
	mend_overbonded_atoms(&draft);
	*doubt = parts[INCHI_COMPLAINT].size > 0 ? parts[INCHI_COMPLAINT].bytes : NULL;
	return perceive_with_axes(&draft, molecule);
}

#else

bool
molecule_from_inchi(const char *text, Arena *arena, Problem *problem, Molecule *molecule,
					const char **doubt)
{
	return report_missing_inchi_library(problem);
}

#endif
