/*
 * The bonds and the graph of a SMARTS.  A bond's expression is worked out as it is read, to the set
 * of kinds, in rings and outside them, that it accepts.
 *
 * A stored molecule has counts in place of its plain hydrogens, so a hydrogen that is written as an
 * atom is merged into its neighbour: "[H]C=O" becomes a carbon with at least one.  That changes the
 * order of a centre's ligands, and its parity is restated to match.
 *
 * Whether an "@" holds depends on how the neighbours are mapped, which is not known when atoms are
 * tested.  So a centre gets two expressions, one for each arrangement, and their union to test
 * first.
 */
#include "match/smarts/smarts.h"

#include "chem/perceive/stereo.h"

static bool
read_atom(Scanner *scanner, void *state)
{
	PartReader *in = state;

	return smarts_read_atom(in->reader, scanner,
							ARENA_PUSH(scanner->arena, in->atoms, in->count, in->capacity));
}

static bool
at_bond_primitive(const Scanner *scanner)
{
	return *scanner->at != '\0' && strchr("-=#$:~@/\\<!", *scanner->at) != NULL;
}

/* Bit 0 of "directions" is set by a "/" and bit 1 by a "\". */
static bool
read_bond_primitive(Scanner *scanner, WrittenBond *bond, int *directions, BondSet *set)
{
	static const struct
	{
		const char *symbol;
		BondSet set;
	} primitives[] = {
		{"->", BONDS_OF_KIND(BOND_DONATES)},
		{"<-", BONDS_OF_KIND(BOND_ACCEPTS)},
		{"-", BONDS_OF_KIND(BOND_SINGLE)},
		{"=", BONDS_OF_KIND(BOND_DOUBLE)},
		{":", BONDS_OF_KIND(BOND_AROMATIC)},
		{"#", BONDS_OF_KIND(BOND_TRIPLE)},
		{"$", BONDS_OF_KIND(BOND_QUADRUPLE)},
		{"~", ALL_BONDS},
		{"@", BONDS_IN_RINGS},
		{"/", BONDS_OF_KIND(BOND_SINGLE)},
		{"\\\\", BONDS_OF_KIND(BOND_SINGLE)},
		{"\\", BONDS_OF_KIND(BOND_SINGLE)},
	};
	bool negated = false;

	while (scanner_take(scanner, '!'))
		negated = !negated;
	for (int i = 0; i < COUNT_OF(primitives); i++)
	{
		const char *symbol = primitives[i].symbol;

		if (symbol[0] != scanner->at[0] || (symbol[1] != '\0' && symbol[1] != scanner->at[1]))
			continue;
		scanner->at += strlen(symbol);
		if (symbol[0] == '/' || symbol[0] == '\\')
		{
			*directions |= negated ? 0 : symbol[0] == '/' ? 1 : 2;
			bond->or_unspecified |= scanner_take(scanner, '?');
		}
		*set &= negated ? (BondSet) ~primitives[i].set : primitives[i].set;
		return true;
	}
	return scanner_unexpected(scanner, "a bond");
}

static bool
read_bond(Scanner *scanner, WrittenBond *bond)
{
	int flags = WAS_WRITTEN | (*scanner->at == '=' ? STARTS_WITH_DOUBLE : 0);
	BondSet all = ALL_BONDS;
	int directions = 0;

	if (!at_bond_primitive(scanner))
		return true;
	do
	{
		BondSet any = 0;

		do
		{
			BondSet term = ALL_BONDS;

			do
			{
				if (!read_bond_primitive(scanner, bond, &directions, &term))
					return false;
			} while (scanner_take(scanner, '&') || at_bond_primitive(scanner));
			any |= term;
		} while (scanner_take(scanner, ','));
		all &= any;
	} while (scanner_take(scanner, ';'));
	bond->meaning = flags | all;
	bond->direction = (int8_t) ((directions & 1) - (directions >> 1));
	return true;
}

static int
reverse_bond(int meaning)
{
	return (meaning & ~UINT16_MAX) | bond_set_reversed((BondSet) meaning);
}

static bool
is_plain_hydrogen(const SmartsAtom *atom)
{
	return atom->names_hydrogen && !atom->has_alternatives && !atom->has_label;
}

