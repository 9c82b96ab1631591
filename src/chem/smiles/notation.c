/*
 * One pass over the text, without recursion, so that no depth of branches can exhaust the stack.
 * The reader keeps the atom that the next one bonds to, a stack of open branches, and the ring
 * closures that are open, hashed by their numbers.
 *
 * An "@" refers to the order in which an atom's bonds are written, and that is not the order of its
 * neighbours' numbers: in "N[C@]1(C)CCO1" the ring bond stands second at the centre, but leads to
 * the last atom.  So each bond records its place in the text at both its ends, and the bond to an
 * atom's predecessor has place 0.
 *
 * Atoms are numbered as they appear, and bonds as they are completed.  CXSMILES counts them so too.
 */
#include "chem/smiles/notation.h"

#define MAX_CLOSURE_NUMBER 99999
#define CLOSURE_BUCKETS 64

typedef struct OpenClosure
{
	struct OpenClosure *next;
	int number;
	int atom;
	int position;
	WrittenBond bond;
} OpenClosure;

typedef struct OpenBranch
{
	int atom; /* -1 for a component group */
	int position;
} OpenBranch;

typedef struct NotationReader
{
	Scanner *scanner;
	const Dialect *dialect;
	void *state;
	Notation *notation;
	int atom_capacity;
	int bond_capacity;
	int previous; /* the atom that the next one bonds to, or -1 */
	int group;
	OpenBranch *branches;
	int branch_count;
	int branch_capacity;
	OpenClosure *closures[CLOSURE_BUCKETS];
	int open_closures;
} NotationReader;

static bool
add_bond(NotationReader *walk, Edge edge, WrittenBond bond)
{
	Graph *graph = &walk->notation->graph;

	if (UNLIKELY(graph->edge_count == walk->bond_capacity))
	{
		Arena *arena = walk->scanner->arena;
		int capacity = walk->bond_capacity;

		graph->edges = arena_grow(arena, graph->edges, &capacity, sizeof(Edge));
		walk->notation->bonds =
			arena_grow(arena, walk->notation->bonds, &walk->bond_capacity, sizeof(WrittenBond));
	}
	if (graph->edge_count == MAX_BONDS)
		return problem_report(walk->scanner->problem, PROBLEM_TOO_LARGE,
							  "The limit of %d bonds is passed at character %d.", MAX_BONDS,
							  bond.slot_from);
	walk->notation->bonds[graph->edge_count] = bond;
	graph->edges[graph->edge_count++] = edge;
	return true;
}

static bool
read_atom(NotationReader *walk, WrittenBond bond)
{
	Scanner *scanner = walk->scanner;
	Notation *notation = walk->notation;
	int position = scanner_position(scanner);
	int atom = notation->graph.node_count;
	int previous = walk->previous;

	if (!walk->dialect->read_atom(scanner, walk->state))
		return false;
	if (atom == MAX_ATOMS)
		return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
							  "The limit of %d atoms is passed at character %d.", MAX_ATOMS,
							  position);
	*ARENA_PUSH(scanner->arena, notation->atoms, notation->graph.node_count, walk->atom_capacity) =
		(WrittenAtom){.position = position, .group = walk->group, .starts_chain = previous < 0};
	walk->previous = atom;
	bond.slot_from = position;
	bond.slot_to = 0;
	return previous < 0 || add_bond(walk, (Edge){previous, atom}, bond);
}

static bool
read_closure_number(Scanner *scanner, int *number)
{
	int digits = scanner_take(scanner, '%') ? 2 : 1;

	if (digits == 2 && scanner_take(scanner, '('))
		return scanner_read_number(scanner, "ring number", MAX_CLOSURE_NUMBER, number) &&
			   (scanner_take(scanner, ')') || scanner_unexpected(scanner, "\")\""));
	for (*number = 0; digits > 0; digits--)
	{
		if (!scanner_at_digit(scanner))
			return scanner_unexpected(scanner, "two digits after \"%\"");
		*number = *number * 10 + (*scanner->at++ - '0');
	}
	return true;
}

/* As in RDKit, the first symbol wins when both ends of a ring bond have one. */
static bool
close_ring(NotationReader *walk, const OpenClosure *open, WrittenBond second, int position)
{
	WrittenBond bond = open->bond;

	if (open->atom == walk->previous)
		return problem_report(walk->scanner->problem, PROBLEM_INVALID,
							  "Ring closure %d at character %d bonds an atom to itself.",
							  open->number, position);
	bond.opens_bare = bond.meaning == 0;
	if (bond.meaning == 0)
		bond.meaning = walk->dialect->reverse_bond(second.meaning);
	if (second.direction != 0 && (bond.direction == 0 || open->bond.meaning == 0))
	{
		bond.direction = (int8_t) -second.direction;
		bond.or_unspecified = second.or_unspecified;
	}
	bond.slot_from = open->position;
	bond.slot_to = position;
	bond.closure = open->number + 1;
	return add_bond(walk, (Edge){open->atom, walk->previous}, bond);
}

static bool
read_closure(NotationReader *walk, WrittenBond bond)
{
	int position = scanner_position(walk->scanner);
	OpenClosure **place;
	OpenClosure *open;
	int number;

	if (!read_closure_number(walk->scanner, &number))
		return false;
	walk->notation->atoms[walk->previous].closure_count++;
	place = &walk->closures[number % CLOSURE_BUCKETS];
	while (*place != NULL && (*place)->number != number)
		place = &(*place)->next;
	if (*place == NULL)
	{
		*place = ARENA_ARRAY(walk->scanner->arena, OpenClosure, 1);
		**place = (OpenClosure){NULL, number, walk->previous, position, bond};
		if (++walk->open_closures % 1024 == 0)
			host_check_cancel();
		return true;
	}
	open = *place;
	*place = open->next;
	walk->open_closures--;
	return close_ring(walk, open, bond, position);
}

