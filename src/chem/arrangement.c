/* The shapes.  A permutation is a string that says, for each place, where its ligand comes from. */
#include "chem/arrangement.h"

#include <string.h>

#define ORDER_SIZE (MAX_PLACES + 1) /* with the space after it */

typedef struct ShapeTable
{
	int place_count;
	int fewest_alike; /* that leave only one isomer */
	const char *mirror;
	const char *rotations;
	const char *isomers; /* as OpenSMILES defines @AL, @SP, @TB, @OH and @TH */
} ShapeTable;

static const ShapeTable shapes[] = {
	[SHAPE_AXIS] = {4, 2, "102345", "012345 103245 230145 321045 ", "012345 102345 "},
	[SHAPE_SQUARE] = {4, 3, "012345", "012345 032145 103245 123045 210345 230145 301245 321045 ",
					  "012345 021345 013245 "},
	[SHAPE_BIPYRAMID] = {5, 5, "013245", "012345 023145 031245 413205 421305 432105 ",
						 "012345 013245 012435 014235 013425 014325 023415 024315 102345 102435 "
						 "103245 104235 103425 104325 201345 201435 301245 302145 204135 203145 "},
	[SHAPE_OCTAHEDRON] = {6, 5, "014325",
						  "012345 023415 034125 041235 104523 120453 145203 152043 201534 215304 "
						  "230154 253014 302541 325401 340251 354021 403512 410352 435102 451032 "
						  "514320 521430 532140 543210 ",
						  "012345 014325 012354 012435 012534 012453 012543 013245 013254 014235 "
						  "015234 014253 015243 013425 013524 015324 014523 015423 013452 013542 "
						  "014352 015342 014532 015432 023451 023541 024351 025341 024531 025431 "},
	[SHAPE_TETRAHEDRON] = {4, 2, "102345",
						   "012345 023145 031245 103245 120345 132045 201345 213045 230145 302145 "
						   "310245 321045 ",
						   "012345 102345 "},
};

const char *const shape_names[SHAPE_TETRAHEDRON + 1] = {"AL", "SP", "TB", "OH", "TH"};

Arrangement
arrangement_empty(StereoShape shape, int first_end, int second_end)
{
	Arrangement arrangement = {shape, {first_end, second_end}};

	for (int place = 0; place < MAX_PLACES; place++)
		arrangement.ligands[place] = LIGAND_LONE_PAIR;
	return arrangement;
}

int
shape_place_count(StereoShape shape)
{
	return shapes[shape].place_count;
}

int
shape_rotation_count(StereoShape shape)
{
	return (int) strlen(shapes[shape].rotations) / ORDER_SIZE;
}

int
shape_isomer_count(StereoShape shape)
{
	return (int) strlen(shapes[shape].isomers) / ORDER_SIZE;
}

static Arrangement
permuted(const Arrangement *arrangement, const char *orders, size_t number)
{
	const char *sources = orders + number * ORDER_SIZE;
	Arrangement result = {arrangement->shape,
						  {arrangement_bearer(arrangement, sources[0] - '0'),
						   arrangement_bearer(arrangement, sources[2] - '0')}};

	for (int place = 0; place < MAX_PLACES; place++)
		result.ligands[place] = arrangement->ligands[sources[place] - '0'];
	return result;
}

Arrangement
arrangement_rotated(const Arrangement *arrangement, int rotation)
{
	return permuted(arrangement, shapes[arrangement->shape].rotations, rotation);
}

Arrangement
arrangement_mirrored(const Arrangement *arrangement)
{
	return permuted(arrangement, shapes[arrangement->shape].mirror, 0);
}

Arrangement
arrangement_isomer(const Arrangement *written, int isomer)
{
	return permuted(written, shapes[written->shape].isomers, isomer);
}

Arrangement
arrangement_renumbered(const Arrangement *arrangement, const int *numbers)
{
	Arrangement result = {arrangement->shape,
						  {numbers[arrangement->ends[0]], numbers[arrangement->ends[1]]}};

	for (int place = 0; place < MAX_PLACES; place++)
	{
		int ligand = arrangement->ligands[place];

		result.ligands[place] = ligand_is_atom(ligand) ? numbers[ligand] : ligand;
	}
	return result;
}

static int
compare_lists(const int *a, const int *b, int count)
{
	for (int i = 0; i < count; i++)
	{
		if (a[i] != b[i])
			return a[i] < b[i] ? -1 : 1;
	}
	return 0;
}

int
arrangement_compare(const void *a, const void *b)
{
	const Arrangement *x = a;
	const Arrangement *y = b;
	int order = compare_lists(x->ends, y->ends, 2);

	if (order == 0)
		order = x->shape - y->shape;
	return order != 0 ? order : compare_lists(x->ligands, y->ligands, MAX_PLACES);
}

Arrangement
arrangement_normal_form(const Arrangement *arrangement)
{
	Arrangement least = *arrangement;

	for (int i = shape_rotation_count(arrangement->shape) - 1; i > 0; i--)
	{
		Arrangement rotated = arrangement_rotated(arrangement, i);

		if (arrangement_compare(&rotated, &least) < 0)
			least = rotated;
	}
	return least;
}

bool
arrangements_agree(const Arrangement *a, const Arrangement *b)
{
	Arrangement x = arrangement_normal_form(a);
	Arrangement y = arrangement_normal_form(b);

	return arrangement_compare(&x, &y) == 0;
}

int
arrangement_most_alike(const Arrangement *arrangement)
{
	int most = 0;

	for (int place = 0; place < shape_place_count(arrangement->shape); place++)
	{
		int alike = 0;

		for (int other = arrangement->shape == SHAPE_AXIS ? place & 2 : 0; other <= place; other++)
			alike += arrangement->ligands[other] == arrangement->ligands[place];
		most = MAX_OF(most, alike);
	}
	return most;
}

bool
arrangement_is_symmetric(const Arrangement *arrangement)
{
	return arrangement_most_alike(arrangement) >= shapes[arrangement->shape].fewest_alike;
}
