/*
 * The CXSMARTS block.  Its fields are those of CXSMILES, which are read into a Draft.  So the
 * pattern is outlined as one, with an element or a bond order wherever it asks for a single one,
 * and what the block changes in that outline is carried back into the expressions.
 *
 * In "[#6]-* |$;X_p$,rb:0:2|" the second atom is replaced by the halogens, and the first becomes
 * "[#6;x2]".  The marks of arrangements are read on the same outline.
 */
#include "match/smarts/smarts.h"

#include "base/text_buffer.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/sgroup_input.h"
#include "chem/smiles/arrangement_marks.h"
#include "chem/smiles/cxsmiles.h"

/* WILDCARD unless the expression plainly asks for one element. */
static int
sole_element(const AtomExprs *exprs, int number)
{
	const AtomExpr *expr = &exprs->items[number];
	int element;

	if (expr->kind == EXPR_AND)
	{
		element = sole_element(exprs, expr->left);
		return element != WILDCARD ? element : sole_element(exprs, expr->right);
	}
	if (expr->kind != EXPR_RANGE || expr->negated || expr->left != expr->right ||
		(expr->fact != FACT_ELEMENT && expr->fact != FACT_TYPE))
		return WILDCARD;
	element = expr->left % AROMATIC_TYPE;
	return element < ELEMENT_COUNT ? element : WILDCARD;
}

static bool
asks_for_aromatic(const AtomExprs *exprs, int number)
{
	const AtomExpr *expr = &exprs->items[number];

	if (expr->kind == EXPR_AND)
		return asks_for_aromatic(exprs, expr->left) || asks_for_aromatic(exprs, expr->right);
	return expr->kind == EXPR_RANGE && !expr->negated &&
		   expr->left >= (expr->fact == FACT_TYPE		? AROMATIC_TYPE
						  : expr->fact == FACT_AROMATIC ? 1
														: UNBOUNDED);
}

static BondKind
outline_kind(const PartReader *in, int i)
{
	const AtomExprs *exprs = &in->reader->pattern->exprs;
	const WrittenBond *bond = &in->notation.bonds[i];
	Edge edge = in->notation.graph.edges[i];

	if (bond->meaning == 0 && asks_for_aromatic(exprs, in->atoms[edge.from].expr) &&
		asks_for_aromatic(exprs, in->atoms[edge.to].expr))
		return BOND_AROMATIC;
	if (bond->meaning & STARTS_WITH_DOUBLE)
		return BOND_DOUBLE;
	return written_set(bond) == BONDS_OF_KIND(BOND_AROMATIC) ? BOND_AROMATIC : BOND_SINGLE;
}

/* A parity here says only that the atom has an "@". */
static Draft
outline_of(const PartReader *in, Scanner *scanner)
{
	const Graph *graph = &in->notation.graph;
	Draft draft = {.arena = scanner->arena,
				   .problem = scanner->problem,
				   .graph = *graph,
				   .atoms = ARENA_ARRAY(scanner->arena, Atom, graph->node_count),
				   .bonds = ARENA_ARRAY(scanner->arena, Bond, graph->edge_count)};

	for (int i = 0; i < graph->node_count; i++)
		draft.atoms[i] = (Atom){
			.element = (uint8_t) sole_element(&in->reader->pattern->exprs, in->atoms[i].expr),
			.parity = in->atoms[i].has_chirality ? PARITY_CLOCKWISE : PARITY_NONE,
			.position = in->notation.atoms[i].position};
	for (int i = 0; i < graph->edge_count; i++)
		draft.bonds[i] = (Bond){.kind = outline_kind(in, i)};
	return draft;
}

/* Drops every test of an atom's chirality, or else every test of its element. */
static int
without_tests(AtomExprs *exprs, int number, bool of_chirality)
{
	AtomExpr expr = exprs->items[number];
	int left;

	if (expr.kind == EXPR_AND || expr.kind == EXPR_OR)
	{
		left = without_tests(exprs, expr.left, of_chirality);
		return (expr.kind == EXPR_AND ? expr_and : expr_or)(
			exprs, left, without_tests(exprs, expr.right, of_chirality));
	}
	if (of_chirality
			? expr.kind == EXPR_CHIRAL
			: expr.kind == EXPR_RANGE && (expr.fact == FACT_ELEMENT || expr.fact == FACT_TYPE))
		return expr_constant(exprs, true);
	return number;
}

static bool
add_conditions(PartReader *in, const Draft *draft, SmartsAtom *atom, const char *conditions)
{
	TextBuffer text = {draft->arena};
	Scanner scanner = {.arena = draft->arena, .problem = draft->problem};
	SmartsAtom more;

	if (*conditions == '\0')
		return true;
	text_add_format(&text, "[*%s]", conditions);
	scanner.text = scanner.at = text_finish(&text);
	if (!smarts_read_atom(in->reader, &scanner, &more))
		return false;
	atom->expr = expr_and(&in->reader->pattern->exprs, atom->expr, more.expr);
	return true;
}

