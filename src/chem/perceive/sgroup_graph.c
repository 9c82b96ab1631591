/*
 * A group is a set of atoms, which may lie in several components.  To order the atoms canonically,
 * each group becomes an atom of its own that is bonded to its members.  The search for symmetries
 * then covers the groups too, and the eight like arms of a star polymer cost no more than those of
 * any other molecule.
 *
 * Such a bond would be a fifth ligand to a Parity, so parities are first restated as arrangements,
 * which name their ligands.
 */
#include "chem/perceive/sgroup_graph.h"

#include <stdlib.h>

#include "base/hash.h"
#include "chem/perceive/arrangements.h"

static uint64_t
hash_description(const Sgroup *sgroup)
{
	uint64_t hash = hash_chain(sgroup->atom_count, sgroup->kind << 8 | sgroup->linkage);

	for (const char *c = sgroup->label; *c != '\0'; c++)
		hash = hash_chain(hash, *c);
	return hash;
}

static void
add_label(Atom *atom, uint64_t hash)
{
	atom->map = (int32_t) ((uint32_t) atom->map + (uint32_t) hash);
}

Draft
draft_with_sgroup_labels(const Draft *draft)
{
	Draft copy = draft_copy(draft);

	copy.sgroup_count = 0;
	for (const Sgroup *sgroup = draft->sgroups; sgroup < draft->sgroups + draft->sgroup_count;
		 sgroup++)
	{
		uint64_t hash = hash_description(sgroup);

		for (int i = 0; i < sgroup->atom_count; i++)
			add_label(&copy.atoms[sgroup->atoms[i]], hash);
		if (sgroup->anchor != NO_ANCHOR)
			add_label(&copy.atoms[sgroup->anchor], hash >> 32);
	}
	return copy;
}

static Arrangement
tetrahedron_at(const Graph *graph, int atom)
{
	Arrangement centre = arrangement_empty(SHAPE_TETRAHEDRON, atom, atom);

	for_each_link (link, graph, atom)
	{
		int place = 0;

		for_each_link (other, graph, atom)
			place += other->node < link->node;
		centre.ligands[place] = link->node;
	}
	if (graph_degree(graph, atom) == 2)
		centre.ligands[2] = LIGAND_HYDROGEN;
	return centre;
}

static void
restate(Draft *copy, uint8_t *parity, Arrangement arrangement)
{
	draft_add_arrangement(copy, *parity == PARITY_CLOCKWISE ? arrangement_mirrored(&arrangement)
															: arrangement);
	*parity = PARITY_NONE;
}

/* A double bond turns as an axis does, and no true axis has the same two ends. */
static void
restate_parities(Draft *copy)
{
	const Graph *graph = &copy->graph;

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (copy->atoms[atom].parity != PARITY_NONE)
			restate(copy, &copy->atoms[atom].parity, tetrahedron_at(graph, atom));
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		int ends[] = {graph->edges[bond].from, graph->edges[bond].to};

		if (copy->bonds[bond].parity != PARITY_NONE)
			restate(copy, &copy->bonds[bond].parity,
					axis_between(graph, ends, (int[]){bond, bond}));
	}
	copy->has_stereo_bonds = false;
}

static void
add_bond(Draft *copy, int from, int to, BondKind kind)
{
	copy->bonds[copy->graph.edge_count] = (Bond){.kind = kind};
	copy->graph.edges[copy->graph.edge_count++] = (Edge){from, to};
}

static void
make_room(Draft *copy)
{
	Graph *graph = &copy->graph;
	size_t bonds = graph->edge_count;

	for (int i = 0; i < copy->sgroup_count; i++)
		bonds += copy->sgroups[i].atom_count + 1;
	copy->atoms = memcpy(ARENA_ARRAY(copy->arena, Atom, graph->node_count + copy->sgroup_count),
						 copy->atoms, sizeof(Atom) * graph->node_count);
	copy->bonds = memcpy(ARENA_ARRAY(copy->arena, Bond, bonds), copy->bonds,
						 sizeof(Bond) * graph->edge_count);
	graph->edges = memcpy(ARENA_ARRAY(copy->arena, Edge, bonds), graph->edges,
						  sizeof(Edge) * graph->edge_count);
}

Draft
draft_with_sgroup_atoms(const Draft *draft)
{
	Draft copy = draft_copy(draft);
	Sgroup *sorted = memcpy(ARENA_ARRAY(draft->arena, Sgroup, draft->sgroup_count), draft->sgroups,
							sizeof(Sgroup) * draft->sgroup_count);

	restate_parities(&copy);
	make_room(&copy);
	qsort(sorted, draft->sgroup_count, sizeof(Sgroup), sgroup_compare_descriptions);
	for (int i = 0, description = 0; i < draft->sgroup_count; i++)
	{
		int atom = copy.graph.node_count++;

		description += i > 0 && sgroup_compare_descriptions(&sorted[i - 1], &sorted[i]) != 0;
		copy.atoms[atom] = (Atom){.element = ELEMENT_COUNT, .map = description};
		for (int member = 0; member < sorted[i].atom_count; member++)
			add_bond(&copy, atom, sorted[i].atoms[member], BOND_SINGLE);
		if (sorted[i].anchor != NO_ANCHOR)
			add_bond(&copy, atom, sorted[i].anchor, BOND_QUADRUPLE);
	}
	copy.sgroup_count = 0;
	graph_link(&copy.graph, copy.arena);
	copy.blocks = graph_blocks(&copy.graph, copy.arena);
	return copy;
}

int *
order_without_sgroup_atoms(const Draft *draft, const int *order, int count)
{
	const int *component_of = draft->blocks.component_of_node;
	int *sizes = ARENA_ZEROS(draft->arena, int, draft->blocks.component_count);
	int *next = ARENA_UNSET(draft->arena, draft->blocks.component_count);
	int *own = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		sizes[component_of[atom]]++;
	for (int i = 0, taken = 0; i < count; i++)
	{
		int component;

		if (order[i] >= draft->graph.node_count)
			continue;
		component = component_of[order[i]];
		if (next[component] < 0)
		{
			next[component] = taken;
			taken += sizes[component];
		}
		own[next[component]++] = order[i];
	}
	return own;
}
