/*
 * The SMARTS is read for its graph and its rings, and then copied token by token, with conditions
 * added to some atoms and the symbols of some bonds replaced.  By default "*c1ccccn1" becomes
 *
 * 		*[c&D3]1[c&D2][c&D2][c&D2][c&D2][n&D2]1
 *
 * Atoms and bonds keep their order, so stereo marks and a CXSMARTS block keep their meaning.
 */
#include "match/smarts/adjust.h"

#include <stdlib.h>

#include "base/text_buffer.h"
#include "chem/perceive/hybridization.h"
#include "chem/perceive/rings.h"
#include "match/smarts/smarts.h"

#define BOND_CHARACTERS "-=#$:~@/\\<>!&,;?"
#define DIGITS "0123456789"

typedef struct Adjuster
{
	const Adjustments *adjustments;
	const Draft *molecule;
	Pattern pattern;
	PartReader written;
	Draft skeleton;		  /* the written graph, for its rings */
	const char **symbols; /* by bond: its new symbol, or NULL */
	uint8_t *ends_copied; /* by bond: of a ring closure's two numbers */
	const char *at;
	TextBuffer text;
} Adjuster;

static bool
applies(Adjustment adjustment, bool in_ring, int kind)
{
	return adjustment.is_on &&
		   (adjustment.skipped & (kind | (in_ring ? SKIP_RINGS : SKIP_CHAINS))) == 0;
}

static bool
names_element(const AtomExprs *exprs, int number)
{
	const AtomExpr *expr = &exprs->items[number];

	if (expr->kind == EXPR_AND)
		return names_element(exprs, expr->left) || names_element(exprs, expr->right);
	return expr->kind == EXPR_RANGE && !expr->negated && expr->left != WILDCARD &&
		   (expr->fact == FACT_ELEMENT || expr->fact == FACT_TYPE);
}

static void
free_five_rings(Adjuster *self)
{
	const Draft *molecule = self->molecule;
	const bool *conjugated = find_conjugated_bonds(molecule);

	for (int i = 0; i < self->skeleton.ring_count; i++)
	{
		const Ring *ring = &self->skeleton.rings[i];
		int count = 0;

		for (int j = 0; ring->size == 5 && j < ring->size; j++)
		{
			Edge edge = self->skeleton.graph.edges[ring->bonds[j]];

			count += conjugated[graph_find_edge(&molecule->graph, edge.from, edge.to)] &&
					 !applies(self->adjustments->generic_bonds, true, 0);
		}
		for (int j = 0; count >= 3 && j < ring->size; j++)
		{
			if ((written_set(&self->written.notation.bonds[ring->bonds[j]]) &
				 (IMPLIED_BOND | BONDS_OF_KIND(BOND_DOUBLE))) != 0)
				self->symbols[ring->bonds[j]] = "-,=,:";
		}
	}
}

static bool
is_generic(const Adjuster *self, int atom)
{
	return applies(self->adjustments->generic_atoms, self->skeleton.atoms[atom].ring_bonds > 0, 0);
}

static bool
becomes_any_atom(const Adjuster *self, int atom)
{
	return is_generic(self, atom) || (self->molecule != NULL && self->adjustments->frees_dummies &&
									  self->molecule->atoms[atom].element == WILDCARD &&
									  self->molecule->atoms[atom].isotope == 0);
}

static bool
stays_aromatic(const Adjuster *self, int atom)
{
	return self->molecule->atoms[atom].aromatic && !becomes_any_atom(self, atom);
}

static bool
may_be_aromatic(const Adjuster *self, Edge edge)
{
	const Graph *graph = &self->molecule->graph;
	bool from = stays_aromatic(self, edge.from);
	bool to = stays_aromatic(self, edge.to);

	if (self->molecule->bonds[graph_find_edge(graph, edge.from, edge.to)].kind != BOND_SINGLE)
		return false;
	if (from == to)
		return from && self->adjustments->frees_biaryl_bonds;
	return self->adjustments->frees_terminal_bonds &&
		   graph_degree(graph, from ? edge.to : edge.from) == 1;
}

static void
choose_bond_symbols(Adjuster *self)
{
	for (int bond = 0; bond < self->skeleton.graph.edge_count; bond++)
	{
		if (applies(self->adjustments->generic_bonds, self->skeleton.bonds[bond].in_ring, 0))
			self->symbols[bond] = "~";
		else if (self->molecule != NULL && may_be_aromatic(self, self->skeleton.graph.edges[bond]))
			self->symbols[bond] = "-,:";
	}
	if (self->molecule != NULL && self->adjustments->frees_five_rings)
		free_five_rings(self);
}

