/* A molecule's atoms and bonds as rows.  Atoms are numbered from 1, as the SMILES prints them. */
#include "pg/mol/mol_value.h"

#include "funcapi.h"
#include "utils/builtins.h"
#include "utils/tuplestore.h"

#include "chem/describe/stereocentres.h"
#include "chem/perceive/kekulize.h"
#include "chem/perceive/valence.h"

PG_FUNCTION_INFO_V1(molgraph_atoms);
PG_FUNCTION_INFO_V1(molgraph_bonds);

#define MAX_PART_COLUMNS 20

typedef struct PartRow
{
	Datum values[MAX_PART_COLUMNS];
	bool nulls[MAX_PART_COLUMNS];
	int count;
} PartRow;

static void
put_value(PartRow *row, Datum value)
{
	row->values[row->count++] = value;
}

/* 0 stands for none. */
static void
put_optional_number(PartRow *row, int number)
{
	row->nulls[row->count] = number == 0;
	put_value(row, Int32GetDatum(number));
}

static void
put_optional_text(PartRow *row, const char *text)
{
	row->nulls[row->count] = text == NULL;
	put_value(row, text != NULL ? CStringGetTextDatum(text) : (Datum) 0);
}

static void
emit_row(FunctionCallInfo fcinfo, PartRow *row)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;

	tuplestore_putvalues(result->setResult, result->setDesc, row->values, row->nulls);
	host_check_cancel();
}

static const char *
stereo_group_name(int group)
{
	if (group == 0)
		return NULL;
	return psprintf("%s%d", stereo_group_is_or(group) ? "or" : "and", stereo_group_number(group));
}

static PartRow
atom_row(const Draft *draft, int i, bool is_centre)
{
	static const char *const hybridizations[] = {
		[HYBRID_S] = "s",	  [HYBRID_SP] = "sp",	  [HYBRID_SP2] = "sp2",
		[HYBRID_SP3] = "sp3", [HYBRID_SP3D] = "sp3d", [HYBRID_SP3D2] = "sp3d2"};
	static const char *const turns[] = {
		[PARITY_ANTICLOCKWISE] = "anticlockwise", [PARITY_CLOCKWISE] = "clockwise"};
	const Atom *atom = &draft->atoms[i];
	PartRow row = {0};

	put_value(&row, Int32GetDatum(i + 1));
	put_optional_text(&row, elements[atom->element].symbol);
	put_value(&row, Int32GetDatum(atom->element));
	put_optional_number(&row, atom->isotope);
	put_value(&row, Int32GetDatum(atom->charge));
	put_value(&row, Int32GetDatum(atom->hydrogens));
	put_value(&row, Int32GetDatum(graph_degree(&draft->graph, i)));
	put_value(&row, Int32GetDatum(atom->valence));
	put_value(&row, Int32GetDatum(count_radicals(atom)));
	put_value(&row, BoolGetDatum(atom->aromatic));
	put_optional_text(&row, hybridizations[atom->hybridization]);
	put_value(&row, Int32GetDatum(atom->ring_count));
	put_optional_number(&row, atom->smallest_ring);
	put_value(&row, BoolGetDatum(is_centre));
	put_optional_text(&row, turns[atom->parity]);
	put_optional_text(&row, stereo_group_name(atom->group));
	put_optional_number(&row, atom->map);
	return row;
}

Datum
molgraph_atoms(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Description description = description_start(&molecule, arena_on_stack(&stack));
	const bool *is_centre = find_stereocentres(&description);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int atom = 0; atom < molecule.atom_count; atom++)
	{
		PartRow row = atom_row(description_draft(&description), atom, is_centre[atom]);

		emit_row(fcinfo, &row);
	}
	arena_release(&stack.arena);
	PG_RETURN_VOID();
}

/* A dative bond goes from its donor, and any other from its earlier atom. */
static PartRow
bond_row(const Draft *draft, int i, BondKind kekule_kind)
{
	static const char *const kinds[BOND_KIND_COUNT] = {
		[BOND_SINGLE] = "single",		[BOND_DOUBLE] = "double",	  [BOND_TRIPLE] = "triple",
		[BOND_QUADRUPLE] = "quadruple", [BOND_AROMATIC] = "aromatic", [BOND_DONATES] = "dative",
		[BOND_ACCEPTS] = "dative",		[BOND_ZERO] = "zero"};
	static const char *const sides[] = {[PARITY_CIS] = "cis", [PARITY_TRANS] = "trans"};
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	int from = bond->kind == BOND_ACCEPTS ? edge.to : edge.from;
	PartRow row = {0};

	put_value(&row, Int32GetDatum(from + 1));
	put_value(&row, Int32GetDatum(edge_other_end(edge, from) + 1));
	put_optional_text(&row, kinds[bond->kind]);
	put_optional_number(&row, kekule_kind <= BOND_QUADRUPLE ? (int) kekule_kind : 0);
	put_value(&row, BoolGetDatum(bond->in_ring));
	put_optional_text(&row, sides[bond->parity]);
	return row;
}

Datum
molgraph_bonds(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Draft draft = molecule_unpack(&molecule, arena_on_stack(&stack));
	Draft kekule_form = draft_copy(&draft);

	restore_kekule_form(&kekule_form);
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int bond = 0; bond < draft.graph.edge_count; bond++)
	{
		PartRow row = bond_row(&draft, bond, (BondKind) kekule_form.bonds[bond].kind);

		emit_row(fcinfo, &row);
	}
	arena_release(&stack.arena);
	PG_RETURN_VOID();
}