static void
open_branch(NotationReader *walk)
{
	*ARENA_PUSH(walk->scanner->arena, walk->branches, walk->branch_count, walk->branch_capacity) =
		(OpenBranch){walk->previous, scanner_position(walk->scanner)};
	walk->scanner->at++;
}

static bool
start_chain(NotationReader *walk)
{
	walk->previous = -1;
	if (*walk->scanner->at == '(' && walk->dialect->allows_groups && walk->branch_count == 0)
	{
		open_branch(walk);
		walk->group = ++walk->notation->group_count;
	}
	return read_atom(walk, (WrittenBond){0});
}

static bool
read_bonded(NotationReader *walk, bool allow_closure)
{
	Scanner *scanner = walk->scanner;
	WrittenBond bond = {0};

	/* Letters are most of any text, and no bond starts with one. */
	if ((*scanner->at | ' ') >= 'a' && (*scanner->at | ' ') <= 'z')
		return read_atom(walk, bond);
	if (scanner_take(scanner, '.'))
		return start_chain(walk);
	if (!walk->dialect->read_bond(scanner, &bond))
		return false;
	if (allow_closure && (scanner_at_digit(scanner) || *scanner->at == '%'))
		return read_closure(walk, bond);
	return read_atom(walk, bond);
}

static bool
at_end(const NotationReader *walk, bool nested)
{
	char c = *walk->scanner->at;

	return c == '\0' || is_blank(c) || (nested && c == ')' && walk->branch_count == 0);
}

static bool
close_branch(NotationReader *walk, bool nested)
{
	Scanner *scanner = walk->scanner;

	if (walk->branch_count == 0)
		return problem_report(scanner->problem, PROBLEM_INVALID,
							  "The \")\" at character %d closes no branch.",
							  scanner_position(scanner));
	scanner->at++;
	walk->previous = walk->branches[--walk->branch_count].atom;
	if (walk->previous >= 0)
		return true;
	walk->group = 0;
	return at_end(walk, nested) || *scanner->at == '.' ||
		   scanner_unexpected(scanner, "\".\" after a component group");
}

static bool
check_all_closed(const NotationReader *walk)
{
	const OpenClosure *first = NULL;

	if (walk->branch_count > 0)
		return problem_report(walk->scanner->problem, PROBLEM_INVALID,
							  "The \"(\" at character %d is never closed.",
							  walk->branches[walk->branch_count - 1].position);
	for (int bucket = 0; walk->open_closures > 0 && bucket < CLOSURE_BUCKETS; bucket++)
	{
		for (const OpenClosure *open = walk->closures[bucket]; open != NULL; open = open->next)
		{
			if (first == NULL || open->position < first->position)
				first = open;
		}
	}
	return first == NULL || problem_report(walk->scanner->problem, PROBLEM_INVALID,
										   "Ring %d, opened at character %d, is never closed.",
										   first->number, first->position);
}

static bool
check_simple_graph(const Notation *notation, Problem *problem)
{
	const Graph *graph = &notation->graph;

	for (int atom = 0; graph->edge_count > MAX_DEGREE && atom < graph->node_count; atom++)
	{
		if (graph_degree(graph, atom) > MAX_DEGREE)
			return problem_report(problem, PROBLEM_TOO_LARGE,
								  "The atom at character %d has more than %d bonds.",
								  notation->atoms[atom].position, MAX_DEGREE);
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];
		int closed_at = notation->bonds[bond].slot_to;

		if (closed_at != 0 && graph_find_edge(graph, edge.from, edge.to) != bond)
			return problem_report(problem, PROBLEM_INVALID,
								  "The ring closure at character %d repeats a bond.", closed_at);
	}
	return true;
}

bool
notation_read(Scanner *scanner, const Dialect *dialect, void *state, bool nested,
			  Notation *notation)
{
	const int usual_size = nested ? 8 : 48;
	NotationReader walk = {.scanner = scanner,
						   .dialect = dialect,
						   .state = state,
						   .notation = notation,
						   .atom_capacity = usual_size,
						   .bond_capacity = usual_size};
	bool ok;

	*notation = (Notation){.graph.edges = ARENA_ARRAY(scanner->arena, Edge, usual_size),
						   .atoms = ARENA_ARRAY(scanner->arena, WrittenAtom, usual_size),
						   .bonds = ARENA_ARRAY(scanner->arena, WrittenBond, usual_size)};
	ok = (!nested && *scanner->at == '\0') || start_chain(&walk);
	while (ok && !at_end(&walk, nested))
	{
		if (*scanner->at == '(')
		{
			open_branch(&walk);
			ok = read_bonded(&walk, false);
		}
		else if (*scanner->at == ')')
			ok = close_branch(&walk, nested);
		else
			ok = read_bonded(&walk, true);
	}
	if (!ok || !check_all_closed(&walk))
		return false;
	graph_link(&notation->graph, scanner->arena);
	return check_simple_graph(notation, scanner->problem);
}

int
notation_neighbour_swaps(const Notation *notation, int atom)
{
	int swaps = 0;

	for_each_link (a, &notation->graph, atom)
	{
		for (const Link *b = graph_links(&notation->graph, atom); b < a; b++)
			swaps += (a->node < b->node) != (notation_slot(notation, a->edge, atom) <
											 notation_slot(notation, b->edge, atom));
	}
	return swaps;
}

bool
notation_fourth_ligand_is_odd(bool starts_chain, bool has_hydrogen, int closure_count,
							  bool unsaturated)
{
	/* The rule for a lone pair is RDKit's, so that SMILES mean the same in both. */
	return has_hydrogen ? starts_chain : closure_count == 1 && !unsaturated;
}
