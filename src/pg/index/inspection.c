#include "pg/index/inspection.h"

#include "access/table.h"
#include "access/xlog.h"
#include "catalog/index.h"
#include "catalog/pg_authid.h"
#include "catalog/pg_database.h"
#include "catalog/pg_inherits.h"
#include "catalog/pg_namespace.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"
#include "utils/syscache.h"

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

/* Whether a role could act as the owner anyway, as a superuser can. */
static bool
is_trusted_by(Oid owner, Oid role)
{
	if (role == ROLE_PG_DATABASE_OWNER)
		role =
			GetSysCacheOid1(DATABASEOID, Anum_pg_database_datdba, ObjectIdGetDatum(MyDatabaseId));
	return role != ACL_ID_PUBLIC && has_privs_of_role(role, owner);
}

static bool
has_only_trusted_creators(Oid schema, Oid owner)
{
	HeapTuple tuple = SearchSysCache1(NAMESPACEOID, ObjectIdGetDatum(schema));
	bool is_null;
	Datum grants;
	Acl *acl;
	bool trusted;

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for namespace %u", schema);
	trusted = is_trusted_by(owner, ((Form_pg_namespace) GETSTRUCT(tuple))->nspowner);
	grants = SysCacheGetAttr(NAMESPACEOID, tuple, Anum_pg_namespace_nspacl, &is_null);
	acl = is_null ? NULL : DatumGetAclP(grants);
	for (int i = 0; acl != NULL && i < ACL_NUM(acl); i++)
	{
		if ((ACLITEM_GET_PRIVS(ACL_DAT(acl)[i]) & ACL_CREATE) != 0)
			trusted &= is_trusted_by(owner, ACL_DAT(acl)[i].ai_grantee);
	}
	ReleaseSysCache(tuple);
	return trusted;
}

/* Where that is safe, motif's schema stays in the path, since users call it without a schema. */
static void
restrict_search_path(Oid motif_schema, Oid owner)
{
	const char *path = "pg_catalog, pg_temp";

	if (has_only_trusted_creators(motif_schema, owner))
		path =
			psprintf("pg_catalog, %s, pg_temp", quote_identifier(get_namespace_name(motif_schema)));
	set_config_option("search_path", path, PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0,
					  false);
}

static Node *
stored_expression(Relation index, AttrNumber column)
{
	bool is_null;
	Datum tree = SysCacheGetAttr(INDEXRELID, index->rd_indextuple, column, &is_null);

	return is_null ? NULL : stringToNode(TextDatumGetCString(tree));
}

/*
 * The relation cache keeps an index's expressions with SQL functions inlined, under the search_path
 * of whoever first planned a query on the table.  So they are read from the catalogue again.
 */
static IndexInfo *
untainted_index_info(Relation index)
{
	IndexInfo *info = BuildIndexInfo(index);

	info->ii_Expressions = (List *) stored_expression(index, Anum_pg_index_indexprs);
	info->ii_Predicate =
		make_ands_implicit((Expr *) stored_expression(index, Anum_pg_index_indpred));
	return info;
}

void
inspect_as_owner(Relation index, Oid function, IndexInspector inspect, void *state)
{
	Relation table = table_open(index->rd_index->indrelid, AccessShareLock);
	Oid owner = table->rd_rel->relowner;
	int nesting = NewGUCNestLevel();
	Oid user;
	int security;

	/* After an error, the end of the transaction or subtransaction restores all this. */
	GetUserIdAndSecContext(&user, &security);
	SetUserIdAndSecContext(owner, security | SECURITY_RESTRICTED_OPERATION);
	restrict_search_path(get_func_namespace(function), owner);
	inspect(table, index, untainted_index_info(index), state);
	AtEOXact_GUC(false, nesting);
	SetUserIdAndSecContext(user, security);
	table_close(table, NoLock);
}