static bool
is_merged(const PartReader *in, int atom)
{
	const Graph *graph = &in->notation.graph;

	return is_plain_hydrogen(&in->atoms[atom]) && graph_degree(graph, atom) == 1 &&
		   !is_plain_hydrogen(&in->atoms[graph_links(graph, atom)->node]);
}

static bool
is_pendant(const PartReader *in, int atom)
{
	const Link *link = graph_links(&in->notation.graph, atom);
	BondSet of_hydrogen = BONDS_OF_KIND(BOND_SINGLE) & BONDS_IN_CHAINS;

	return in->atoms[atom].may_be_implicit && !is_plain_hydrogen(&in->atoms[atom]) &&
		   graph_degree(&in->notation.graph, atom) == 1 && !in->atoms[link->node].may_be_implicit &&
		   !is_plain_hydrogen(&in->atoms[link->node]) && !in->atoms[atom].has_chirality &&
		   (written_set(&in->notation.bonds[link->edge]) & of_hydrogen) != 0;
}

/* The expression for an atom whose written ligands a mapping finds in this arrangement. */
static int
assume_parity(AtomExprs *exprs, int number, Parity parity)
{
	AtomExpr expr = exprs->items[number];
	int left;
	int leaf;

	switch (expr.kind)
	{
		case EXPR_AND:
		case EXPR_OR:
			left = assume_parity(exprs, expr.left, parity);
			return (expr.kind == EXPR_AND ? expr_and : expr_or)(
				exprs, left, assume_parity(exprs, expr.right, parity));
		case EXPR_CHIRAL:
			if (expr.left == (int) parity)
				leaf = expr.right ? expr_constant(exprs, true)
								  : expr_range(exprs, FACT_PARITY, PARITY_NONE + 1, UNBOUNDED);
			else
				leaf = expr.right ? expr_range(exprs, FACT_PARITY, PARITY_NONE, PARITY_NONE)
								  : expr_constant(exprs, false);
			return expr.negated ? expr_negate_leaf(exprs, leaf) : leaf;
		default:
			return number;
	}
}

int
count_written_swaps(const PartReader *in, int atom)
{
	const Notation *notation = &in->notation;
	int swaps = notation_neighbour_swaps(notation, atom);
	bool unsaturated = false;

	for_each_link (link, &notation->graph, atom)
		unsaturated |= (written_set(&notation->bonds[link->edge]) &
						(BONDS_OF_KIND(BOND_SINGLE) | BONDS_OF_KIND(BOND_DONATES) |
						 BONDS_OF_KIND(BOND_ACCEPTS))) == 0;
	if (graph_degree(&notation->graph, atom) == 3)
		swaps += notation_fourth_ligand_is_odd(notation->atoms[atom].starts_chain,
											   in->atoms[atom].has_one_hydrogen,
											   notation->atoms[atom].closure_count, unsaturated);
	return swaps;
}

/* Exchanges from there that put the merged hydrogens last. */
static int
count_merging_swaps(const PartReader *in, int atom)
{
	int swaps = 0;

	for_each_link (link, &in->notation.graph, atom)
	{
		for_each_link (other, &in->notation.graph, atom)
			swaps += in->numbers[link->node] < 0 && other->node > link->node;
	}
	return swaps;
}

