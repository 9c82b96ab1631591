/*
 * An atom's expression is a conjunction of terms.  Those that a chemist would draw become its
 * label, and the others are written out.  "[N;H2;+;!R]" gives the label NH2+ and the rest "!R", and
 * "[#7,#8;X2]" gives "N,O" and "X2".  Every term ends up in one of the two, but for stereo, which
 * wedges show, and for the difference between "C" and "[#6]".
 */
#include "picture/query_label.h"

#include <stdlib.h>

#include "base/text_buffer.h"
#include "chem/annotation.h"

#define AT_LEAST "\xe2\x89\xa5"
#define AT_MOST "\xe2\x89\xa4"

typedef struct Labeller
{
	const AtomExpr *exprs;
	Recursions recursions;
	Arena *arena;
} Labeller;

typedef struct Operands
{
	const AtomExpr **items;
	int count;
	int capacity;
} Operands;

/* Of a run of one operator, from left to right.  Anything else is its own only operand. */
static void
list_operands(const Labeller *in, const AtomExpr *expr, ExprKind kind, Operands *list)
{
	if (expr->kind != kind)
	{
		/* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
		*ARENA_PUSH(in->arena, list->items, list->count, list->capacity) = expr;
		return;
	}
	list_operands(in, &in->exprs[expr->left], kind, list);
	list_operands(in, &in->exprs[expr->right], kind, list);
}

static Operands
operands_of(const Labeller *in, const AtomExpr *expr, ExprKind kind)
{
	Operands list = {0};

	list_operands(in, expr, kind, &list);
	return list;
}

static bool
tests_value(const AtomExpr *expr, Fact fact)
{
	return expr->kind == EXPR_RANGE && expr->fact == fact && expr->left == expr->right;
}

static int
element_of(const AtomExpr *expr)
{
	return expr->left % AROMATIC_TYPE;
}

static bool
tests_element(const AtomExpr *expr)
{
	return (tests_value(expr, FACT_ELEMENT) || tests_value(expr, FACT_TYPE)) &&
		   element_of(expr) < ELEMENT_COUNT;
}

static void
write_element(TextBuffer *text, const AtomExpr *expr)
{
	const char *symbol = element_of(expr) == WILDCARD ? "#0" : elements[element_of(expr)].symbol;

	text_add_char(text, (char) (expr->left > AROMATIC_TYPE ? symbol[0] - 'A' + 'a' : symbol[0]));
	text_add(text, symbol + 1);
}

static void
write_range(TextBuffer *text, const AtomExpr *expr)
{
	static const char *const names[FACT_COUNT] = {[FACT_HYDROGENS] = "h",
												  [FACT_CHARGE] = "charge",
												  [FACT_ISOTOPE] = "mass",
												  [FACT_DEGREE] = "D",
												  [FACT_CONNECTIONS] = "X",
												  [FACT_RING_COUNT] = "R",
												  [FACT_VALENCE] = "v",
												  [FACT_RING_BONDS] = "x",
												  [FACT_SMALLEST_RING] = "r",
												  [FACT_ELEMENT] = "#",
												  [FACT_HYBRIDIZATION] = "^",
												  [FACT_TOTAL_HYDROGENS] = "H",
												  [FACT_HEAVY_DEGREE] = "d",
												  [FACT_HETERO_NEIGHBOURS] = "z",
												  [FACT_ALIPHATIC_HETERO_NEIGHBOURS] = "Z"};
	const char *name = names[expr->fact] != NULL ? names[expr->fact] : "?";

	if (expr->left == expr->right)
		text_add_format(text, "%s%d", name,
						expr->left - (expr->fact == FACT_HYBRIDIZATION ? HYBRID_S : 0));
	else if (expr->fact == FACT_RING_COUNT && expr->left == 1 && expr->right == UNBOUNDED)
		text_add(text, name);
	else if (expr->right == UNBOUNDED)
		text_add_format(text, "%s" AT_LEAST "%d", name, expr->left);
	else if (expr->left == -UNBOUNDED || (expr->left == 0 && expr->fact != FACT_CHARGE))
		text_add_format(text, "%s" AT_MOST "%d", name, expr->right);
	else
		text_add_format(text, "%s{%d-%d}", name, expr->left, expr->right);
}

/* An element keeps its "#n" where its symbol would mean a count, or only the aliphatic atom. */
static void
write_leaf(const Labeller *in, TextBuffer *text, const AtomExpr *expr)
{
	if (expr->negated)
		text_add_char(text, '!');
	if (expr->kind == EXPR_RECURSIVE)
	{
		Span part = expr->left < in->recursions.count ? in->recursions.texts[expr->left]
													  : span_of("$(...)");

		text_add_format(text, "%.*s", (int) part.length, part.chars);
	}
	else if (expr->kind != EXPR_RANGE)
		text_add_char(text, '*');
	else if (tests_element(expr) && element_of(expr) != HYDROGEN &&
			 (expr->fact == FACT_TYPE || !element_has_aromatic_symbol(element_of(expr))))
		write_element(text, expr);
	else if (tests_value(expr, FACT_CHARGE))
		text_add_format(text, "%+d", expr->left);
	else if (expr->fact == FACT_AROMATIC)
		text_add_char(text, expr->left ? 'a' : 'A');
	else if (expr->fact == FACT_PARITY)
		text_add(text, expr->left == PARITY_NONE ? "@?" : "@");
	else
		write_range(text, expr);
}

static void
write_expr(const Labeller *in, TextBuffer *text, const AtomExpr *expr)
{
	Operands list;

	if (expr->kind != EXPR_AND && expr->kind != EXPR_OR)
	{
		write_leaf(in, text, expr);
		return;
	}
	list = operands_of(in, expr, (ExprKind) expr->kind);
	for (int i = 0; i < list.count; i++)
	{
		bool is_looser = list.items[i]->kind == EXPR_OR;
		TextBuffer operand = {in->arena};

		write_expr(in, &operand, list.items[i]);
		if (i > 0 &&
			(expr->kind == EXPR_OR || is_looser || strchr("HXDR+-!", operand.chars[0]) == NULL))
			text_add(text, expr->kind == EXPR_OR ? "," : "&");
		text_add(text, is_looser ? "(" : "");
		text_add(text, text_finish(&operand));
		text_add(text, is_looser ? ")" : "");
	}
}

/* The element that every alternative of a term names, as in "CH2,CH3"; else WILDCARD. */
static int
common_element(const Labeller *in, const AtomExpr *term)
{
	Operands choices = operands_of(in, term, EXPR_OR);
	int common = WILDCARD;

	for (int i = 0; i < choices.count; i++)
	{
		const AtomExpr *first = operands_of(in, choices.items[i], EXPR_AND).items[0];

		if (!tests_element(first) || first->negated || (i > 0 && element_of(first) != common))
			return WILDCARD;
		common = element_of(first);
	}
	return common;
}

static bool
all_test_elements(Operands list, bool negated)
{
	for (int i = 0; i < list.count; i++)
	{
		if (!tests_element(list.items[i]) || list.items[i]->negated != negated)
			return false;
	}
	return list.count > 0;
}

/* A list that a molfile's generic atom stands for gets that name back. */
static const char *
list_symbol(Operands list, bool excluded, Arena *arena)
{
	static const char *const generics[] = {"A", "Q", "QH", "X", "XH", "M", "MH"};
	TextBuffer smarts = {arena};
	TextBuffer text = {arena};

	text_add(&text, excluded ? "not " : "");
	for (int i = 0; i < list.count; i++)
	{
		text_add(&smarts, i == 0 ? "" : excluded ? "&" : ",");
		text_add_format(&smarts, "%s#%d", excluded ? "!" : "", list.items[i]->left);
		text_add(&text, i == 0 ? "" : ",");
		write_element(&text, list.items[i]);
	}
	for (int i = 0; i < COUNT_OF(generics); i++)
	{
		if (strcmp(text_finish(&smarts), generic_atom_choices(span_of(generics[i]))) == 0)
			return generics[i];
	}
	return text_finish(&text);
}

static void
note_aromaticity(Operands choices, QueryLabel *label)
{
	label->atom.aromatic = label->is_aliphatic = true;
	for (int i = 0; i < choices.count; i++)
	{
		const AtomExpr *choice = choices.items[i];

		label->atom.aromatic &= choice->left > AROMATIC_TYPE;
		label->is_aliphatic &= choice->fact == FACT_TYPE
								   ? choice->left < AROMATIC_TYPE
								   : !element_has_aromatic_symbol(choice->left);
	}
}

/* Sets the element or the symbol, and strikes out the terms that this says in full. */
static void
take_symbol(const Labeller *in, Operands terms, QueryLabel *label)
{
	Operands excluded = {ARENA_ARRAY(in->arena, const AtomExpr *, terms.count)};

	for (int i = 0; i < terms.count; i++)
	{
		Operands choices = operands_of(in, terms.items[i], EXPR_OR);

		label->atom.element = (uint8_t) common_element(in, terms.items[i]);
		if (label->atom.element == WILDCARD && all_test_elements(choices, false))
			label->symbol = list_symbol(choices, false, in->arena);
		if (all_test_elements(choices, false))
		{
			note_aromaticity(choices, label);
			terms.items[i] = NULL;
		}
		if (label->atom.element != WILDCARD || label->symbol != NULL)
			return;
	}
	for (int i = 0; i < terms.count; i++)
	{
		if (!tests_element(terms.items[i]))
			continue;
		excluded.items[excluded.count++] = terms.items[i];
		terms.items[i] = NULL;
	}
	if (excluded.count > 0)
		label->symbol = list_symbol(excluded, true, in->arena);
}

/* Whether the label shows this term, which it may take in for that. */
static bool
take_term(const AtomExpr *term, QueryLabel *label)
{
	Atom *atom = &label->atom;
	bool is_named = atom->element != WILDCARD;

	if (term->negated)
		return false;
	if (tests_value(term, FACT_CHARGE) && term->left != 0 && abs(term->left) <= MAX_CHARGE &&
		atom->charge == 0)
		atom->charge = (int16_t) term->left;
	else if (tests_value(term, FACT_ISOTOPE) && term->left != 0 && is_named && atom->isotope == 0)
		atom->isotope = (uint16_t) term->left;
	else if (tests_value(term, FACT_TOTAL_HYDROGENS) && term->left > 0 &&
			 term->left <= MAX_HYDROGENS && is_named && atom->element != CARBON &&
			 atom->hydrogens == 0)
		atom->hydrogens = (int16_t) term->left;
	else if (tests_value(term, FACT_AROMATIC) && term->left == 1)
		atom->aromatic = true;
	else
		return term->kind == EXPR_ANY ||
			   (term->kind == EXPR_RANGE && term->fact == FACT_PARITY && atom->parity);
	return true;
}

/* The other arrangement is one that no atom can have, or with "@?" only one without stereo. */
static Parity
asked_parity(const Labeller *in, const PatternAtom *atom)
{
	for (int i = 0; atom->expr_if[0] != atom->expr_if[1] && i < 2; i++)
	{
		Operands terms = operands_of(in, &in->exprs[atom->expr_if[i]], EXPR_AND);

		for (int j = 0; j < terms.count; j++)
		{
			if (terms.items[j]->kind == EXPR_ANY
					? terms.items[j]->negated
					: tests_value(terms.items[j], FACT_PARITY) && !terms.items[j]->negated)
				return i == 0 ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE;
		}
	}
	return PARITY_NONE;
}

QueryLabel
query_label(const Pattern *pattern, const PatternAtom *atom, Recursions recursions, Arena *arena)
{
	Labeller in = {pattern->exprs.items, recursions, arena};
	QueryLabel label = {.atom.parity = asked_parity(&in, atom)};
	int expr = label.atom.parity != PARITY_NONE ? atom->expr_if[label.atom.parity - 1] : atom->expr;
	Operands terms = operands_of(&in, &in.exprs[expr], EXPR_AND);
	TextBuffer rest = {arena};

	take_symbol(&in, terms, &label);
	for (int i = 0; i < terms.count; i++)
	{
		if (terms.items[i] == NULL || take_term(terms.items[i], &label))
			continue;
		label.is_aliphatic |=
			tests_value(terms.items[i], FACT_AROMATIC) && !terms.items[i]->negated;
		text_add(&rest, rest.length > 0 ? ";" : "");
		write_expr(&in, &rest, terms.items[i]);
	}
	label.rest = text_finish(&rest);
	return label;
}

Recursions
find_recursions(const char *smarts, Arena *arena)
{
	size_t length = strlen(smarts);
	const char **openings = ARENA_ARRAY(arena, const char *, length);
	Span *found = ARENA_ARRAY(arena, Span, length / 3);
	int depth = 0;
	int count = 0;

	for (const char *at = smarts; *at != '\0' && *at != '|'; at++)
	{
		if (*at == '(')
			openings[depth++] = at;
		else if (*at == ')' && depth > 0 && openings[--depth] > smarts &&
				 openings[depth][-1] == '$')
			found[count++] = span_between(openings[depth] - 1, at + 1);
	}
	return (Recursions){found, count};
}
