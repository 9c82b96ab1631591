/*
 * The cartridge's queries differ from motif's own in four ways.  A "*" in a molecule finds only
 * another "*".  A radical finds only the same radical.  A hydrogen atom finds only a hydrogen atom,
 * and not a count.  Stereo counts in both molecules and SMARTS, or in neither.
 */
#include "pg/rdkit/mol_query.h"

#include <ctype.h>

#include "base/text_buffer.h"
#include "chem/derive/edit.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/smiles.h"
#include "match/profile.h"
#include "pg/problems.h"

/* The bounds within which a neutral radical looks for its like. */
#define MAX_RADICAL_CHARGE 4
#define MAX_RADICAL_VALENCE 8

static int
fact_is(AtomExprs *exprs, Fact fact, int value)
{
	return expr_range(exprs, fact, value, value);
}

/* Radicals are not stored, but follow from the element, the charge and the valence. */
static int
same_radicals(AtomExprs *exprs, const Atom *wanted)
{
	int reach = wanted->charge == 0 ? MAX_RADICAL_CHARGE : 0;
	int any = expr_and(exprs, fact_is(exprs, FACT_CHARGE, wanted->charge),
					   fact_is(exprs, FACT_VALENCE, wanted->valence));
	Atom other = *wanted;

	for (int charge = wanted->charge - reach; charge <= wanted->charge + reach; charge++)
	{
		other.charge = (int16_t) charge;
		for (other.valence = 0; other.valence <= MAX_RADICAL_VALENCE; other.valence++)
		{
			bool is_bonded_metal = elements[other.element].valence_count == 0 && other.valence > 0;

			if (!is_bonded_metal && count_radicals(&other) == count_radicals(wanted))
				any = expr_or(exprs, any,
							  expr_and(exprs, fact_is(exprs, FACT_CHARGE, charge),
									   fact_is(exprs, FACT_VALENCE, other.valence)));
		}
	}
	return any;
}

static bool
is_radical(const Atom *atom)
{
	return (elements[atom->element].valence_count > 0 || atom->valence == 0) &&
		   count_radicals(atom) > 0;
}

static int
atom_expr(AtomExprs *exprs, const Atom *atom)
{
	int expr = fact_is(exprs, FACT_ELEMENT, atom->element);

	if (atom->isotope != 0)
	{
		int isotope = fact_is(exprs, FACT_ISOTOPE, atom->isotope);

		if (atom->element == WILDCARD)
			isotope = expr_or(exprs, isotope, fact_is(exprs, FACT_ISOTOPE, 0));
		expr = expr_and(exprs, expr, isotope);
	}
	if (atom->charge != 0 && atom->element != WILDCARD)
		expr = expr_and(exprs, expr, fact_is(exprs, FACT_CHARGE, atom->charge));
	return is_radical(atom) ? expr_and(exprs, expr, same_radicals(exprs, atom)) : expr;
}

/* A group does not keep the form in which it was drawn, so unless it is heeded it finds both. */
static PatternAtom
pattern_atom(AtomExprs *exprs, const Draft *draft, int i, int options)
{
	const Atom *atom = &draft->atoms[i];
	int expr = atom_expr(exprs, atom);
	PatternAtom result;

	if (atom->parity == PARITY_NONE || (options & QUERY_HEEDS_STEREO) == 0)
		return (PatternAtom){expr, {expr, expr}};
	expr = expr_and(exprs, expr, expr_range(exprs, FACT_PARITY, PARITY_NONE + 1, UNBOUNDED));
	result = (PatternAtom){expr, {expr, expr}};
	if (graph_degree(&draft->graph, i) >= 3 && (atom->group == 0 || (options & QUERY_HEEDS_GROUPS)))
		result.expr_if[atom->parity != PARITY_CLOCKWISE] = expr_constant(exprs, false);
	return result;
}

static PatternBond
pattern_bond(const Draft *draft, int i, int options)
{
	Edge edge = draft->graph.edges[i];
	PatternBond bond = {.accepts = BONDS_OF_KIND(draft->bonds[i].kind)};

	if (draft->bonds[i].parity == PARITY_NONE || (options & QUERY_HEEDS_STEREO) == 0)
		return bond;
	bond.parity = draft->bonds[i].parity;
	bond.references[0] = first_substituent(&draft->graph, i, edge.from, NULL);
	bond.references[1] = first_substituent(&draft->graph, i, edge.to, NULL);
	return bond;
}

static void
read_molecule(const Molecule *molecule, int options, Arena *arena, Pattern *pattern)
{
	Draft draft = molecule_unpack(molecule, arena);
	PatternPart *part = ARENA_ARRAY(arena, PatternPart, 1);

	*pattern = (Pattern){.exprs.arena = arena, .parts = part, .part_count = 1};
	*part = (PatternPart){draft.graph, ARENA_ARRAY(arena, PatternAtom, draft.graph.node_count),
						  ARENA_ARRAY(arena, PatternBond, draft.graph.edge_count)};
	for (int i = 0; i < draft.graph.node_count; i++)
		part->atoms[i] = pattern_atom(&pattern->exprs, &draft, i, options);
	for (int i = 0; i < draft.graph.edge_count; i++)
		part->bonds[i] = pattern_bond(&draft, i, options);
}