/* "d" alone would count deuterium, tritium and "*" too. */
static void
add_heavy_degree(const Adjuster *self, int atom, TextBuffer *text)
{
	int count = 0;

	for_each_link (link, &self->skeleton.graph, atom)
		count += !self->written.atoms[link->node].names_hydrogen ||
				 self->written.atoms[link->node].has_alternatives || is_generic(self, link->node);
	for (int least = MAX_OF(count, 1); least <= count + 1; least++)
	{
		text_add(text, least > count ? "&!$(*" : "&$(*");
		for (int i = 0; i < least; i++)
			text_add(text, "(~[!#0!#1])");
		text_add_char(text, ')');
	}
}

/* Each follows a "&". */
static char *
new_conditions(const Adjuster *self, int atom)
{
	const Adjustments *adjustments = self->adjustments;
	const Atom *rings = &self->skeleton.atoms[atom];
	bool in_ring = rings->ring_bonds > 0;
	bool is_dummy = is_generic(self, atom) ||
					!names_element(&self->pattern.exprs, self->written.atoms[atom].expr);
	int kind = is_dummy ? SKIP_DUMMIES : SKIP_NON_DUMMIES;
	TextBuffer text = {self->text.arena};

	if (applies(adjustments->degree, in_ring, kind))
		text_add_format(&text, "&D%d", graph_degree(&self->skeleton.graph, atom));
	if (applies(adjustments->heavy_degree, in_ring, kind))
		add_heavy_degree(self, atom, &text);
	if (applies(adjustments->ring_count, in_ring, kind))
		text_add_format(&text, "&R%d", rings->ring_count);
	if (applies(adjustments->ring_or_chain, in_ring, kind))
		text_add(&text, in_ring ? "&R" : "&!R");
	return text_finish(&text);
}

static void
copy_span(Adjuster *self, const char *start, const char *end)
{
	while (start < end)
		text_add_char(&self->text, *start++);
}

static const char *
end_of_atom(const char *at)
{
	int depth = 0;

	if (*at != '[')
		return at + MAX_OF(symbol_read_organic(at).length, 1);
	do
	{
		depth += (*at == '[') - (*at == ']');
		at++;
	} while (depth > 0);
	return at;
}

/* Where the atom map starts, in an expression that ends at "end"; that end, if it has none. */
static const char *
start_of_map(const char *start, const char *end)
{
	const char *at = end;

	while (at > start && strchr(DIGITS "?", at[-1]) != NULL)
		at--;
	return at > start && at[-1] == ':' ? at - 1 : end;
}

/* The "H" of "[2H]" would become a count if a condition followed it. */
static void
copy_expression(Adjuster *self, int atom, const char *start, const char *end)
{
	const char *symbol = start + strspn(start, DIGITS);

	if (self->written.atoms[atom].names_hydrogen && *symbol == 'H' &&
		memchr(start, '#', end - start) == NULL)
	{
		copy_span(self, start, symbol);
		text_add(&self->text, "#1");
		start = symbol + 1;
	}
	copy_span(self, start, end);
}

static void
copy_atom(Adjuster *self, int atom)
{
	const char *start = self->at;
	const char *end = self->at = end_of_atom(start);
	bool has_brackets = *start == '[';
	const char *map = start_of_map(start + has_brackets, end - has_brackets);
	bool is_any = becomes_any_atom(self, atom);
	char *conditions = new_conditions(self, atom);

	if (*conditions == '\0' && !is_any)
		copy_span(self, start, end);
	else if (*conditions == '\0' && *map != ':')
		text_add_char(&self->text, '*');
	else
	{
		text_add_char(&self->text, '[');
		if (is_any)
			text_add_char(&self->text, '*');
		else
			copy_expression(self, atom, start + has_brackets, map);
		if (*conditions != '\0' && memchr(start, ',', end - start) != NULL)
			*conditions = ';';
		text_add(&self->text, conditions);
		copy_span(self, map, end - has_brackets);
		text_add_char(&self->text, ']');
	}
}

