/*
 * From a Model with queries to a SMARTS.  RDKit keeps a tree of terms for each atom and bond, and
 * SMARTS has no parentheses.  An atom's tree is written with ";", "," and "&" as far as those three
 * levels go, and below that as a recursion: not (C or N) is "!$([C,N])".  A bond has no recursion,
 * but it has few states, so its tree is evaluated on all of them and the set is written instead.
 */
#include "chem/perceive/arrangements.h"
#include "chem/perceive/rings.h"
#include "chem/pickle/model.h"
#include "chem/smiles/smarts_write.h"

#define LAST_UNAMBIGUOUS_SYMBOL 103
#define NO_BOUND INT32_MAX
#define LARGEST_VALUE 100000

/* A bond's states are five kinds and "any other", in a chain and then in a ring. */
#define BOND_SYMBOLS "-=#$:"
#define KIND_BITS 6
#define OTHER_KIND (1 << 5)
#define ALL_KINDS ((1 << KIND_BITS) - 1)
#define IN_BOTH(kinds) ((kinds) << KIND_BITS | (kinds))

/* The loosest operator that may stand at a place. */
typedef enum Binding
{
	BINDING_SEMICOLON,
	BINDING_COMMA,
	BINDING_AMPERSAND,
} Binding;

typedef struct TermWriter
{
	TextBuffer text;
	Problem *problem;
	int index; /* of the atom or bond */
} TermWriter;

static bool write_term(TermWriter *out, const ModelTerm *term, Binding binding);

/* The name without the "range_", "less_" or "greater_" that a comparison has before it. */
static Span
subject_of(const ModelTerm *term)
{
	const char *bar =
		term->name.length > 0 ? memchr(term->name.chars, '_', term->name.length) : NULL;

	return bar != NULL ? span_between(bar + 1, span_end(term->name)) : term->name;
}

static bool
refuse_term(TermWriter *out, const ModelTerm *term, const char *place)
{
	return refuse_named(out->problem, "query", term->name, place, out->index);
}

/* The counts that a comparison accepts; false for any other term. */
static bool
find_bounds(const ModelTerm *term, int *least, int *most)
{
	*least = *most = term->value;
	if (term->tolerance != 0 || term->value < 0 || term->value > LARGEST_VALUE || term->upper < 0)
		return false;
	switch (term->tag)
	{
		case TERM_TAG_GREATER:
		case TERM_TAG_GREATER_EQUAL:
			*least = 0;
			*most -= term->tag == TERM_TAG_GREATER;
			return *most >= 0;
		case TERM_TAG_LESS:
		case TERM_TAG_LESS_EQUAL:
			*least += term->tag == TERM_TAG_LESS;
			*most = NO_BOUND;
			return true;
		case TERM_TAG_RANGE:
			*least += (term->open_ends & RANGE_OPEN_BELOW) != 0;
			*most = term->upper - ((term->open_ends & RANGE_OPEN_ABOVE) != 0);
			return *least <= *most;
		default:
			return term->tag == TERM_TAG_EQUALS || term->tag == TERM_TAG_RING_COUNT;
	}
}

static bool
write_count(TermWriter *out, const ModelTerm *term, const char *primitive)
{
	int least;
	int most;

	if (!find_bounds(term, &least, &most))
		return refuse_term(out, term, "atom");
	if (least == most)
		text_add_format(&out->text, "%s%d", primitive, least);
	else if (most == NO_BOUND)
		text_add_format(&out->text, "%s{%d-}", primitive, least);
	else
		text_add_format(&out->text, "%s{%d-%d}", primitive, least, most);
	return true;
}

static void
write_atom_type(TextBuffer *text, int type)
{
	bool aromatic = type >= AROMATIC_ATOM_TYPE;
	int element = aromatic ? type - AROMATIC_ATOM_TYPE : type;

	if (element <= HYDROGEN || element > LAST_UNAMBIGUOUS_SYMBOL ||
		!(aromatic ? element_has_aromatic_symbol(element) : element_is_organic(element)))
	{
		text_add_format(text, "$([#%d&%c])", element, aromatic ? 'a' : 'A');
		return;
	}
	text_add_char(text, (char) (elements[element].symbol[0] + (aromatic ? 'a' - 'A' : 0)));
	text_add(text, elements[element].symbol + 1);
}