static PatternAtom
finish_atom(const PartReader *in, int atom)
{
	AtomExprs *exprs = &in->reader->pattern->exprs;
	int expr = in->atoms[atom].expr;
	Parity drawn = (Parity) in->atoms[atom].drawn_parity;
	int hydrogens = 0;
	int neighbours = 0;
	int swaps;
	PatternAtom result = {.group = in->notation.atoms[atom].group};

	for_each_link (link, &in->notation.graph, atom)
	{
		hydrogens += is_merged(in, link->node);
		neighbours += in->numbers[link->node] >= 0;
	}
	if (hydrogens > 0)
		expr = expr_and(exprs, expr, expr_range(exprs, FACT_TOTAL_HYDROGENS, hydrogens, UNBOUNDED));
	result.expr = result.expr_if[0] = result.expr_if[1] = expr;
	if (!in->atoms[atom].has_chirality && drawn == PARITY_NONE)
		return result;

	swaps = count_merging_swaps(in, atom);
	if (drawn == PARITY_NONE)
		swaps += count_written_swaps(in, atom);
	else
		expr =
			expr_and(exprs, expr, expr_add(exprs, (AtomExpr){.kind = EXPR_CHIRAL, .left = drawn}));
	result.expr_if[0] = assume_parity(exprs, expr, parity_after(PARITY_ANTICLOCKWISE, swaps));
	result.expr_if[1] = assume_parity(exprs, expr, parity_after(PARITY_CLOCKWISE, swaps));
	result.expr = expr_or(exprs, result.expr_if[0], result.expr_if[1]);

	/* Fewer than three neighbours fix no arrangement. */
	if (neighbours < 3)
		result.expr_if[0] = result.expr_if[1] = result.expr;
	return result;
}

/* The direction at one end of a double bond, 0 if it has none; notes the atom that it refers to. */
static int
find_reference(const PartReader *in, int end, int side, PatternBond *bond)
{
	for_each_link (link, &in->notation.graph, end)
	{
		int direction = notation_direction_from(&in->notation, link->edge, end);

		if (direction == 0)
			continue;
		bond->references[side] = link->node;
		bond->or_unspecified |= in->notation.bonds[link->edge].or_unspecified;
		return direction;
	}
	return 0;
}

/* From written atoms to the part's.  A pendant is nowhere yet, so the atom beside it stands in. */
static PatternBond
renumber_references(const PartReader *in, int index, PatternBond bond)
{
	const Graph *graph = &in->notation.graph;

	for (int side = 0; bond.parity != PARITY_NONE && side < 2; side++)
	{
		int reference = bond.references[side];
		int other = reference;

		for_each_link (link, graph, side == 0 ? graph->edges[index].from : graph->edges[index].to)
			other = link->edge != index && link->node != reference ? link->node : other;
		if (is_pendant(in, reference))
		{
			reference = other;
			bond.parity = is_pendant(in, other) ? PARITY_NONE : parity_after(bond.parity, 1);
		}
		bond.references[side] = in->numbers[reference];
	}
	return bond;
}

static PatternBond
finish_bond(const PartReader *in, int index)
{
	const WrittenBond *written = &in->notation.bonds[index];
	Edge edge = in->notation.graph.edges[index];
	PatternBond bond = {.accepts = written_set(written)};
	int agreement;

	if ((written->meaning & STARTS_WITH_DOUBLE) == 0)
		return bond;
	if (in->block_parities != NULL && in->block_parities[index] >= 0)
	{
		bond.parity = (uint8_t) in->block_parities[index];
		for (int side = 0; bond.parity != PARITY_NONE && side < 2; side++)
			bond.references[side] = first_substituent(&in->notation.graph, index,
													  side == 0 ? edge.from : edge.to, NULL);
		return renumber_references(in, index, bond);
	}
	agreement = find_reference(in, edge.from, 0, &bond);
	agreement *= find_reference(in, edge.to, 1, &bond);
	if (agreement != 0)
		bond.parity = agreement > 0 ? PARITY_CIS : PARITY_TRANS;
	return renumber_references(in, index, bond);
}

/* A hydrogen that is drawn beside a pendant is one too, lest both take the same. */
static void
add_pendants(const PartReader *in, int bearer, PatternPart *part)
{
	const Graph *graph = &in->notation.graph;
	bool has_pendant = false;

	for_each_link (link, graph, bearer)
		has_pendant |= is_pendant(in, link->node);
	for_each_link (link, graph, bearer)
	{
		BondSet set = written_set(&in->notation.bonds[link->edge]);

		if (!has_pendant || in->numbers[link->node] >= 0)
			continue;
		part->atoms[in->numbers[bearer]].is_pinned = true;
		part->pendants[part->pendant_count++] =
			(Pendant){in->numbers[bearer], in->atoms[link->node].expr,
					  graph->edges[link->edge].from == bearer ? set : bond_set_reversed(set)};
	}
}

