#include "chem/sgroup.h"

#include <stdlib.h>

#include "chem/arrangement.h"

const SgroupNames sgroup_names[SGROUP_KIND_COUNT] = {
	[SGROUP_MULTICENTRE] = {"", "", ""},	 [SGROUP_REPEAT] = {"n", "SRU", ""},
	[SGROUP_MONOMER] = {"mon", "MON", ""},	 [SGROUP_MER] = {"mer", "MER", ""},
	[SGROUP_CROSSLINK] = {"xl", "CRO", ""},	 [SGROUP_MODIFIED] = {"mod", "MOD", ""},
	[SGROUP_GRAFT] = {"grf", "GRA", ""},	 [SGROUP_ANY_POLYMER] = {"any", "ANY", ""},
	[SGROUP_COPOLYMER] = {"co", "COP", ""},	 [SGROUP_ALTERNATING] = {"alt", "COP", "ALT"},
	[SGROUP_RANDOM] = {"ran", "COP", "RAN"}, [SGROUP_BLOCK] = {"blk", "COP", "BLO"},
	[SGROUP_GENERIC] = {"gen", "GEN", ""},	 [SGROUP_COMPONENT] = {"c", "COM", ""},
	[SGROUP_MIXTURE] = {"mix", "MIX", ""},	 [SGROUP_FORMULATION] = {"f", "FOR", ""},
};

const char *const linkage_names[LINKAGE_COUNT] = {"eu", "ht", "hh"};

static int
compare_atoms(const void *a, const void *b)
{
	return *(const int *) a - *(const int *) b;
}

bool
sgroup_has(const Sgroup *sgroup, int atom)
{
	return bsearch(&atom, sgroup->atoms, sgroup->atom_count, sizeof(int), compare_atoms) != NULL;
}

int
sgroup_crossing_bonds(const Sgroup *sgroup, const Graph *graph, Arena *arena, int **bonds)
{
	int count = 0;
	int capacity = 0;

	host_check_cancel();
	*bonds = NULL;
	for (int i = 0; i < sgroup->atom_count; i++)
	{
		for_each_link (link, graph, sgroup->atoms[i])
		{
			if (!sgroup_has(sgroup, link->node))
				*ARENA_PUSH(arena, *bonds, count, capacity) = link->edge;
		}
	}
	return count;
}

Sgroup
sgroup_renumbered(const Sgroup *sgroup, const int *numbers, Arena *arena)
{
	Sgroup result = *sgroup;
	int *atoms = ARENA_ARRAY(arena, int, sgroup->atom_count + 1);

	host_check_cancel();
	for (int i = 0; i < sgroup->atom_count; i++)
		atoms[i] = numbers != NULL ? numbers[sgroup->atoms[i]] : sgroup->atoms[i];
	qsort(atoms, sgroup->atom_count, sizeof(int), compare_atoms);
	result.atoms = atoms;
	result.atom_count = 0;
	for (int i = 0; i < sgroup->atom_count; i++)
	{
		if (atoms[i] >= 0 && ligand_is_atom(atoms[i]) && (i == 0 || atoms[i] != atoms[i - 1]))
			atoms[result.atom_count++] = atoms[i];
	}
	if (numbers != NULL && sgroup->anchor != NO_ANCHOR)
		result.anchor = numbers[sgroup->anchor];
	return result;
}

int
sgroup_compare_descriptions(const void *a, const void *b)
{
	const Sgroup *x = a;
	const Sgroup *y = b;

	if (x->kind != y->kind)
		return (int) x->kind - (int) y->kind;
	if (x->linkage != y->linkage)
		return (int) x->linkage - (int) y->linkage;
	return strcmp(x->label, y->label);
}

int
sgroup_compare(const void *a, const void *b)
{
	const Sgroup *x = a;
	const Sgroup *y = b;
	int order = sgroup_compare_descriptions(a, b);

	if (order == 0)
		order = x->anchor - y->anchor;
	for (int i = 0; order == 0 && i < MIN_OF(x->atom_count, y->atom_count); i++)
		order = x->atoms[i] - y->atoms[i];
	return order != 0 ? order : x->atom_count - y->atom_count;
}

static bool
encloses(const Sgroup *outer, const Sgroup *inner)
{
	for (int i = 0; i < inner->atom_count; i++)
	{
		if (!sgroup_has(outer, inner->atoms[i]))
			return false;
	}
	return outer->kind != SGROUP_MULTICENTRE && inner->kind != SGROUP_MULTICENTRE &&
		   (outer->atom_count > inner->atom_count || outer > inner);
}

int
sgroup_parent(const Sgroup *sgroups, int count, int child)
{
	int parent = -1;

	for (int i = 0; i < count; i++)
	{
		host_check_cancel();
		if ((parent < 0 || sgroups[i].atom_count < sgroups[parent].atom_count) &&
			encloses(&sgroups[i], &sgroups[child]))
			parent = i;
	}
	return parent;
}