/* Those that RDKit compares only for equality, and that are no counts. */
static bool
write_equality(TermWriter *out, const ModelTerm *term)
{
	int value = term->value;

	if (term->tag != TERM_TAG_EQUALS || term->tolerance != 0 || value < -LARGEST_VALUE ||
		value > LARGEST_VALUE)
		return refuse_term(out, term, "atom");
	if (span_is(term->name, "AtomType"))
		write_atom_type(&out->text, value);
	else if (span_is(term->name, "AtomAtomicNum"))
		text_add_format(&out->text, "#%d", value);
	else if (span_is(term->name, "AtomFormalCharge"))
		text_add_format(&out->text, "%+d", value);
	else if (span_is(term->name, "AtomNegativeFormalCharge"))
		text_add_format(&out->text, "%+d", -value);
	else if (span_is(term->name, "AtomIsotope"))
		text_add_format(&out->text, term->negated ? "$([%d*])" : "%d*", value);
	else if (span_is(term->name, "AtomHybridization") && value != SQUARE_HYBRIDIZATION)
		text_add_format(&out->text, "^%d", value - HYBRID_S - (value > SQUARE_HYBRIDIZATION));
	else
		return refuse_term(out, term, "atom");
	return true;
}

/* The primitive of a term that only says yes or no, or NULL. */
static const char *
flag_primitive(const ModelTerm *term)
{
	static const char *const flags[][2] = {
		{"AtomIsAromatic", "a"},
		{"AtomIsAliphatic", "A"},
		{"AtomInRing", "R"},
		{"AtomHasRingBond", "x"},
		{"AtomHasImplicitH", "h"},
		{"AtomHasHeteroatomNeighbors", "z"},
		{"AtomHasAliphaticHeteroatomNeighbors", "Z"},
		{"AtomUnsaturated", "$(*=,#,:*)"},
	};

	if (term->tag == TERM_TAG_RING_COUNT && term->value < 0)
		return "R";
	for (int i = 0; term->tag == TERM_TAG_EQUALS && i < COUNT_OF(flags); i++)
	{
		if (span_is(term->name, flags[i][0]))
			return flags[i][1];
	}
	return NULL;
}

static bool
write_primitive(TermWriter *out, const ModelTerm *term)
{
	const char *flag = term->tag == TERM_TAG_ANYTHING ? "*" : flag_primitive(term);
	bool asks_for_no = flag != NULL && term->tag == TERM_TAG_EQUALS && term->value == 0;

	text_add(&out->text, term->negated != asks_for_no ? "!" : "");
	if (flag != NULL)
	{
		text_add(&out->text, flag);
		return true;
	}
	for (int i = 0; i < COUNT_OF(counted_terms); i++)
	{
		if (span_is(subject_of(term), counted_terms[i].name))
			return write_count(out, term, counted_terms[i].primitive);
	}
	if (term->tag != TERM_TAG_EQUALS && span_is(subject_of(term), "AtomFormalCharge"))
		return write_count(out, term, "+");
	if (term->tag != TERM_TAG_EQUALS && span_is(subject_of(term), "AtomNegativeFormalCharge"))
		return write_count(out, term, "-");
	return write_equality(out, term);
}

static bool
write_operands(TermWriter *out, const ModelTerm *term, Binding binding)
{
	if (term->tag == TERM_TAG_OR)
		binding = BINDING_COMMA;
	else if (binding == BINDING_COMMA)
		binding = BINDING_AMPERSAND;
	for (int i = 0; i < term->child_count; i++)
	{
		if (i > 0)
			text_add_char(&out->text, ";,&"[binding]);
		if (!write_term(out, &term->children[i], binding))
			return false;
	}
	return true;
}

static bool
write_recursion(TermWriter *out, const ModelTerm *term)
{
	const char *smarts = smarts_from_model(term->recursion, out->text.arena, out->problem);

	if (smarts == NULL)
		return false;
	text_add(&out->text, term->negated ? "!$(" : "$(");
	text_add(&out->text, smarts);
	text_add_char(&out->text, ')');
	return true;
}

