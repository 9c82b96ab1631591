#include "match/pattern.h"

#include "base/hash.h"

static bool
exprs_are_equal(const AtomExpr *a, const AtomExpr *b)
{
	return a->left == b->left && a->right == b->right && a->kind == b->kind && a->fact == b->fact &&
		   a->negated == b->negated;
}

int
expr_add(AtomExprs *exprs, AtomExpr expr)
{
	uint64_t operands = (uint64_t) (uint32_t) expr.left << 32 | (uint32_t) expr.right;
	uint64_t hash = hash_chain(operands, expr.kind << 16 | expr.fact << 8 | expr.negated);
	HashProbe probe = hash_table_probe(&exprs->table, hash, exprs->arena);

	for (int known; (known = hash_table_next(&exprs->table, &probe)) >= 0;)
	{
		if (exprs_are_equal(&exprs->items[known], &expr))
			return known;
	}
	if (expr.kind == EXPR_AND || expr.kind == EXPR_OR)
		expr.has_recursion =
			exprs->items[expr.left].has_recursion || exprs->items[expr.right].has_recursion;
	else
		expr.has_recursion = expr.kind == EXPR_RECURSIVE;
	*ARENA_PUSH(exprs->arena, exprs->items, exprs->count, exprs->capacity) = expr;
	hash_table_add(&exprs->table, probe, exprs->count - 1);
	return exprs->count - 1;
}

int
expr_range(AtomExprs *exprs, Fact fact, int low, int high)
{
	return expr_add(exprs,
					(AtomExpr){.kind = EXPR_RANGE, .fact = fact, .left = low, .right = high});
}

static int
combine(AtomExprs *exprs, ExprKind kind, int left, int right)
{
	const AtomExpr *a = &exprs->items[left];
	const AtomExpr *b = &exprs->items[right];
	bool neutral_is_negated = kind == EXPR_OR;

	if (a->kind == EXPR_ANY)
		return a->negated == neutral_is_negated ? right : left;
	if (b->kind == EXPR_ANY)
		return b->negated == neutral_is_negated ? left : right;
	if (left == right)
		return left;
	return expr_add(exprs, (AtomExpr){.kind = kind, .left = left, .right = right});
}

int
expr_and(AtomExprs *exprs, int left, int right)
{
	return combine(exprs, EXPR_AND, left, right);
}

int
expr_or(AtomExprs *exprs, int left, int right)
{
	return combine(exprs, EXPR_OR, left, right);
}

int
expr_negate_leaf(AtomExprs *exprs, int leaf)
{
	AtomExpr expr = exprs->items[leaf];

	expr.negated = !expr.negated;
	return expr_add(exprs, expr);
}

static int
forgiving_expr(AtomExprs *exprs, const Molecule *molecule, int atom)
{
	static const Fact facts[] = {FACT_ELEMENT, FACT_CHARGE, FACT_ISOTOPE};
	int expr = -1;

	for (int i = 0; i < COUNT_OF(facts); i++)
	{
		int value = molecule_fact(molecule, atom, facts[i]);

		if (value != 0 && expr < 0)
			expr = expr_range(exprs, facts[i], value, value);
		else if (value != 0)
			expr = expr_and(exprs, expr, expr_range(exprs, facts[i], value, value));
	}
	return expr >= 0 ? expr : expr_constant(exprs, true);
}

/* Any other plain hydrogen on a real atom was folded into a count on input. */
static bool
is_stereo_hydrogen(const Molecule *molecule, const Graph *graph, const uint8_t *bonds, int atom)
{
	const Link *link = graph_links(graph, atom);

	return molecule_fact(molecule, atom, FACT_ELEMENT) == HYDROGEN &&
		   graph_degree(graph, atom) == 1 && (bonds[link->edge] & BOND_KIND_MASK) == BOND_SINGLE &&
		   molecule_fact(molecule, link->node, FACT_ELEMENT) > HYDROGEN &&
		   molecule_fact(molecule, atom, FACT_ISOTOPE) == 0 &&
		   molecule_fact(molecule, atom, FACT_CHARGE) == 0;
}

void
pattern_from_molecule(const Molecule *molecule, Arena *arena, Pattern *pattern)
{
	uint8_t *bond_bytes;
	Graph whole = molecule_graph(molecule, arena, &bond_bytes);
	int *numbers = ARENA_UNSET(arena, whole.node_count);
	PatternPart *part = ARENA_ARRAY(arena, PatternPart, 1);
	Graph *graph = &part->graph;

	*pattern = (Pattern){.exprs.arena = arena, .parts = part, .part_count = 1};
	*part = (PatternPart){.graph.edges = ARENA_ARRAY(arena, Edge, whole.edge_count),
						  .atoms = ARENA_ARRAY(arena, PatternAtom, whole.node_count),
						  .bonds = ARENA_ARRAY(arena, PatternBond, whole.edge_count)};
	for (int atom = 0; atom < whole.node_count; atom++)
	{
		int expr;

		if (is_stereo_hydrogen(molecule, &whole, bond_bytes, atom))
			continue;
		expr = forgiving_expr(&pattern->exprs, molecule, atom);
		numbers[atom] = graph->node_count++;
		part->atoms[numbers[atom]] = (PatternAtom){expr, {expr, expr}, 0};
	}
	for (int bond = 0; bond < whole.edge_count; bond++)
	{
		Edge edge = {numbers[whole.edges[bond].from], numbers[whole.edges[bond].to]};

		if (edge.from < 0 || edge.to < 0)
			continue;
		part->bonds[graph->edge_count] =
			(PatternBond){.accepts = BONDS_OF_KIND(bond_bytes[bond] & BOND_KIND_MASK)};
		graph->edges[graph->edge_count++] = edge;
	}
	graph_link(graph, arena);
}
