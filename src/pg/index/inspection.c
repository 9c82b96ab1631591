#include "pg/index/inspection.h"

#include "access/xlog.h"
#include "catalog/index.h"
#include "catalog/pg_inherits.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/fmgrprotos.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"

List *
lock_for_inspection(Oid index)
{
	Oid table = IndexGetRelation(index, true);
	AclResult verdict;

	if (!OidIsValid(table))
		ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
				errmsg("\"%s\" is not an index",
					   DatumGetCString(DirectFunctionCall1(regclassout, ObjectIdGetDatum(index)))));
	verdict = pg_class_aclcheck(table, GetUserId(), ACL_SELECT);
	if (verdict != ACLCHECK_OK)
		verdict = pg_attribute_aclcheck_all(table, GetUserId(), ACL_SELECT, ACLMASK_ALL);
	if (verdict != ACLCHECK_OK)
		aclcheck_error(verdict, OBJECT_TABLE, get_rel_name(table));
	if (check_enable_rls(table, InvalidOid, true) == RLS_ENABLED)
		ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
				errmsg("table \"%s\" has row-level security", get_rel_name(table)),
				errdetail("The result would tell of rows that you may not see."));
	list_free(find_all_inheritors(table, AccessShareLock, NULL));
	return find_all_inheritors(index, AccessShareLock, NULL);
}

void
require_readable_index(Relation index)
{
	if (!index->rd_index->indisvalid)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("index \"%s\" is not valid", RelationGetRelationName(index)));
	if (RELATION_IS_OTHER_TEMP(index))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("cannot access temporary indexes of other sessions"));
	if (!RelationIsPermanent(index) && RecoveryInProgress())
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("cannot access unlogged indexes during recovery"));
}
