/* Each expression of a pattern becomes a term, and each set of bonds a choice among orders. */
#include "pg/rdkit/mol_query.h"

#include "base/text_buffer.h"
#include "chem/pickle/model_stereo.h"
#include "pg/rdkit/qmol_model.h"

#define EVERY_KIND 0xff

typedef struct QmolTranslator
{
	const Pattern *pattern;
	Arena *arena;
	Model *parts;
	const char *omission;
} QmolTranslator;

static ModelTerm
equality(const char *name, int value)
{
	return (ModelTerm){span_of(name), TERM_TAG_EQUALS, .value = value};
}

static ModelTerm
joined(Arena *arena, const char *name, TermTag tag, ModelTerm left, ModelTerm right)
{
	ModelTerm *children;

	/* An empty term starts a list. */
	if (left.tag == 0)
		return right;
	children = ARENA_ARRAY(arena, ModelTerm, 2);
	children[0] = left;
	children[1] = right;
	return (ModelTerm){span_of(name), tag, .children = children, .child_count = 2};
}

static ModelTerm
range_term(Arena *arena, const char *name, int least, int most)
{
	TextBuffer text = {arena};

	if (least == most)
		return equality(name, least);
	text_add_format(&text, "%s_%s", most == UNBOUNDED ? "less" : "range", name);
	return (ModelTerm){span_of(text_finish(&text)),
					   most == UNBOUNDED ? TERM_TAG_LESS_EQUAL : TERM_TAG_RANGE, .value = least,
					   .upper = most == UNBOUNDED ? 0 : most};
}

static int
atom_type(int type)
{
	return type >= AROMATIC_TYPE ? type - AROMATIC_TYPE + AROMATIC_ATOM_TYPE : type;
}

static ModelTerm
fact_term(Arena *arena, const AtomExpr *expr)
{
	if (expr->fact == FACT_RING_COUNT && expr->left == 1 && expr->right == UNBOUNDED)
		return equality("AtomInRing", 1);
	for (int i = 0; i < COUNT_OF(counted_terms); i++)
	{
		if (counted_terms[i].fact == expr->fact)
			return range_term(arena, counted_terms[i].name, expr->left, expr->right);
	}
	switch (expr->fact)
	{
		case FACT_TYPE:
			return equality("AtomType", atom_type(expr->left));
		case FACT_AROMATIC:
			return equality(expr->left != 0 ? "AtomIsAromatic" : "AtomIsAliphatic", 1);
		case FACT_HYBRIDIZATION:
			return equality("AtomHybridization", rdkit_hybridization(expr->left));
		case FACT_CHARGE:
			return range_term(arena, "AtomFormalCharge", expr->left, expr->right);
		case FACT_ISOTOPE:
			return equality("AtomIsotope", expr->left);
		default:
			Assert(expr->fact == FACT_ELEMENT);
			return equality("AtomAtomicNum", expr->left);
	}
}

static ModelTerm
atom_term(const QmolTranslator *in, int number)
{
	const AtomExpr *expr = &in->pattern->exprs.items[number];
	ModelTerm term = {span_of("AtomNull"), TERM_TAG_ANYTHING};
	bool is_and = expr->kind == EXPR_AND;

	host_check_stack();
	if (is_and || expr->kind == EXPR_OR)
		return joined(in->arena, is_and ? "AtomAnd" : "AtomOr", is_and ? TERM_TAG_AND : TERM_TAG_OR,
					  atom_term(in, expr->left), atom_term(in, expr->right));

	/* That a centre must have a parity goes without saying, where the atom has a chirality. */
	if (expr->kind == EXPR_RANGE && expr->fact == FACT_PARITY)
		return term;
	if (expr->kind == EXPR_RECURSIVE)
		term = (ModelTerm){span_of("RecursiveStructure"), TERM_TAG_RECURSION,
						   .recursion = &in->parts[expr->left]};
	else if (expr->kind == EXPR_RANGE)
		term = fact_term(in->arena, expr);
	term.negated = expr->negated;
	return term;
}

static bool
is_impossible(const QmolTranslator *in, int number)
{
	const AtomExpr *expr = &in->pattern->exprs.items[number];

	return expr->kind == EXPR_ANY && expr->negated;
}

/* RDKit draws a query atom as the element that its query starts with. */
static void
take_element(ModelAtom *atom)
{
	const ModelTerm *first = atom->query;

	while (first->tag == TERM_TAG_AND)
		first = first->children;
	if (first->negated || first->value % AROMATIC_ATOM_TYPE >= ELEMENT_COUNT ||
		!(span_is(first->name, "AtomType") || span_is(first->name, "AtomAtomicNum")))
		return;
	atom->element = first->value % AROMATIC_ATOM_TYPE;
	atom->aromatic = first->value >= AROMATIC_ATOM_TYPE;
}

static ModelAtom
translate_atom(QmolTranslator *in, const PatternPart *part, int i)
{
	const int *expr_if = part->atoms[i].expr_if;
	bool is_clockwise = is_impossible(in, expr_if[0]);
	ModelAtom atom = {.query = ARENA_ARRAY(in->arena, ModelTerm, 1)};

	*atom.query = atom_term(in, expr_if[is_clockwise]);
	take_element(&atom);
	if (expr_if[0] == expr_if[1])
		return atom;
	if (!is_impossible(in, expr_if[!is_clockwise]))
		in->omission = "a chirality that is one of several choices";
	else if (is_clockwise != (link_order_swaps(&part->graph, i) % 2 != 0))
		atom.chirality = CHIRAL_CLOCKWISE;
	else
		atom.chirality = CHIRAL_ANTICLOCKWISE;
	return atom;
}