static bool
amend_atom(PartReader *in, const Draft *draft, int i, const AtomAnnotation *annotation)
{
	AtomExprs *exprs = &in->reader->pattern->exprs;
	SmartsAtom *atom = &in->atoms[i];
	const Atom *outline = &draft->atoms[i];

	if (outline->radicals != 0)
	{
		problem_report(draft->problem, PROBLEM_UNSUPPORTED,
					   "A radical in CXSMARTS (at character %d) is not supported.",
					   outline->position);
		return problem_hint(draft->problem, "Ask for its valence, as in [#6;v3;+0].");
	}
	if (outline->element != sole_element(exprs, atom->expr))
	{
		atom->expr = without_tests(exprs, atom->expr, false);
		atom->names_hydrogen = false;
	}
	atom->may_be_implicit = annotation_allows_hydrogen(draft, i, annotation);
	if (!atom->has_chirality)
		atom->drawn_parity = outline->parity;
	else if (outline->parity == PARITY_NONE)
	{
		atom->expr = without_tests(exprs, atom->expr, true);
		atom->has_chirality = false;
	}
	return add_conditions(in, draft, atom, annotation_conditions(draft, i, annotation));
}

/* Marvin says cis or trans of the double bonds in every ring, however small. */
static bool
can_be_cis_or_trans(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];

	return (!bond->in_ring || bond->smallest_ring >= SMALLEST_RING_WITH_TRANS_BOND) &&
		   graph_degree(&draft->graph, edge.from) > 1 && graph_degree(&draft->graph, edge.to) > 1;
}

static void
amend_bond(PartReader *in, const Draft *draft, const CxBlock *block, int i)
{
	const Bond *bond = &draft->bonds[i];

	if (bond->kind >= BOND_DONATES || bond->kind == BOND_ZERO)
		in->notation.bonds[i].meaning = WAS_WRITTEN | BONDS_OF_KIND(bond->kind);
	in->block_parities[i] = -1;
	if (drawing_leaves_bond_open(draft, &block->drawing, i))
		in->block_parities[i] = PARITY_NONE;
	else if (bond->parity != PARITY_NONE && can_be_cis_or_trans(draft, i))
		in->block_parities[i] = (int8_t) bond->parity;
}

static void
read_arrangement_marks(PartReader *in, Draft *draft)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		SmartsAtom *atom = &in->atoms[i];

		draft->atoms[i].hydrogens = atom->has_one_hydrogen;
		if (atom->shape_mark != PARITY_NONE && mark_is_arrangement(draft, i, atom->shape_mark))
		{
			read_arrangement_mark(&in->notation, draft, i, atom->shape_mark);
			atom->expr = without_tests(&in->reader->pattern->exprs, atom->expr, true);
			atom->has_chirality = false;
			draft->atoms[i].parity = PARITY_NONE;
		}
		draft->atoms[i].hydrogens = 0;
	}
}

static bool
read_block(PartReader *in, Scanner *scanner, Draft *draft)
{
	CxBlock block;
	int undrawn;

	if (!cxsmiles_read(scanner, draft, &block) || !drop_sgroups_of_query(draft))
		return false;

	/* A pattern's hydrogens are unknown, so a shape cannot tell which atoms are centres. */
	block.dimensions = block.dimensions == 3 ? 0 : block.dimensions;
	undrawn = draft->arrangement_count;
	cxsmiles_apply_drawing(draft, &block);
	if (block.dimensions == 0)
		orient_wedged_ring_bonds(&in->notation, draft, undrawn);
	if (!find_rings(draft))
		return false;
	drop_impossible_arrangements(draft, true);
	if (!open_grouped_centres(draft))
		return false;
	in->block_parities = ARENA_ARRAY(draft->arena, int8_t, draft->graph.edge_count);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		amend_bond(in, draft, &block, bond);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (!amend_atom(in, draft, atom, &block.atoms[atom]))
			return false;
	}
	return true;
}

bool
cxsmarts_read(PartReader *in, Scanner *scanner)
{
	bool has_block = in->reader->nesting == 0 && cxsmiles_follows(scanner);
	bool has_marks = false;
	Draft draft;

	for (int atom = 0; atom < in->count; atom++)
		has_marks |= in->atoms[atom].shape_mark != PARITY_NONE;
	if (!has_block && !has_marks)
		return true;
	draft = outline_of(in, scanner);
	read_arrangement_marks(in, &draft);
	if (has_block && !read_block(in, scanner, &draft))
		return false;
	in->arrangements = draft.arrangements;
	in->arrangement_count = draft.arrangement_count;
	return true;
}
