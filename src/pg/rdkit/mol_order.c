/*
 * The order, equality and hash of mol.
 *
 * The cartridge's "=" ignores stereo unless a setting is on, but no index may depend on a setting.
 * So the btree has an equality of its own, "==", in an order that keeps stereoisomers together, and
 * the planner turns "m = q" into the range of q's stereoisomers, which "=" then rechecks.  The hash
 * is that of the flat structure, and so suits both meanings.
 *
 * As in the cartridge, the order starts with atoms, bonds, whole units of weight and rings.  These
 * are quick to read, so few comparisons need a flat structure, which is not.
 */
#include "pg/rdkit/mol_order.h"

#include "access/stratnum.h"
#include "catalog/pg_am.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/pathnodes.h"
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "chem/derive/pieces.h"
#include "chem/describe/composition.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/rdkit/settings.h"

PG_FUNCTION_INFO_V1(motif_rdkit_mol_eq_support);

/* So that no order of adding decides on which side of a whole number a weight falls. */
#define WEIGHT_MARGIN 1e-7

static int
bond_count(const Molecule *molecule)
{
	int count = molecule->closure_count;

	for (size_t atom = 0; atom < (size_t) molecule->atom_count; atom++)
		count += (molecule->number_bytes == 1 ? molecule->parents[atom]
											  : load_u16(molecule->parents + 2 * atom)) != atom;
	return count;
}

static int
compare_sizes(const Molecule *a, const Molecule *b)
{
	int order = a->atom_count - b->atom_count;

	if (order == 0)
		order = bond_count(a) - bond_count(b);
	if (order == 0)
	{
		int64 first = (int64) (molecule_weight(a) + WEIGHT_MARGIN);
		int64 second = (int64) (molecule_weight(b) + WEIGHT_MARGIN);

		order = (first > second) - (first < second);
	}
	return order != 0 ? order : molecule_ring_count(a) - molecule_ring_count(b);
}

static bool
may_have_stereo(const Molecule *molecule)
{
	int parities = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		parities |= molecule_fact(molecule, atom, FACT_PARITY) |
					molecule->parent_bonds[atom] >> BOND_PARITY_SHIFT;
	for (size_t i = 1; i <= (size_t) molecule->closure_count; i++)
		parities |=
			molecule->closures[i * (2 * molecule->number_bytes + 1) - 1] >> BOND_PARITY_SHIFT;
	return parities != 0 || molecule_has_annex(molecule);
}

static Molecule
flattened(const Molecule *molecule, Arena *arena)
{
	Molecule flat = *molecule;
	Problem problem;

	if (may_have_stereo(molecule) && !molecule_strip_stereo(molecule, arena, &problem, &flat))
		report_failure("cannot compare the molecule without its stereo", &problem);
	return flat;
}

static int
compare_flattened(const Molecule *a, const Molecule *b)
{
	StackArena stack;
	Molecule first = flattened(a, arena_on_stack(&stack));
	Molecule second = flattened(b, &stack.arena);
	int order = molecule_compare(&first, &second);

	arena_release(&stack.arena);
	return order;
}

int
compare_without_stereo(const Molecule *a, const Molecule *b)
{
	int order = compare_sizes(a, b);

	return order != 0 || molecule_compare(a, b) == 0 ? order : compare_flattened(a, b);
}

static int
bound_rank(const Molecule *molecule)
{
	Attachment attachment = mol_attachment(molecule);

	return (attachment == ATTACHED_UPPER_BOUND) - (attachment == ATTACHED_LOWER_BOUND);
}

static int
compare_wholly(const Molecule *a, const Molecule *b)
{
	int order = compare_without_stereo(a, b);

	if (order == 0)
		order = bound_rank(a) - bound_rank(b);
	return order != 0 || bound_rank(a) != 0 ? order : molecule_compare(a, b);
}

static void
release_molecule(const Molecule *molecule, Datum datum)
{
	release_bytes((Bytes){molecule->bytes, molecule->size}, datum);
}

static int
compare_arguments(FunctionCallInfo fcinfo, int (*compare)(const Molecule *, const Molecule *))
{
	Molecule a = molgraph_view(PG_GETARG_DATUM(0));
	Molecule b = molgraph_view(PG_GETARG_DATUM(1));
	int order = compare(&a, &b);

	release_molecule(&a, PG_GETARG_DATUM(0));
	release_molecule(&b, PG_GETARG_DATUM(1));
	return (order > 0) - (order < 0);
}

