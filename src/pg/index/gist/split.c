/*
 * Splits a GiST page into two groups of similar keys, so that their unions stay sparse.
 *
 * Two keys that differ in many bits are the seeds.  The others join, one at a time, the side to
 * whose union they add fewer bits.  With seeds 1100 and 0011, the key 1000 adds nothing to the
 * first and a bit to the second.  Keys that are not alike cannot be united, and are parted first.
 */
#include "pg/index/gist/key.h"

#include "base/popcount.h"

PG_FUNCTION_INFO_V1(motif_gist_picksplit);

/* Each side gets at least this share of the keys. */
#define LEAST_SHARE 0.35

typedef struct SplitSide
{
	uint8_t *bits; /* the union so far */
	int count;
} SplitSide;

static int
distance(Key a, Key b)
{
	Overlap overlap = count_overlap(a.bits, b.bits, a.size);

	return overlap.first + overlap.second - 2 * overlap.common;
}

static int
farthest_from(const Key *keys, int count, int from)
{
	int farthest = from == 0 ? 1 : 0;
	int most = -1;

	for (int i = 0; i < count; i++)
	{
		int apart = i == from ? -1 : distance(keys[from], keys[i]);

		if (apart > most)
		{
			most = apart;
			farthest = i;
		}
	}
	return farthest;
}

/* Guttman's quadratic split: the key that cares most about its side goes first. */
static void
grow_sides(const Key *keys, int count, int *side_of)
{
	int size = keys[0].size;
	int most = count - Max(1, (int) (count * LEAST_SHARE));
	SplitSide sides[2] = {{palloc0(size), 0}, {palloc0(size), 0}};
	int(*costs)[2] = palloc0(sizeof(*costs) * count);
	int first_seed = farthest_from(keys, count, 0);
	int seeds[2] = {first_seed, farthest_from(keys, count, first_seed)};

	for (int placed = 0; placed < count; placed++)
	{
		int next = placed < 2 ? seeds[placed] : -1;
		int side = placed;

		for (int i = 0; placed >= 2 && i < count; i++)
		{
			if (side_of[i] < 0 &&
				(next < 0 || abs(costs[i][0] - costs[i][1]) > abs(costs[next][0] - costs[next][1])))
				next = i;
		}
		if (placed >= 2)
			side = costs[next][0] != costs[next][1] ? costs[next][1] < costs[next][0]
													: sides[1].count < sides[0].count;
		if (sides[side].count == most)
			side = 1 - side;
		side_of[next] = side;
		sides[side].count++;
		bits_unite(sides[side].bits, keys[next].bits, size);
		for (int i = 0; i < count; i++)
		{
			if (side_of[i] < 0)
				costs[i][side] = count_new_bits(sides[side].bits, keys[i].bits, size);
		}
	}
}

static Datum
collect_side(const Key *keys, int count, const int *side_of, int side, OffsetNumber **offsets,
			 int *member_count)
{
	Key *members = palloc(sizeof(Key) * count);

	*offsets = palloc(sizeof(OffsetNumber) * (count + 1));
	*member_count = 0;
	for (int i = 0; i < count; i++)
	{
		if (side_of[i] != side)
			continue;
		members[*member_count] = keys[i];
		(*offsets)[(*member_count)++] = FirstOffsetNumber + i;
	}
	return keys_unite(members, *member_count);
}

Datum
motif_gist_picksplit(PG_FUNCTION_ARGS)
{
	const GistEntryVector *entries = (GistEntryVector *) PG_GETARG_POINTER(0);
	GIST_SPLITVEC *split = (GIST_SPLITVEC *) PG_GETARG_POINTER(1);
	int count = entries->n - FirstOffsetNumber;
	Key *keys = palloc(sizeof(Key) * count);
	int *side_of = palloc(sizeof(int) * count);
	bool all_alike = true;

	for (int i = 0; i < count; i++)
	{
		keys[i] = key_view(entries->vector[FirstOffsetNumber + i].key);
		side_of[i] = !keys_are_alike(keys[0], keys[i]);
		all_alike &= side_of[i] == 0;
	}
	if (all_alike)
	{
		memset(side_of, 0xff, sizeof(int) * count);
		grow_sides(keys, count, side_of);
	}
	split->spl_ldatum = collect_side(keys, count, side_of, 0, &split->spl_left, &split->spl_nleft);
	split->spl_rdatum =
		collect_side(keys, count, side_of, 1, &split->spl_right, &split->spl_nright);
	PG_RETURN_POINTER(split);
}