static bool
write_term(TermWriter *out, const ModelTerm *term, Binding binding)
{
	host_check_stack();
	host_check_cancel();
	if (term->tag == TERM_TAG_RECURSION)
		return write_recursion(out, term);
	if ((term->tag != TERM_TAG_AND && term->tag != TERM_TAG_OR) || term->child_count == 0)
		return write_primitive(out, term);
	if (!term->negated && (term->tag == TERM_TAG_AND || binding != BINDING_AMPERSAND))
		return write_operands(out, term, binding);
	text_add(&out->text, term->negated ? "!$([" : "$([");
	if (!write_operands(out, term, BINDING_SEMICOLON))
		return false;
	text_add(&out->text, "])");
	return true;
}

static int
states_of_order(int order)
{
	if (order >= ORDER_SINGLE && order <= ORDER_QUADRUPLE)
		return IN_BOTH(1 << (order - ORDER_SINGLE));
	return order == ORDER_AROMATIC ? IN_BOTH(1 << 4) : -1;
}

/* Of a term without operands, before its negation; -1 if it is unknown. */
static int
states_of_leaf(const ModelTerm *term)
{
	static const struct
	{
		const char *name;
		int states;
	} flags[] = {
		{"BondInRing", ALL_KINDS << KIND_BITS},
		{"SingleOrAromaticBond", IN_BOTH(1 | 16)},
		{"DoubleOrAromaticBond", IN_BOTH(2 | 16)},
		{"SingleOrDoubleBond", IN_BOTH(1 | 2)},
		{"SingleOrDoubleOrAromaticBond", IN_BOTH(1 | 2 | 16)},
	};

	if (term->tag == TERM_TAG_ANYTHING)
		return IN_BOTH(ALL_KINDS);
	if (term->tag == TERM_TAG_EQUALS && span_is(term->name, "BondOrder"))
		return states_of_order(term->value);
	for (int i = 0; term->tag == TERM_TAG_EQUALS && i < COUNT_OF(flags); i++)
	{
		if (span_is(term->name, flags[i].name))
			return term->value != 0 ? flags[i].states : flags[i].states ^ IN_BOTH(ALL_KINDS);
	}
	return -1;
}

/* -1, with a report, if a term is unknown. */
static int
states_of_term(TermWriter *out, const ModelTerm *term)
{
	bool is_and = term->tag == TERM_TAG_AND;
	int states = is_and ? IN_BOTH(ALL_KINDS) : term->tag == TERM_TAG_OR ? 0 : states_of_leaf(term);

	host_check_stack();
	if (states < 0)
	{
		refuse_term(out, term, "bond");
		return -1;
	}
	for (int i = 0; (is_and || term->tag == TERM_TAG_OR) && i < term->child_count; i++)
	{
		int operand = states_of_term(out, &term->children[i]);

		if (operand < 0)
			return -1;
		states = is_and ? states & operand : states | operand;
	}
	return term->negated ? states ^ IN_BOTH(ALL_KINDS) : states;
}

/* Adds alternatives, each of which ends in "place". */
static void
write_kinds(TextBuffer *text, int kinds, const char *place)
{
	int start = text->length;

	for (int i = 0; BOND_SYMBOLS[i] != '\0'; i++)
	{
		bool is_allowed = (kinds >> i & 1) != 0;

		if ((kinds & OTHER_KIND) == 0 && is_allowed)
			text_add_format(text, ",%c%s", BOND_SYMBOLS[i], place);
		else if ((kinds & OTHER_KIND) != 0 && !is_allowed)
			text_add_format(text, "%c!%c", text->length == start ? ',' : '&', BOND_SYMBOLS[i]);
	}
	if ((kinds & OTHER_KIND) != 0)
		text_add_format(text, "%s%s", kinds == ALL_KINDS ? ",~" : "", place);
}

