#include "match/pattern.h"

#include "base/hash.h"

#define FIRST_EXPR_CAPACITY 32

static int *
find_slot(const AtomExprs *exprs, const AtomExpr *expr)
{
	uint64_t operands = (uint64_t) (uint32_t) expr->left << 32 | (uint32_t) expr->right;
	uint64_t hash = hash_chain(operands, expr->kind << 16 | expr->fact << 8 | expr->negated);
	uint64_t mask = 2 * (uint64_t) exprs->capacity - 1;

	for (;; hash++)
	{
		int *slot = &exprs->slots[hash & mask];
		const AtomExpr *other = &exprs->items[MAX_OF(*slot, 0)];

		if (*slot < 0 || (other->left == expr->left && other->right == expr->right &&
						  other->kind == expr->kind && other->fact == expr->fact &&
						  other->negated == expr->negated))
			return slot;
	}
}

static void
grow_exprs(AtomExprs *exprs)
{
	host_check_cancel();
	if (exprs->capacity == 0)
	{
		exprs->capacity = FIRST_EXPR_CAPACITY;
		exprs->items = ARENA_ARRAY(exprs->arena, AtomExpr, exprs->capacity);
	}
	else
		exprs->items = arena_grow(exprs->arena, exprs->items, &exprs->capacity, sizeof(AtomExpr));
	exprs->slots = ARENA_UNSET(exprs->arena, 2 * exprs->capacity);
	for (int i = 0; i < exprs->count; i++)
		*find_slot(exprs, &exprs->items[i]) = i;
}

int
expr_add(AtomExprs *exprs, AtomExpr expr)
{
	int *slot;

	if (exprs->count == exprs->capacity)
		grow_exprs(exprs);
	slot = find_slot(exprs, &expr);
	if (*slot < 0)
	{
		if (expr.kind == EXPR_AND || expr.kind == EXPR_OR)
			expr.has_recursion =
				exprs->items[expr.left].has_recursion || exprs->items[expr.right].has_recursion;
		else
			expr.has_recursion = expr.kind == EXPR_RECURSIVE;
		*slot = exprs->count++;
		exprs->items[*slot] = expr;
	}
	return *slot;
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
