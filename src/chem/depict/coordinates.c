/*
 * Flat coordinates from coordgen.  It can take minutes over a large molecule and has no way to be
 * interrupted, so it runs apart from its caller.
 */
#include "chem/depict/depiction.h"

#ifdef MOTIF_WITH_COORDGEN

#include "chem/depict/coordgen_shim.h"
#include "chem/perceive/stereo.h"

/* A molfile keeps four decimals, and what is checked here must hold for what is written. */
#define GRID 1000.0

static bool
run_coordgen(void *job)
{
	return coordgen_place(job);
}

static ShimBond
describe_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	ShimBond described = {{edge.from, edge.to},
						  bond->kind >= BOND_DONATES ? BOND_SINGLE
													 : MIN_OF(bond->kind, BOND_TRIPLE),
						  {-1, -1},
						  bond->parity == PARITY_CIS};

	for (int end = 0; bond->parity != PARITY_NONE && end < 2; end++)
		described.substituents[end] =
			first_substituent(&draft->graph, i, described.ends[end], NULL);
	return described;
}

static bool
ask_coordgen(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;
	const Graph *graph = &draft->graph;
	ShimJob job = {ARENA_ARRAY(draft->arena, ShimAtom, graph->node_count), graph->node_count,
				   ARENA_ARRAY(draft->arena, ShimBond, graph->edge_count), graph->edge_count,
				   draft->blocks.component_count};

	/* Told of a metal, coordgen takes its bonds for mere nearness; a wildcard it leaves out. */
	for (int i = 0; i < graph->node_count; i++)
		job.atoms[i] = (ShimAtom){draft->atoms[i].element == WILDCARD ||
										  !(element_is_organic(draft->atoms[i].element) ||
											draft->atoms[i].element == HYDROGEN)
									  ? SILICON
									  : draft->atoms[i].element,
								  draft->atoms[i].charge, draft->blocks.component_of_node[i]};
	for (int i = 0; i < draft->ring_count; i++)
		job.largest_ring = MAX_OF(job.largest_ring, draft->rings[i].size);
	for (int i = 0; i < graph->edge_count; i++)
		job.bonds[i] = describe_bond(draft, i);
	if (!host_run_in_subprocess(run_coordgen, &job, job.atoms, sizeof(ShimAtom) * job.atom_count))
		return false;
	for (int i = 0; i < graph->node_count; i++)
	{
		if (!(fabs(job.atoms[i].x) + fabs(job.atoms[i].y) < 4 * MAX_DEPICTED_ATOMS))
			return false;
		depiction->points[i] =
			(Point){round(job.atoms[i].x * GRID) / GRID, round(job.atoms[i].y * GRID) / GRID};
	}
	return true;
}

bool
place_atoms(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;

	if (draft->graph.edge_count > 0 && !ask_coordgen(depiction))
		return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
							  "coordgen finds no coordinates for it.");
	return mend_double_bonds(depiction);
}

#else

bool
place_atoms(Depiction *depiction)
{
	problem_report(depiction->draft.problem, PROBLEM_UNSUPPORTED,
				   "motif was built without coordgen.");
	return problem_hint(depiction->draft.problem,
						"Install libcoordgen-dev and g++, and build motif again.");
}

#endif