/* Either setting makes the cartridge's equality heed stereo. */
static bool
are_equal(FunctionCallInfo fcinfo)
{
	bool heeds_stereo = rdkit_flag(RDKIT_DO_CHIRAL_SSS) || rdkit_flag(RDKIT_DO_ENHANCED_STEREO_SSS);

	return compare_arguments(fcinfo, heeds_stereo ? molecule_compare : compare_without_stereo) == 0;
}

static uint64
hash_flattened(Datum datum, uint64 seed)
{
	StackArena stack;
	Molecule molecule = molgraph_view(datum);
	Molecule flat = flattened(&molecule, arena_on_stack(&stack));
	int size;
	const uint8_t *structure = molecule_structure(&flat, &size);
	uint64 hash = hash_bytes_extended(structure, size, seed);

	arena_release(&stack.arena);
	release_molecule(&molecule, datum);
	return hash;
}

static Datum
isomer_bound(FunctionCallInfo fcinfo)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	return mol_with_attachment(&molecule,
							   PG_GETARG_BOOL(1) ? ATTACHED_UPPER_BOUND : ATTACHED_LOWER_BOUND, "");
}

DEFINE_SQL_FUNCTION(motif_rdkit_mol_cmp, Int32GetDatum(compare_arguments(fcinfo, compare_wholly)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_lt, BoolGetDatum(compare_arguments(fcinfo, compare_wholly) < 0))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_le,
					BoolGetDatum(compare_arguments(fcinfo, compare_wholly) <= 0))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_ge,
					BoolGetDatum(compare_arguments(fcinfo, compare_wholly) >= 0))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_gt, BoolGetDatum(compare_arguments(fcinfo, compare_wholly) > 0))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_same,
					BoolGetDatum(compare_arguments(fcinfo, compare_wholly) == 0))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_eq, BoolGetDatum(are_equal(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_ne, BoolGetDatum(!are_equal(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_hash,
					UInt32GetDatum((uint32) hash_flattened(PG_GETARG_DATUM(0), 0)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_hash_extended,
					UInt64GetDatum(hash_flattened(PG_GETARG_DATUM(0), PG_GETARG_INT64(1))))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_isomer_bound, isomer_bound(fcinfo))

/* NULL if the index is not of this type's btree class, or the other side is not fixed. */
static Expr *
bound_condition(const SupportRequestIndexCondition *request, List *arguments, bool is_upper)
{
	Oid type = request->index->opcintype[request->indexcol];
	Oid types[] = {type, BOOLOID};
	Oid comparison =
		get_opfamily_member(request->opfamily, type, type,
							is_upper ? BTLessEqualStrategyNumber : BTGreaterEqualStrategyNumber);
	Oid make_bound =
		GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum("mol_isomer_bound"),
						PointerGetDatum(buildoidvector(types, lengthof(types))),
						ObjectIdGetDatum(get_func_namespace(request->funcid)));
	Node *other = list_nth(arguments, 1 - request->indexarg);
	Node *bound;

	if (!OidIsValid(comparison) || !OidIsValid(make_bound) ||
		!is_pseudo_constant_for_index(request->root, other, request->index))
		return NULL;
	bound =
		(Node *) makeFuncExpr(make_bound, type, list_make2(other, makeBoolConst(is_upper, false)),
							  InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
	return make_opclause(comparison, BOOLOID, false, list_nth(arguments, request->indexarg),
						 (Expr *) bound, InvalidOid, InvalidOid);
}

Datum
motif_rdkit_mol_eq_support(PG_FUNCTION_ARGS)
{
	SupportRequestIndexCondition *request = (SupportRequestIndexCondition *) PG_GETARG_POINTER(0);
	List *arguments;
	Expr *lower;

	if (!IsA(request, SupportRequestIndexCondition) || request->index->relam != BTREE_AM_OID)
		PG_RETURN_POINTER(NULL);
	arguments = is_opclause(request->node) ? ((OpExpr *) request->node)->args
										   : castNode(FuncExpr, request->node)->args;
	lower = bound_condition(request, arguments, false);
	request->lossy = true;
	PG_RETURN_POINTER(lower != NULL ? list_make2(lower, bound_condition(request, arguments, true))
									: NIL);
}
