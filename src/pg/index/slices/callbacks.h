/* The access method's entry points. */
#ifndef MOTIF_SLICES_CALLBACKS_H
#define MOTIF_SLICES_CALLBACKS_H

#include "pg/compat.h"

#include "access/amapi.h"
#include "nodes/execnodes.h"
#include "nodes/pathnodes.h"

/* build.c */
extern IndexBuildResult *slices_build(Relation heap, Relation index, IndexInfo *info);
extern void slices_build_empty(Relation index);
extern char *slices_build_phase_name(int64 phase);
extern bool slices_insert(Relation index, Datum *values, bool *is_null, ItemPointer tid,
						  Relation heap, IndexUniqueCheck unique, bool unchanged, IndexInfo *info);

/* vacuum.c */
extern IndexBulkDeleteResult *slices_bulk_delete(IndexVacuumInfo *info,
												 IndexBulkDeleteResult *stats,
												 IndexBulkDeleteCallback is_dead, void *state);
extern IndexBulkDeleteResult *slices_vacuum_cleanup(IndexVacuumInfo *info,
													IndexBulkDeleteResult *stats);

/* scan.c */
extern IndexScanDesc slices_begin_scan(Relation index, int key_count, int order_count);
extern void slices_rescan(IndexScanDesc scan, ScanKey keys, int key_count, ScanKey orders,
						  int order_count);
extern bool slices_get_tuple(IndexScanDesc scan, ScanDirection direction);
extern int64 slices_get_bitmap(IndexScanDesc scan, TIDBitmap *bitmap);
extern void slices_end_scan(IndexScanDesc scan);

/* cost.c */
extern void slices_estimate_cost(PlannerInfo *root, IndexPath *path, double loop_count,
								 Cost *startup_cost, Cost *total_cost, Selectivity *selectivity,
								 double *correlation, double *pages);

/* validate.c */
extern bool slices_validate(Oid opclass);

#endif
