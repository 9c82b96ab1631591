/* What a scan costs, in the planner's units. */
#include "pg/index/slices/callbacks.h"

#include <math.h>

#include "optimizer/cost.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/selfuncs.h"
#include "utils/spccache.h"

#include "pg/index/slices/format.h"

/* The share of the index that one condition reads, and its work for each row, in operators. */
#define SCREEN_SHARE 0.01
#define SCREEN_WORK 0.01
#define SIMILARITY_SHARE 0.025
#define SIMILARITY_WORK 0.06

/* For each candidate: finding it, and the recheck that the planner does not count itself. */
#define CANDIDATE_WORK 20

typedef struct Work
{
	double share;
	double per_row;
	double scans; /* one for each combination of the elements of ANY (...) */
} Work;

static void
add_work(Work *work, bool is_screen)
{
	work->share += is_screen ? SCREEN_SHARE : SIMILARITY_SHARE;
	work->per_row += is_screen ? SCREEN_WORK : SIMILARITY_WORK;
}

static Oid
operator_of(PlannerInfo *root, Node *clause, Work *work)
{
	const ScalarArrayOpExpr *any = (ScalarArrayOpExpr *) clause;

	if (!IsA(clause, ScalarArrayOpExpr))
		return castNode(OpExpr, clause)->opno;
	work->scans *= Max(ESTIMATE_ARRAY_LENGTH(root, lsecond(any->args)), 1);
	return any->opno;
}

static Work
work_of_path(PlannerInfo *root, const IndexPath *path, List *conditions)
{
	Work work = {0, 0, 1};
	ListCell *cell;

	foreach (cell, conditions)
	{
		Oid opno = operator_of(root, (Node *) lfirst_node(RestrictInfo, cell)->clause, &work);
		int strategy = get_op_opfamily_strategy(opno, path->indexinfo->opfamily[0]);

		add_work(&work, strategy == STRATEGY_CONTAINS || strategy == STRATEGY_PATTERN);
	}
	if (path->indexorderbys != NIL)
		add_work(&work, false);
	work.share *= work.scans;
	work.per_row *= work.scans;
	return work;
}

/*
 * Candidates come in heap order, so a plain scan reads the heap just as a bitmap scan would.  The
 * planner has no way to say that, but for the correlation at which the two cost the same.
 */
static double
heap_order_correlation(PlannerInfo *root, const IndexOptInfo *index, Selectivity selectivity)
{
	double heap_pages = Max(index->rel->pages, 1);
	double rows = clamp_row_est(selectivity * index->rel->tuples);
	double fetched = Min(2 * heap_pages * rows / (2 * heap_pages + rows), heap_pages);
	double random_cost;
	double sequential_cost;
	double scattered;
	double packed;
	double in_order;

	get_tablespace_page_costs(index->rel->reltablespace, &random_cost, &sequential_cost);
	scattered = random_cost * index_pages_fetched(rows, index->rel->pages, index->pages, root);
	packed = random_cost + sequential_cost * (ceil(selectivity * heap_pages) - 1);
	in_order =
		fetched * (random_cost - (random_cost - sequential_cost) * sqrt(fetched / heap_pages));
	if (scattered <= Max(packed, in_order))
		return 0;
	return sqrt(Min((scattered - in_order) / (scattered - packed), 1));
}

void
slices_estimate_cost(PlannerInfo *root, IndexPath *path, double loop_count, Cost *startup_cost,
					 Cost *total_cost, Selectivity *selectivity, double *correlation, double *pages)
{
	IndexOptInfo *index = path->indexinfo;
	List *conditions = get_quals_from_indexclauses(path->indexclauses);
	Work work = work_of_path(root, path, conditions);
	double page_cost;
	Cost search;

	*selectivity = clauselist_selectivity(root, add_predicate_to_index_quals(index, conditions),
										  (int) index->rel->relid, JOIN_INNER, NULL);
	*correlation = 0;

	/* A class with similarity sorts its rows by popcount instead. */
	if (!OidIsValid(get_opfamily_member(index->opfamily[0], index->opcintype[0],
										index->opcintype[0], STRATEGY_TANIMOTO)))
		*correlation = heap_order_correlation(root, index, *selectivity);
	*pages = Min(work.share, 1) * index->pages;

	/*
	 * In a join with a table of one row, the planner drops any path that costs more than a scan
	 * before it has seen the cost of the join condition.  A plan that is cached while a table is
	 * that small should still suit it later, so charge nothing for the one heap page.
	 */
	if (path->path.param_info != NULL && index->rel->tuples <= 1)
	{
		*selectivity = 0;
		*correlation = 1;
	}

	/* Such a scan could be index-only, and this index does not hold off vacuum as those need. */
	if (work.share == 0)
	{
		*startup_cost = *total_cost = 1000 * disable_cost;
		DISABLE_PATH(&path->path);
		return;
	}

	/* Slices are read in bulk, and repeated scans find them cached. */
	get_tablespace_page_costs(index->reltablespace, NULL, &page_cost);
	search = Min(*pages, index->pages / loop_count) * page_cost +
			 work.per_row * index->tuples * cpu_operator_cost;

	/* A plain scan returns rows after its first segment; an ordered one must see them all. */
	*startup_cost = index_other_operands_eval_cost(root, conditions) +
					index_other_operands_eval_cost(root, path->indexorderbys);
	*total_cost = *startup_cost + search +
				  *selectivity * index->rel->tuples * CANDIDATE_WORK * cpu_operator_cost;
	*startup_cost += path->indexorderbys != NIL
						 ? search
						 : search / ceil(Max(index->tuples, 1) / MAX_SEGMENT_ROWS);
}
