/* The server's basic headers, and all differences between its versions.  Include it first. */
#ifndef MOTIF_COMPAT_H
#define MOTIF_COMPAT_H

#include "postgres.h"

#include "fmgr.h"

#if PG_VERSION_NUM < 150001
#error "motif needs PostgreSQL 15.1 or later"
#endif

#if PG_VERSION_NUM >= 160000
#include "nodes/miscnodes.h"
#include "varatt.h"

#define LOG_PAGE_REUSE(index, heap, block, horizon) gistXLogPageReuse(index, heap, block, horizon)
#define ALL_SETTINGS(count) get_guc_variables(count)
#else
#define LOG_PAGE_REUSE(index, heap, block, horizon) gistXLogPageReuse(index, block, horizon)
#define ALL_SETTINGS(count) (*(count) = GetNumConfigOptions(), get_guc_variables())

/* The library hides its symbols.  From version 16 the server's headers export those it calls. */
#undef PGDLLEXPORT
#define PGDLLEXPORT __attribute__((visibility("default")))
#undef PG_FUNCTION_INFO_V1
#define PG_FUNCTION_INFO_V1(name)                                                                  \
	extern PGDLLEXPORT const Pg_finfo_record *pg_finfo_##name(void);                               \
	const Pg_finfo_record *pg_finfo_##name(void)                                                   \
	{                                                                                              \
		static const Pg_finfo_record record = {.api_version = 1};                                  \
		return &record;                                                                            \
	}                                                                                              \
	extern PGDLLEXPORT Datum name(PG_FUNCTION_ARGS)

/* Before version 16, bad input is always a hard error. */
#define errsave(context, ...)                                                                      \
	do                                                                                             \
	{                                                                                              \
		(void) (context);                                                                          \
		ereport(ERROR, __VA_ARGS__);                                                               \
	} while (0)
#endif

#if PG_VERSION_NUM >= 170000
#define STATISTICS_TARGET(stats) ((stats)->attstattarget)
#define ESTIMATE_ARRAY_LENGTH(root, array) estimate_array_length(root, array)
#define IN_AUTOVACUUM() AmAutoVacuumWorkerProcess()
#define TEST_FOR_OLD_SNAPSHOT(snapshot, index, buffer) ((void) 0)
#else
#define STATISTICS_TARGET(stats) ((stats)->attr->attstattarget)
#define ESTIMATE_ARRAY_LENGTH(root, array) estimate_array_length(array)
#define IN_AUTOVACUUM() IsAutoVacuumWorkerProcess()
#define TEST_FOR_OLD_SNAPSHOT(snapshot, index, buffer)                                             \
	TestForOldSnapshot(snapshot, index, BufferGetPage(buffer))
#endif

#if PG_VERSION_NUM >= 180000
#define VACUUM_DELAY_POINT() vacuum_delay_point(false)
#define BEGIN_INDEX_SCAN(heap, index, snapshot, keys)                                              \
	index_beginscan(heap, index, snapshot, NULL, keys, 0)

/* The count of disabled nodes outranks any cost, and a scan that a setting disables has one. */
#define DISABLE_PATH(path) ((path)->disabled_nodes = 1000)
#else
#define DISABLE_PATH(path) ((void) 0)
#define VACUUM_DELAY_POINT() vacuum_delay_point()
#define BEGIN_INDEX_SCAN(heap, index, snapshot, keys)                                              \
	index_beginscan(heap, index, snapshot, keys, 0)
#endif

#endif
