/* docs/formats.md describes the list. */
#include "chem/annex.h"

#include <stdlib.h>

static void
put(Annex *annex, Arena *arena, int number)
{
	*ARENA_PUSH(arena, annex->units, annex->count, annex->capacity) = (uint16_t) number;
}

static void
put_arrangements(Annex *annex, const Draft *draft, const int *numbers)
{
	int count = draft->arrangement_count;
	Arrangement *list = ARENA_ARRAY(draft->arena, Arrangement, count + 1);

	for (int i = 0; i < count; i++)
	{
		list[i] = arrangement_renumbered(&draft->arrangements[i], numbers);
		list[i] = arrangement_normal_form(&list[i]);
	}
	qsort(list, count, sizeof(Arrangement), arrangement_compare);
	put(annex, draft->arena, count);
	for (int i = 0; i < count; i++)
	{
		put(annex, draft->arena, list[i].shape);
		put(annex, draft->arena, list[i].ends[0]);
		put(annex, draft->arena, list[i].ends[1]);
		for (int place = 0; place < shape_place_count(list[i].shape); place++)
			put(annex, draft->arena, list[i].ligands[place]);
	}
}

static void
put_sgroups(Annex *annex, const Draft *draft, const int *numbers)
{
	Arena *arena = draft->arena;
	Sgroup *list = ARENA_ARRAY(arena, Sgroup, draft->sgroup_count + 1);

	for (int i = 0; i < draft->sgroup_count; i++)
		list[i] = sgroup_renumbered(&draft->sgroups[i], numbers, arena);
	qsort(list, draft->sgroup_count, sizeof(Sgroup), sgroup_compare);
	put(annex, arena, draft->sgroup_count);
	for (const Sgroup *sgroup = list; sgroup < list + draft->sgroup_count; sgroup++)
	{
		put(annex, arena, sgroup->kind);
		put(annex, arena, sgroup->linkage);
		put(annex, arena, sgroup->anchor);
		put(annex, arena, (int) strlen(sgroup->label));
		for (const char *c = sgroup->label; *c != '\0'; c++)
			put(annex, arena, *c);
		put(annex, arena, sgroup->atom_count);
		for (int i = 0; i < sgroup->atom_count; i++)
			put(annex, arena, sgroup->atoms[i]);
	}
}

Annex
annex_of_draft(const Draft *draft, const int *numbers)
{
	Annex annex = {0};

	put_arrangements(&annex, draft, numbers);
	put_sgroups(&annex, draft, numbers);
	if (annex.count % 2 != 0)
		put(&annex, draft->arena, 0);
	return annex;
}

static const uint16_t *
take_arrangement(const uint16_t *next, Arrangement *arrangement)
{
	*arrangement = arrangement_empty((StereoShape) next[0], next[1], next[2]);
	next += 3;
	for (int place = 0; place < shape_place_count(arrangement->shape); place++, next++)
		arrangement->ligands[place] =
			*next < MAX_ATOMS ? *next : LIGAND_LONE_PAIR - (UINT16_MAX - *next);
	return next;
}

static const uint16_t *
take_sgroup(const uint16_t *next, Arena *arena, Sgroup *sgroup)
{
	int length = next[3];
	char *label = ARENA_ZEROS(arena, char, length + 1);

	*sgroup = (Sgroup){next[0], next[1], next[2] < MAX_ATOMS ? next[2] : NO_ANCHOR, label};
	next += 4;
	for (int i = 0; i < length; i++)
		label[i] = (char) *next++;
	sgroup->atom_count = *next++;
	sgroup->atoms = ARENA_ARRAY(arena, int, sgroup->atom_count);
	for (int i = 0; i < sgroup->atom_count; i++)
		sgroup->atoms[i] = *next++;
	return next;
}

void
annex_unpack(const uint16_t *units, Draft *draft)
{
	const uint16_t *next = units;

	draft->arrangement_capacity = draft->arrangement_count = *next++;
	draft->arrangements = ARENA_ARRAY(draft->arena, Arrangement, draft->arrangement_count);
	for (int i = 0; i < draft->arrangement_count; i++)
		next = take_arrangement(next, &draft->arrangements[i]);
	draft->sgroup_capacity = draft->sgroup_count = *next++;
	draft->sgroups = ARENA_ARRAY(draft->arena, Sgroup, draft->sgroup_count);
	for (int i = 0; i < draft->sgroup_count; i++)
		next = take_sgroup(next, draft->arena, &draft->sgroups[i]);
}