static void
forget_stereo(Pattern *pattern)
{
	for (int i = 0; i < pattern->exprs.count; i++)
	{
		AtomExpr *expr = &pattern->exprs.items[i];

		if (expr->kind == EXPR_RANGE && expr->fact == FACT_PARITY)
			*expr = (AtomExpr){.kind = EXPR_RANGE, .fact = FACT_PARITY, .right = UNBOUNDED};
	}
	for (PatternPart *part = pattern->parts; part < pattern->parts + pattern->part_count; part++)
	{
		for (int i = 0; i < part->graph.node_count; i++)
			part->atoms[i].expr_if[0] = part->atoms[i].expr_if[1] = part->atoms[i].expr;
		for (int i = 0; i < part->graph.edge_count; i++)
			part->bonds[i].parity = PARITY_NONE;
	}
}

/* motif merges no hydrogen that has alternatives, so each is given one that says nothing. */
const char *
smarts_with_hydrogen_atoms(const char *smarts, Arena *arena)
{
	TextBuffer text = {arena};

	for (const char *at = smarts; *at != '\0'; at++)
	{
		text_add_char(&text, *at);
		if (strncmp(at, "[#1", 3) == 0 && !isdigit((unsigned char) at[3]))
			text_add(&text, "#1,*;");
		else if (strncmp(at, "[H]", 3) == 0 || strncmp(at, "[H:", 3) == 0)
		{
			text_add(&text, "#1,#1");
			at++;
		}
	}
	return text_finish(&text);
}

static void
read_smarts(const char *smarts, int options, Arena *arena, Pattern *pattern)
{
	Problem problem;

	if (!pattern_from_smarts(smarts_with_hydrogen_atoms(smarts, arena), arena, &problem, pattern))
		report_failure("cannot search for this qmol", &problem);
	if ((options & QUERY_HEEDS_STEREO) == 0)
		forget_stereo(pattern);
}

void
rdkit_pattern(Bytes value, int options, Arena *arena, Pattern *pattern)
{
	const PatternPart *whole;
	Molecule molecule;

	if (options & QUERY_IS_QMOL)
		read_smarts(molpattern_smarts(value), options, arena, pattern);
	else
	{
		molecule_view(value.data, value.size, &molecule);
		if (mol_attachment(&molecule) == ATTACHED_SMARTS)
			read_smarts(mol_attached_text(&molecule, arena), options, arena, pattern);
		else
			read_molecule(&molecule, options, arena, pattern);
	}
	whole = pattern_whole(pattern);
	for (int i = 0; i < whole->graph.node_count; i++)
		whole->atoms[i].label = (options & QUERY_IS_LABELLED) ? i + 1 : 0;
}

bool
mol_query_has_groups(const Molecule *molecule)
{
	if (molecule->records[0].count == 0 || mol_attachment(molecule) == ATTACHED_SMARTS)
		return false;
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (molecule_fact(molecule, atom, FACT_STEREO_GROUP) != 0)
			return true;
	}
	return false;
}

static Atom
sketch_atom(const Profile *profile)
{
	uint32_t charges = profile->traits[TRAIT_CHARGE];
	bool has_one_charge = charges != 0 && (charges & (charges - 1)) == 0;

	return (Atom){.element = profile_element(profile),
				  .aromatic = !profile_allows(profile, false),
				  .charge =
					  (int16_t) (has_one_charge ? lowest_bit(charges) - TRAIT_CHARGE_BIAS : 0)};
}

bool
sketch_of_pattern(const Pattern *pattern, Arena *arena, Problem *problem, Molecule *sketch)
{
	const Graph *graph = &pattern_whole(pattern)->graph;
	PartProfile profile = profile_pattern(pattern, arena).parts[pattern->part_count - 1];
	Edit edit = edit_empty(arena);

	for (int i = 0; i < graph->node_count; i++)
		edit_imply_hydrogens(&edit, edit_add_atom(&edit, sketch_atom(&profile.atoms[i])));
	for (int i = 0; i < graph->edge_count; i++)
	{
		Edge edge = graph->edges[i];
		BondKind kind = bond_set_kind(profile.bonds[i]);
		bool is_aromatic =
			edit.draft.atoms[edge.from].aromatic && edit.draft.atoms[edge.to].aromatic;

		if (kind == BOND_NONE)
			kind = is_aromatic ? BOND_AROMATIC : BOND_SINGLE;
		edit_add_bond(&edit, edge.from, edge.to, kind);
	}
	return edit_pack(&edit, problem, sketch, NULL);
}

const char *
mol_query_smarts(const Molecule *molecule, Arena *arena)
{
	TextBuffer text = {arena};
	Problem problem;
	const char *smarts;

	if (mol_attachment(molecule) == ATTACHED_SMARTS)
		return mol_attached_text(molecule, arena);
	smarts = smarts_from_smiles(molecule_to_smiles(molecule, arena), arena, &problem);
	if (smarts == NULL)
		report_failure("cannot write the molecule as SMARTS", &problem);
	for (const char *at = smarts; *at != '\0'; at++)
		text_add(&text, *at == '*' ? "#0" : (char[]){*at, '\0'});
	return text_finish(&text);
}
