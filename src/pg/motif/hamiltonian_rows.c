/* motif_hamiltonian. */
#include "pg/motif/motif_rows.h"

#include "motif/census/hamiltonian.h"

PG_FUNCTION_INFO_V1(motif_hamiltonian);

Datum
motif_hamiltonian(PG_FUNCTION_ARGS)
{
	Network network = netgraph_argument(fcinfo, 0);
	ClassTable *table;
	Arena arena;

	check_argument_range("size", PG_GETARG_INT32(1), MIN_HAMILTONIAN_SIZE, MAX_HAMILTONIAN_SIZE);
	check_argument_range("min_count", PG_GETARG_INT64(2), 0, PG_INT64_MAX);
	arena_init(&arena, CurrentMemoryContext);
	table = class_table_create(&network, &arena);
	count_hamiltonian_subgraphs(&network, PG_GETARG_INT32(1), table, &arena);
	class_table_close(table);
	return_class_counts(fcinfo, table, PG_GETARG_INT64(2));
	arena_release(&arena);
	PG_RETURN_VOID();
}