/* A dative bond is written as its arrow, which this text follows. */
static const char *
bond_conditions(TermWriter *out, const ModelBond *bond)
{
	const ModelTerm *query = bond->query;
	int order = bond->aromatic && bond->order != ORDER_TRIPLE ? ORDER_AROMATIC : bond->order;
	int states;

	if (order == ORDER_DATIVE && (query == NULL || (span_is(query->name, "BondOrder") &&
													query->value == order && !query->negated)))
		return "";
	if (query == NULL && states_of_order(order) < 0)
		return "~";
	states = query != NULL ? states_of_term(out, query) : states_of_order(order);
	if (states <= 0)
		return states == 0 ? "!~" : NULL;
	if (states == IN_BOTH(states & ALL_KINDS))
		write_kinds(&out->text, states & ALL_KINDS, "");
	else
	{
		write_kinds(&out->text, states & ALL_KINDS, "&!@");
		write_kinds(&out->text, states >> KIND_BITS, "&@");
	}
	return text_finish(&out->text) + 1;
}

/* Leaves of a query atom in the draft only its stereo and its map. */
static const char *
atom_conditions(TermWriter *out, const ModelAtom *given, Atom *atom)
{
	if (given->query == NULL)
		return atom->element == WILDCARD ? ";#0" : "";
	*atom = (Atom){.parity = atom->parity, .group = atom->group, .map = atom->map};
	text_add_char(&out->text, ';');
	return write_term(out, given->query, BINDING_SEMICOLON) ? text_finish(&out->text) : NULL;
}

/* Depth first from the first atom, which is the one that a recursion is about. */
static OutputOrder
order_as_given(const Draft *draft)
{
	int count = draft->graph.node_count;
	OutputOrder order = {ARENA_ARRAY(draft->arena, int, count), ARENA_UNSET(draft->arena, count),
						 ARENA_UNSET(draft->arena, count)};
	int placed = 0;

	for (int root = 0; root < count; root++)
	{
		for (int atom = order.numbers[root] < 0 ? root : -1; atom >= 0;)
		{
			const Link *onward = NULL;
			int back = order.parent_bonds[atom];

			if (order.numbers[atom] < 0)
				order.atoms[order.numbers[atom] = placed++] = atom;
			for_each_link (link, &draft->graph, atom)
				onward = onward == NULL && order.numbers[link->node] < 0 ? link : onward;
			if (onward != NULL)
				order.parent_bonds[atom = onward->node] = onward->edge;
			else
				atom = back < 0 ? -1 : edge_other_end(draft->graph.edges[back], atom);
		}
	}
	return order;
}

char *
smarts_from_model(const Model *model, Arena *arena, Problem *problem)
{
	Conditions conditions = {ARENA_ARRAY(arena, const char *, model->atom_count),
							 ARENA_ARRAY(arena, const char *, model->bond_count)};
	OutputOrder order;
	Draft draft;

	if (!draft_from_model(model, arena, problem, &draft) || !find_rings(&draft))
		return NULL;
	draft.sgroup_count = 0;
	drop_impossible_arrangements(&draft, true);
	for (int i = 0; i < model->atom_count; i++)
	{
		TermWriter out = {{arena}, problem, i};

		if ((conditions.of_atom[i] = atom_conditions(&out, &model->atoms[i], &draft.atoms[i])) ==
			NULL)
			return NULL;
	}
	for (int i = 0; i < model->bond_count; i++)
	{
		TermWriter out = {{arena}, problem, i};

		if ((conditions.of_bond[i] = bond_conditions(&out, &model->bonds[i])) == NULL)
			return NULL;
		if (draft.bonds[i].kind == BOND_DONATES && conditions.of_bond[i][0] != '\0')
			draft.bonds[i].kind = BOND_SINGLE;
	}
	order = order_as_given(&draft);
	return smarts_from_draft(&draft, &order, &conditions);
}

bool
model_has_queries(const Model *model)
{
	bool found = false;

	for (int i = 0; i < model->atom_count; i++)
		found |= model->atoms[i].query != NULL;

	/* RDKit reads the "~" of a zero-order bond in a CXSMILES as a query, and leaves that on it. */
	for (int i = 0; i < model->bond_count; i++)
		found |= model->bonds[i].query != NULL && model->bonds[i].order != ORDER_ZERO;
	return found;
}
