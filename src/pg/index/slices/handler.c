/* The description of the access method. */
#include "pg/index/slices/callbacks.h"

#include "access/reloptions.h"
#include "commands/vacuum.h"
#include "utils/lsyscache.h"

#include "pg/index/slices/rows.h"

PG_FUNCTION_INFO_V1(motif_index_handler);

/* There are no options, and any that is given is refused by name. */
static bytea *
slices_options(Datum options, bool validate)
{
	local_relopts none;

	init_local_reloptions(&none, VARHDRSZ);
	return build_local_reloptions(&none, options, validate);
}

/* The server leaves it to the method to say whether a column can be ordered by distance. */
static bool
slices_property(Oid index, int column, IndexAMProperty property, const char *name, bool *result,
				bool *is_null)
{
	Oid family;
	Oid type;

	if (property != AMPROP_DISTANCE_ORDERABLE || column == 0)
		return false;
	*is_null = !get_opclass_opfamily_and_input_type(get_index_column_opclass(index, column),
													&family, &type);
	*result = !*is_null &&
			  OidIsValid(get_opfamily_member(family, type, type, STRATEGY_TANIMOTO_DISTANCE));
	return true;
}

Datum
motif_index_handler(PG_FUNCTION_ARGS)
{
	IndexAmRoutine *method = makeNode(IndexAmRoutine);

	method->amstrategies = LAST_STRATEGY;
	method->amsupport = INDEXED_TYPE_PROC;
	method->amcanorderbyop = true;
	method->amoptionalkey = true;
	method->amusemaintenanceworkmem = true;

	method->amparallelvacuumoptions =
		VACUUM_OPTION_PARALLEL_BULKDEL | VACUUM_OPTION_PARALLEL_CLEANUP;

	method->ambuild = slices_build;
	method->ambuildempty = slices_build_empty;
	method->ambuildphasename = slices_build_phase_name;
	method->aminsert = slices_insert;
	method->ambulkdelete = slices_bulk_delete;
	method->amvacuumcleanup = slices_vacuum_cleanup;
	method->amcostestimate = slices_estimate_cost;
	method->amoptions = slices_options;
	method->amproperty = slices_property;
	method->amvalidate = slices_validate;
	method->ambeginscan = slices_begin_scan;
	method->amrescan = slices_rescan;
	method->amgettuple = slices_get_tuple;
	method->amgetbitmap = slices_get_bitmap;
	method->amendscan = slices_end_scan;
	PG_RETURN_POINTER(method);
}