/* Only a negation or a "~" lets in a zero-order bond. */
static ModelTerm
kinds_term(Arena *arena, int kinds)
{
	bool lists_others = (kinds & 1 << BOND_ZERO) != 0;
	ModelTerm term = {0};

	if (kinds == 0 || kinds == EVERY_KIND)
		return (ModelTerm){span_of("BondNull"), TERM_TAG_ANYTHING, kinds == 0};
	if (kinds == (1 << BOND_SINGLE | 1 << BOND_AROMATIC))
		return equality("SingleOrAromaticBond", 1);
	for (BondKind kind = BOND_SINGLE; kind < BOND_KIND_COUNT; kind++)
	{
		ModelTerm order = equality("BondOrder", order_of_kind(kind));

		order.negated = lists_others;
		if ((kinds >> kind & 1) != lists_others)
			term = joined(arena, lists_others ? "BondAnd" : "BondOr",
						  lists_others ? TERM_TAG_AND : TERM_TAG_OR, term, order);
	}
	return term;
}

static ModelTerm
bond_term(Arena *arena, BondSet accepts)
{
	const int kinds[] = {accepts & BONDS_IN_CHAINS, accepts >> BOND_KIND_COUNT};
	ModelTerm term = {0};

	if (kinds[0] == kinds[1])
		return kinds_term(arena, kinds[0]);
	for (int in_ring = 0; in_ring < 2; in_ring++)
	{
		ModelTerm choice = equality("BondInRing", 1);

		choice.negated = !in_ring;
		if (kinds[in_ring] != EVERY_KIND)
			choice =
				joined(arena, "BondAnd", TERM_TAG_AND, kinds_term(arena, kinds[in_ring]), choice);
		if (kinds[in_ring] != 0)
			term = joined(arena, "BondOr", TERM_TAG_OR, term, choice);
	}
	return term;
}

static ModelBond
translate_bond(QmolTranslator *in, const PatternPart *part, int i)
{
	PatternBond *given = &part->bonds[i];
	int kinds = (given->accepts | given->accepts >> BOND_KIND_COUNT) & EVERY_KIND;
	Edge edge = part->graph.edges[i];
	ModelBond bond = {.ends = kinds == 1 << BOND_ACCEPTS ? (Edge){edge.to, edge.from} : edge,
					  .aromatic = kinds == 1 << BOND_AROMATIC,
					  .query = ARENA_ARRAY(in->arena, ModelTerm, 1)};

	*bond.query = bond_term(in->arena, given->accepts);
	if (kinds != 0 && (kinds & 1 << BOND_ZERO) == 0)
		bond.order = order_of_kind((BondKind) lowest_bit(kinds));
	if (given->parity == PARITY_NONE)
		return bond;
	if (given->or_unspecified || given->references[0] < 0 || given->references[1] < 0)
		in->omission = "this stereo of a double bond";
	else
	{
		bond.order = ORDER_DOUBLE;
		bond.stereo = given->parity == PARITY_CIS ? STEREO_TAG_CIS : STEREO_TAG_TRANS;
		bond.stereo_atoms = (IndexList){given->references, 2};
	}
	return bond;
}

static Model
translate_part(QmolTranslator *in, const PatternPart *part)
{
	const Graph *graph = &part->graph;
	Model model = {ARENA_ARRAY(in->arena, ModelAtom, graph->node_count), graph->node_count,
				   ARENA_ARRAY(in->arena, ModelBond, graph->edge_count), graph->edge_count};

	for (int i = 0; i < model.atom_count; i++)
		model.atoms[i] = translate_atom(in, part, i);
	for (int i = 0; i < model.bond_count; i++)
		model.bonds[i] = translate_bond(in, part, i);
	if (part->group_count > 0)
		in->omission = "a group of components";
	if (part->arrangement_count > 0)
		in->omission = "stereo that is not tetrahedral in a query";
	if (part->pendant_count > 0)
		in->omission = "an atom that an implicit hydrogen may stand for";
	return model;
}

const char *
model_from_pattern(const Pattern *pattern, Arena *arena, Model *model)
{
	QmolTranslator in = {pattern, arena, ARENA_ARRAY(arena, Model, pattern->part_count)};

	for (int i = 0; i < pattern->part_count; i++)
		in.parts[i] = translate_part(&in, &pattern->parts[i]);
	*model = in.parts[pattern->part_count - 1];
	for (int i = 0; i < model->atom_count; i++)
		model->atoms[i].map = pattern_whole(pattern)->atoms[i].label;
	return in.omission;
}

const char *
model_from_qmol(const char *smarts, Arena *arena, Model *model)
{
	Pattern pattern;

	rdkit_pattern(molpattern_bytes(qmol_datum(smarts)), QUERY_IS_QMOL | QUERY_HEEDS_STEREO, arena,
				  &pattern);
	return model_from_pattern(&pattern, arena, model);
}
