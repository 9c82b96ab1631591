/* Checks that an operator class is one that the access method can work with. */
#include "pg/index/slices/callbacks.h"

#include "access/amvalidate.h"
#include "access/htup_details.h"
#include "catalog/pg_amop.h"
#include "catalog/pg_opclass.h"
#include "catalog/pg_type.h"
#include "utils/catcache.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/index/slices/rows.h"

static bool
complain(Form_pg_opclass class, const char *fault, int number)
{
	ereport(INFO, errcode(ERRCODE_INVALID_OBJECT_DEFINITION),
			errmsg("operator class \"%s\" of access method motif %s %d", NameStr(class->opcname),
				   fault, number));
	return false;
}

static bool
is_valid_member(Form_pg_amop member)
{
	bool is_distance = member->amopstrategy >= STRATEGY_TANIMOTO_DISTANCE;

	return member->amoppurpose == (is_distance ? AMOP_ORDER : AMOP_SEARCH) &&
		   (!is_distance || opfamily_can_sort_type(member->amopsortfamily, FLOAT8OID)) &&
		   check_amop_signature(member->amopopr, is_distance ? FLOAT8OID : BOOLOID,
								member->amoplefttype, member->amoprighttype);
}

static bool
has_right_operators(Form_pg_opclass class, int strategies)
{
	CatCList *members = SearchSysCacheList1(AMOPSTRATEGY, ObjectIdGetDatum(class->opcfamily));
	int missing = strategies;
	bool valid = true;

	for (int i = 0; i < members->n_members; i++)
	{
		Form_pg_amop member = (Form_pg_amop) GETSTRUCT(&members->members[i]->tuple);

		if (member->amoplefttype != class->opcintype)
			continue;
		missing &= ~(1 << member->amopstrategy);
		if ((strategies >> member->amopstrategy & 1) == 0 || !is_valid_member(member))
			valid = complain(class, "has a wrong operator for strategy", member->amopstrategy);
	}
	ReleaseCatCacheList(members);
	return missing == 0 ? valid
						: complain(class, "lacks an operator for strategy", lowest_bit(missing));
}

bool
slices_validate(Oid opclass)
{
	HeapTuple tuple = SearchSysCache1(CLAOID, ObjectIdGetDatum(opclass));
	Form_pg_opclass class;
	Oid function;
	bool valid;

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for operator class %u", opclass);
	class = (Form_pg_opclass) GETSTRUCT(tuple);
	function =
		get_opfamily_proc(class->opcfamily, class->opcintype, class->opcintype, INDEXED_TYPE_PROC);
	if (!OidIsValid(function) ||
		!check_amproc_signature(function, INTERNALOID, true, 1, 1, INTERNALOID))
		valid = complain(class, "lacks a proper support function", INDEXED_TYPE_PROC);
	else
		valid = has_right_operators(class, indexed_type_of_function(function)->strategies);
	ReleaseSysCache(tuple);
	return valid;
}