/* A direction stays, for the double bond beside it. */
static void
copy_bond(Adjuster *self, int bond, const char *start, const char *end)
{
	if (bond < 0 || self->symbols[bond] == NULL)
	{
		copy_span(self, start, end);
		return;
	}
	if (start < end && (*start == '/' || *start == '\\'))
	{
		copy_span(self, start, start + 1 + (start[1] == '?'));
		text_add_char(&self->text, ',');
	}
	text_add(&self->text, self->symbols[bond]);
}

static int
bond_from_parent(const Adjuster *self, int atom)
{
	for_each_link (link, &self->skeleton.graph, atom)
	{
		if (link->node < atom && self->written.notation.bonds[link->edge].closure == 0)
			return link->edge;
	}
	return -1;
}

/* Reads "1", "%10" or "%(100)". */
static int
take_ring_number(Adjuster *self)
{
	const char *at = self->at;
	char *end;
	int number;

	if (at[0] != '%')
		return *self->at++ - '0';
	if (at[1] != '(')
	{
		self->at += 3;
		return 10 * (at[1] - '0') + at[2] - '0';
	}
	number = (int) strtol(at + 2, &end, 10);
	self->at = end + 1;
	return number;
}

/* An atom may close a ring and open another under one number; it closes first. */
static int
take_closure(Adjuster *self, int atom)
{
	int number = take_ring_number(self);
	int found = -1;

	for_each_link (link, &self->skeleton.graph, atom)
	{
		int copied = self->ends_copied[link->edge];

		if (self->written.notation.bonds[link->edge].closure == number + 1 &&
			(copied == 1 || (copied == 0 && found < 0)))
			found = link->edge;
	}
	self->ends_copied[found]++;
	return found;
}

static void
copy_tokens(Adjuster *self)
{
	int *branches = ARENA_ARRAY(self->text.arena, int, strlen(self->at));
	int depth = 0;
	int count = 0;
	int current = -1;

	while (*self->at != '\0' && !is_blank(*self->at))
	{
		const char *bond = self->at;
		const char *token = self->at += strspn(bond, BOND_CHARACTERS);

		if (*token == '(' || *token == ')' || *token == '.')
		{
			if (*token == '(')
				branches[depth++] = current;
			else if (*token == ')')
				current = branches[--depth];
			copy_span(self, bond, ++self->at);
		}
		else if (strchr(DIGITS "%", *token) != NULL)
		{
			copy_bond(self, take_closure(self, current), bond, token);
			copy_span(self, token, self->at);
		}
		else
		{
			current = count++;
			copy_bond(self, bond_from_parent(self, current), bond, token);
			copy_atom(self, current);
		}
	}
	text_add(&self->text, self->at);
}

static bool
find_written_rings(Adjuster *self, Arena *arena, Problem *problem)
{
	Graph graph = self->written.notation.graph;

	self->skeleton = (Draft){.arena = arena,
							 .problem = problem,
							 .graph = graph,
							 .atoms = ARENA_ZEROS(arena, Atom, graph.node_count),
							 .bonds = ARENA_ZEROS(arena, Bond, graph.edge_count)};
	for (int bond = 0; bond < graph.edge_count; bond++)
	{
		BondSet set = written_set(&self->written.notation.bonds[bond]);

		self->skeleton.bonds[bond].kind = (set & ~COORDINATION_BONDS) ? BOND_SINGLE : BOND_ZERO;
	}
	return find_rings(&self->skeleton);
}

char *
smarts_adjust(const char *smarts, const Draft *molecule, const Adjustments *adjustments,
			  Arena *arena, Problem *problem)
{
	Adjuster self = {adjustments, molecule, .pattern.exprs.arena = arena, .text.arena = arena};
	Scanner scanner = {smarts, smarts, arena, problem};
	SmartsReader reader = {.pattern = &self.pattern};
	Pattern check;
	char *adjusted;

	scanner_skip_blanks(&scanner);
	self.at = scanner.at;
	if (!smarts_read_written_part(&reader, &scanner, &self.written) ||
		!find_written_rings(&self, arena, problem))
		return NULL;
	self.symbols = ARENA_ZEROS(arena, const char *, self.skeleton.graph.edge_count);
	self.ends_copied = ARENA_ZEROS(arena, uint8_t, self.skeleton.graph.edge_count);
	choose_bond_symbols(&self);
	copy_tokens(&self);
	adjusted = text_finish(&self.text);
	return pattern_from_smarts(adjusted, arena, problem, &check) ? adjusted : NULL;
}