static void
add_arrangement(const PartReader *in, const Arrangement *written, PatternPart *part)
{
	Arrangement arrangement = arrangement_renumbered(written, in->numbers);

	if (arrangement.ends[0] < 0 || arrangement.ends[1] < 0)
		return;
	for (int place = 0; place < MAX_PLACES; place++)
	{
		if (arrangement.ligands[place] < 0)
			arrangement.ligands[place] =
				is_merged(in, written->ligands[place]) ? LIGAND_HYDROGEN : LIGAND_LONE_PAIR;
	}
	part->atoms[arrangement.ends[0]].is_pinned = part->atoms[arrangement.ends[1]].is_pinned = true;
	part->arrangements[part->arrangement_count++] = arrangement;
}

static PatternPart
finish_part(PartReader *in, Arena *arena)
{
	const Graph *written = &in->notation.graph;
	PatternPart part = {.graph.edges = ARENA_ARRAY(arena, Edge, written->edge_count),
						.atoms = ARENA_ARRAY(arena, PatternAtom, written->node_count),
						.bonds = ARENA_ARRAY(arena, PatternBond, written->edge_count),
						.group_count = in->notation.group_count,
						.arrangements = ARENA_ARRAY(arena, Arrangement, in->arrangement_count)};

	in->numbers = ARENA_ARRAY(arena, int, written->node_count);
	for (int atom = 0; atom < written->node_count; atom++)
		in->numbers[atom] =
			is_merged(in, atom) || is_pendant(in, atom) ? -1 : part.graph.node_count++;
	for (int atom = 0; atom < written->node_count; atom++)
	{
		if (in->numbers[atom] >= 0)
			part.atoms[in->numbers[atom]] = finish_atom(in, atom);
	}
	for (int bond = 0; bond < written->edge_count; bond++)
	{
		Edge edge = {in->numbers[written->edges[bond].from], in->numbers[written->edges[bond].to]};

		if (edge.from < 0 || edge.to < 0)
			continue;
		part.bonds[part.graph.edge_count] = finish_bond(in, bond);
		part.graph.edges[part.graph.edge_count++] = edge;
	}
	graph_link(&part.graph, arena);
	for (int i = 0; i < in->arrangement_count; i++)
		add_arrangement(in, &in->arrangements[i], &part);
	part.pendants = ARENA_ARRAY(arena, Pendant, written->node_count - part.graph.node_count);
	for (int atom = 0; in->block_parities != NULL && atom < written->node_count; atom++)
		add_pendants(in, atom, &part);
	return part;
}

bool
smarts_read_written_part(SmartsReader *reader, Scanner *scanner, PartReader *in)
{
	static const Dialect dialect = {read_atom, read_bond, reverse_bond, true};
	Pattern *pattern = reader->pattern;
	PatternPart part;

	*in = (PartReader){.reader = reader};
	host_check_cancel();
	if (!notation_read(scanner, &dialect, in, reader->nesting > 0, &in->notation))
		return false;
	if (!cxsmarts_read(in, scanner))
		return false;
	part = finish_part(in, scanner->arena);
	reader->atom_count += part.graph.node_count;
	if (reader->atom_count > MAX_ATOMS)
		return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
							  "The limit of %d atoms is passed at character %d.", MAX_ATOMS,
							  scanner_position(scanner));
	*ARENA_PUSH(scanner->arena, pattern->parts, pattern->part_count, reader->part_capacity) = part;
	return true;
}

bool
smarts_read_part(SmartsReader *reader, Scanner *scanner)
{
	PartReader in;

	return smarts_read_written_part(reader, scanner, &in);
}

bool
pattern_from_smarts(const char *text, Arena *arena, Problem *problem, Pattern *pattern)
{
	Scanner scanner = {text, text, arena, problem};
	SmartsReader reader = {.pattern = pattern};

	*pattern = (Pattern){.exprs.arena = arena};
	scanner_skip_blanks(&scanner);
	if (!smarts_read_part(&reader, &scanner))
	{
		if (*scanner.at == '>' && problem->kind == PROBLEM_INVALID)
			problem_hint(problem, "Reactions are not supported; search for one side at a time.");
		return false;
	}
	return scanner_skip_name(&scanner);
}
