#include "pg/index/indexed_type.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "catalog/pg_amop.h"
#include "commands/defrem.h"
#include "utils/catcache.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

const IndexedType *
indexed_type_of_function(Oid support_function)
{
	return (IndexedType *) DatumGetPointer(OidFunctionCall1(support_function, (Datum) 0));
}

const IndexedType *
indexed_type_of_index(Relation index)
{
	return (IndexedType *) DatumGetPointer(
		FunctionCall1(index_getprocinfo(index, 1, INDEXED_TYPE_PROC), (Datum) 0));
}

const IndexedType *
indexed_type_of_operator(Oid operator_oid, Strategy *strategy)
{
	Oid method = get_index_am_oid("motif", true);
	CatCList *uses = SearchSysCacheList1(AMOPOPID, ObjectIdGetDatum(operator_oid));
	Oid function = InvalidOid;

	for (int i = 0; i < uses->n_members && !OidIsValid(function); i++)
	{
		Form_pg_amop use = (Form_pg_amop) GETSTRUCT(&uses->members[i]->tuple);

		if (use->amopmethod != method || use->amoppurpose != AMOP_SEARCH)
			continue;
		function = get_opfamily_proc(use->amopfamily, use->amoplefttype, use->amoplefttype,
									 INDEXED_TYPE_PROC);
		*strategy = (Strategy) use->amopstrategy;
	}
	ReleaseCatCacheList(uses);
	return OidIsValid(function) ? indexed_type_of_function(function) : NULL;
}

void
warn_of_signature_scheme(Relation index)
{
	ereport(WARNING, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
			errmsg("index \"%s\" holds signatures of another release of motif",
				   RelationGetRelationName(index)),
			errdetail("Searches stay exact, but must test every row."), errhint("REINDEX it."));
}
