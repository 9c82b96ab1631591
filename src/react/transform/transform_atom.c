#include "react/transform/transform_atom.h"

/* What an expression names for a fact: the least deeply nested value, and of those the first. */
typedef struct NamedValue
{
	int value;
	int depth;
} NamedValue;

static NamedValue
named_value(const AtomExprs *exprs, int number, Fact fact, bool among_alternatives)
{
	const AtomExpr *expr = &exprs->items[number];
	NamedValue left;
	NamedValue right;

	if (expr->kind == EXPR_CHIRAL && fact == FACT_PARITY && !expr->negated)
		return (NamedValue){expr->left, 0};
	if (expr->kind == EXPR_RANGE && expr->fact == fact && !expr->negated &&
		(expr->left == expr->right ||
		 (fact == FACT_TOTAL_HYDROGENS && expr->left == 0 && expr->right == ANY_COUNT)))
		return (NamedValue){expr->right, 0};
	if (expr->kind != EXPR_AND && !(expr->kind == EXPR_OR && among_alternatives))
		return (NamedValue){UNSTATED, MAX_ATOM_PRIMITIVES};
	left = named_value(exprs, expr->left, fact, among_alternatives);
	right = named_value(exprs, expr->right, fact, among_alternatives);
	if (right.depth < left.depth)
		left = right;
	return (NamedValue){left.value, left.depth + 1};
}

int
stated_fact(const TransformMolecule *molecule, int atom, Fact fact)
{
	return named_value(&molecule->pattern.exprs, molecule->written.atoms[atom].expr, fact, true)
		.value;
}

int
stated_element(const TransformMolecule *molecule, int atom)
{
	const AtomExprs *exprs = &molecule->pattern.exprs;
	int expr = molecule->written.atoms[atom].expr;
	int element = named_value(exprs, expr, FACT_TYPE, false).value;

	if (element == UNSTATED)
		element = named_value(exprs, expr, FACT_ELEMENT, false).value;
	return element != UNSTATED && element % AROMATIC_TYPE < ELEMENT_COUNT ? element % AROMATIC_TYPE
																		  : WILDCARD;
}

static bool
starts_aromatic(const AtomExprs *exprs, int number)
{
	const AtomExpr *expr = &exprs->items[number];

	if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
		return starts_aromatic(exprs, expr->left) ||
			   (expr->kind == EXPR_AND && starts_aromatic(exprs, expr->right));
	return expr->kind == EXPR_RANGE && !expr->negated &&
		   (expr->fact == FACT_TYPE ? expr->left >= AROMATIC_TYPE
									: expr->fact == FACT_AROMATIC && expr->left == 1);
}

bool
stated_aromatic(const TransformMolecule *molecule, int atom)
{
	return starts_aromatic(&molecule->pattern.exprs, molecule->written.atoms[atom].expr);
}
