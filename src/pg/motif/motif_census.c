/* The exact counts: of a network's subgraphs, and of the roles that each node has in them. */
#include "pg/motif/motif_rows.h"

#include "funcapi.h"

#include "motif/census/census.h"
#include "motif/orbits/roles.h"

PG_FUNCTION_INFO_V1(motif_census);
PG_FUNCTION_INFO_V1(motif_node_counts);

typedef struct RoleRows
{
	ReturnSetInfo *result;
	const ClassTable *table;
	Datum *motifs; /* by class; zero until it is needed */
} RoleRows;

Datum
motif_census(PG_FUNCTION_ARGS)
{
	int size = motif_size_argument(fcinfo, 1);
	WorkShare part = {PG_GETARG_INT32(3), PG_GETARG_INT32(4)};
	Network network = netgraph_view(PG_GETARG_DATUM(0));
	Arena arena = {0};
	ClassTable *table = class_table_create(&network, &arena);
	LinkGraph graph;

	check_argument_range("parts", part.count, 1, PG_INT32_MAX);
	check_argument_range("part", part.number, 0, part.count - 1);
	graph = link_graph_of(&network, PG_GETARG_BOOL(2), &arena);
	census_count(&graph, size, part,
				 part.count == 1 ? "motif_census" : psprintf("motif_census, part %d", part.number),
				 table);
	class_table_close(table);
	return_class_counts(fcinfo, table, 1);
	arena_release(&arena);
	return (Datum) 0;
}

static void
return_role(const NodeRole *role, void *context)
{
	RoleRows *rows = context;
	Datum values[] = {node_name_datum(rows->table->network, role->node), 0,
					  Int32GetDatum(role->orbit + 1), Int64GetDatum(role->count)};
	bool is_null[lengthof(values)] = {false};

	if (rows->motifs == NULL)
		rows->motifs = palloc0(sizeof(Datum) * rows->table->class_count);
	if (rows->motifs[role->class_number] == 0)
		rows->motifs[role->class_number] = motif_datum(rows->table, role->class_number);
	values[1] = rows->motifs[role->class_number];
	tuplestore_putvalues(rows->result->setResult, rows->result->setDesc, values, is_null);
	pfree(DatumGetPointer(values[0]));
}

Datum
motif_node_counts(PG_FUNCTION_ARGS)
{
	int size = motif_size_argument(fcinfo, 1);
	Network network = netgraph_view(PG_GETARG_DATUM(0));
	Arena arena = {0};
	ClassTable *table = class_table_create(&network, &arena);
	LinkGraph graph = link_graph_of(&network, false, &arena);
	RoleRows rows = {(ReturnSetInfo *) fcinfo->resultinfo, table};

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	roles_count(&graph, size, table, return_role, &rows);
	class_table_close(table);
	arena_release(&arena);
	return (Datum) 0;
}
