/*
 * A centre's shape is told by its pairs of opposite ligands, as in RDKit: three pairs of six make
 * an octahedron, one pair of five a bipyramid, and so on.  In a flat drawing the wedged ligands are
 * first lifted out of the plane, so a wedge is opposite a hash.
 *
 * An axis has the sign of the torsion between its ends.  Any conformer of a biaryl is twisted, so
 * even in 3D it takes a wedge at one of its atoms to say that the twist is meant.  An allene needs
 * none.  RDKit also writes such wedges without coordinates, for a drawing in which the axis points
 * up from its first atom and both lowest-numbered substituents stand on the left.
 */
#include "chem/perceive/drawn_arrangements.h"

#include "chem/perceive/arrangements.h"
#include "chem/perceive/valence.h"

#define OPPOSITE_COSINE (-0.9)
#define WIDEST_RIGHT_ANGLE_COSINE (-0.17) /* 100 degrees */
#define LEAST_VOLUME 0.03				  /* spanned by three vectors of about unit length */

typedef struct Coordination
{
	int count;
	int ligands[MAX_PLACES];
	Point directions[MAX_PLACES];
	int opposites[MAX_PLACES]; /* or -1 */
	int pair_count;
} Coordination;

static Point
unit(Point vector)
{
	return point_direction((Point){0}, vector);
}

Point
drawn_direction(const StereoDrawing *drawing, int dimensions, int atom, const Link *link)
{
	Point direction = point_direction(drawing->points[atom], drawing->points[link->node]);

	if (dimensions == 2)
		direction.z = drawing_lift(drawing, link->edge, atom);
	return unit(direction);
}

static int
count_wedges(const Draft *draft, const StereoDrawing *drawing, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += drawing_lift(drawing, link->edge, atom) != 0;
	return count;
}

static bool
has_wavy_bond(const Draft *draft, const StereoDrawing *drawing, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (drawing->bonds[link->edge].mark == MARK_WAVY && drawing->bonds[link->edge].tip == atom)
			return true;
	}
	return false;
}

/* False if some ligand is opposite two. */
static bool
survey_ligands(const Draft *draft, const StereoDrawing *drawing, int dimensions, int atom,
			   Coordination *sphere)
{
	*sphere = (Coordination){0};
	for_each_link (link, &draft->graph, atom)
	{
		int i = sphere->count++;

		sphere->ligands[i] = link->node;
		sphere->directions[i] = drawn_direction(drawing, dimensions, atom, link);
		sphere->opposites[i] = -1;
		for (int j = 0; j < i; j++)
		{
			if (point_dot(sphere->directions[i], sphere->directions[j]) >= OPPOSITE_COSINE)
				continue;
			if (sphere->opposites[i] >= 0 || sphere->opposites[j] >= 0)
				return false;
			sphere->opposites[i] = j;
			sphere->opposites[j] = i;
			sphere->pair_count++;
		}
	}
	return true;
}

/* Lists the ligands by place, an opposite pair first.  -1 is an empty place. */
static void
choose_places(const Coordination *sphere, StereoShape shape, int *places)
{
	static const int opposite_places[][3] = {
		[SHAPE_SQUARE] = {2, 3}, [SHAPE_BIPYRAMID] = {4}, [SHAPE_OCTAHEDRON] = {5, 3, 4}};
	int first = 0;
	int taken = 0;

	while (sphere->opposites[first] < 0)
		first++;
	for (int place = 0; place < MAX_PLACES; place++)
		places[place] = -1;
	for (int step = 0, place = 0; step < sphere->count; step++)
	{
		int i = (first + step) % sphere->count;

		if (taken >> i & 1)
			continue;
		if (sphere->opposites[i] >= 0)
		{
			places[opposite_places[shape][place]] = sphere->opposites[i];
			taken |= 1 << sphere->opposites[i];
		}
		places[place++] = i;
	}
}

/* SHAPE_TETRAHEDRON if none of the others fits. */
static StereoShape
fitting_shape(const Coordination *sphere)
{
	int unpaired = sphere->count - 2 * sphere->pair_count;
	int places[MAX_PLACES];

	if (sphere->pair_count == 0 || unpaired > (sphere->pair_count == 1 ? 3 : 1))
		return SHAPE_TETRAHEDRON;
	if (sphere->count > 4)
		return sphere->pair_count == 1 ? SHAPE_BIPYRAMID : SHAPE_OCTAHEDRON;
	if (unpaired < 2)
		return SHAPE_SQUARE;
	choose_places(sphere, SHAPE_BIPYRAMID, places);
	return point_dot(sphere->directions[places[1]], sphere->directions[places[2]]) >
				   WIDEST_RIGHT_ANGLE_COSINE
			   ? SHAPE_OCTAHEDRON
			   : SHAPE_BIPYRAMID;
}

/* Every ligand counts, so that a distorted shape reads the same in any order of its atoms. */
static double
signed_volume(const Coordination *sphere, StereoShape shape, const int *places)
{
	Point at[MAX_PLACES];

	for (int place = 0; place < MAX_PLACES; place++)
		at[place] = places[place] < 0 ? (Point){0} : sphere->directions[places[place]];
	if (shape == SHAPE_BIPYRAMID)
		return point_dot(point_minus(at[0], at[4]),
						 point_cross(point_minus(at[1], at[3]), point_minus(at[2], at[3])));
	return point_dot(point_minus(at[0], at[5]),
					 point_cross(point_minus(at[1], at[3]), point_minus(at[2], at[4])));
}

/* Fewer wedges at four bonds show a tetrahedron, and none at all show no stereo. */
static bool
may_show_shape(const Draft *draft, const StereoDrawing *drawing, int dimensions, int atom)
{
	int degree = graph_degree(&draft->graph, atom);

	if (draft->atoms[atom].element < PHOSPHORUS || degree < 3 || degree > MAX_PLACES ||
		dimensions == 0 || has_wavy_bond(draft, drawing, atom))
		return false;
	return dimensions == 3 || count_wedges(draft, drawing, atom) >= (degree > 4 ? 1 : 4);
}

static bool
read_centre(const Draft *draft, const StereoDrawing *drawing, int dimensions, int atom,
			Arrangement *centre)
{
	Coordination sphere;
	int places[MAX_PLACES];
	double volume;

	if (!may_show_shape(draft, drawing, dimensions, atom) ||
		!survey_ligands(draft, drawing, dimensions, atom, &sphere))
		return false;
	*centre = arrangement_empty(fitting_shape(&sphere), atom, atom);
	if (centre->shape == SHAPE_TETRAHEDRON)
		return false;
	choose_places(&sphere, centre->shape, places);
	for (int place = 0; place < MAX_PLACES; place++)
		centre->ligands[place] =
			places[place] < 0 ? LIGAND_LONE_PAIR : sphere.ligands[places[place]];
	if (centre->shape == SHAPE_SQUARE)
		return true;
	volume = signed_volume(&sphere, centre->shape, places);
	if (volume < 0)
		*centre = arrangement_mirrored(centre);
	return fabs(volume) > LEAST_VOLUME;
}

/* A wedge that ends at a possible centre was more likely drawn the wrong way round. */
static int
lift_at_axis(const Draft *draft, const StereoDrawing *drawing, int end, const Link *link)
{
	BondKind kind = (BondKind) draft->bonds[link->edge].kind;
	int lift = drawing_lift(drawing, link->edge, end);

	if (lift == 0 || (kind != BOND_SINGLE && kind != BOND_AROMATIC))
		return 0;
	if (drawing->points != NULL && graph_degree(&draft->graph, link->node) >= 3 &&
		draft->atoms[link->node].element == CARBON && !draft_is_unsaturated(draft, link->node))
		return 0;
	return lift;
}

/* The way from the axis to the first substituent of one end.  Counts the wedges there. */
static Point
side_of_axis(const Draft *draft, const StereoDrawing *drawing, int dimensions, Point along,
			 const Arrangement *axis, size_t end, int *wedges)
{
	int atom = axis->ends[end];
	Point side = {.x = dimensions == 0 ? -1 : 0};
	int earlier_wedges = *wedges;
	int lift = 0;

	for_each_link (link, &draft->graph, atom)
	{
		int sign =
			(link->node == axis->ligands[2 * end]) - (link->node == axis->ligands[2 * end + 1]);
		int own_lift = sign * lift_at_axis(draft, drawing, atom, link);

		lift += own_lift;
		*wedges += own_lift != 0;
		if (dimensions != 0)
			side = point_along(side, drawn_direction(drawing, 3, atom, link), sign);
	}

	/* Two wedges that raise both substituents contradict each other. */
	if (dimensions != 3 && lift == 0 && *wedges > earlier_wedges)
		return (Point){0};
	side = point_along(side, along, -point_dot(side, along));
	side = point_length(side) > LEAST_VOLUME ? unit(side) : (Point){0};
	if (dimensions != 3)
		side.z = (lift > 0) - (lift < 0);
	return side;
}

static bool
read_axis(const Draft *draft, const StereoDrawing *drawing, int dimensions, const int ends[2],
		  const int bonds[2], Arrangement *axis)
{
	bool is_allene = bonds[0] != bonds[1];
	Point along = {.y = 1};
	Point sides[2];
	int wedges = 0;
	double twist;

	for (int end = 0; end < 2; end++)
	{
		int degree = graph_degree(&draft->graph, ends[end]);

		if (degree < 2 || degree > 3 || has_wavy_bond(draft, drawing, ends[end]))
			return false;
	}
	if (dimensions != 0)
		along = point_direction(drawing->points[ends[0]], drawing->points[ends[1]]);
	else if (is_allene || drawing->points != NULL)
		return false;
	*axis = axis_between(&draft->graph, ends, bonds);
	for (int end = 0; end < 2; end++)
		sides[end] = side_of_axis(draft, drawing, dimensions, along, axis, end, &wedges);
	twist = point_dot(along, point_cross(sides[0], sides[1]));
	if (twist < 0)
		*axis = arrangement_mirrored(axis);
	return fabs(twist) > LEAST_VOLUME && (wedges > 0 || is_allene);
}

/* Finds the axis that starts at an atom with one of its bonds, if the atom is its lower end. */
static bool
find_axis(const Draft *draft, int atom, const Link *link, int ends[2], int bonds[2])
{
	Link last = *link;
	int length = 0;

	if (draft->bonds[link->edge].kind == BOND_DOUBLE && !draft_is_cumulated(draft, atom))
		last = end_of_cumulene(draft, *link, &length);
	ends[0] = atom;
	ends[1] = last.node;
	bonds[0] = link->edge;
	bonds[1] = last.edge;
	return atom < last.node &&
		   (length > 0 ? length % 2 == 0 : can_be_atropisomer_bond(draft, link->edge));
}

/* The atoms that may start one; NULL if a flat drawing has none, as most do. */
static bool *
find_suspects(const Draft *draft, const StereoDrawing *drawing, int dimensions)
{
	const Graph *graph = &draft->graph;
	bool *suspects = NULL;

	if (dimensions == 3)
		return arena_fill(draft->arena, graph->node_count, true);
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		int tip = drawing->bonds[bond].tip;

		if (drawing->bonds[bond].mark == MARK_NONE ||
			(draft->atoms[tip].element == CARBON && !draft_is_unsaturated(draft, tip)))
			continue;
		if (suspects == NULL)
			suspects = ARENA_ZEROS(draft->arena, bool, graph->node_count);
		suspects[tip] = true;
		for_each_link (link, graph, tip)
		{
			int length = 0;

			suspects[link->node] = true;
			if (draft->bonds[link->edge].kind == BOND_DOUBLE)
				suspects[end_of_cumulene(draft, *link, &length).node] = true;
		}
	}
	return suspects;
}

void
drawing_read_arrangements(Draft *draft, const StereoDrawing *drawing, int dimensions)
{
	const bool *suspects = find_suspects(draft, drawing, dimensions);
	Arrangement found;
	int ends[2];
	int bonds[2];

	for (int atom = 0; suspects != NULL && atom < draft->graph.node_count; atom++)
	{
		if (!suspects[atom] || graph_degree(&draft->graph, atom) < 2)
			continue;
		if (read_centre(draft, drawing, dimensions, atom, &found))
			offer_arrangement(draft, found);
		for_each_link (link, &draft->graph, atom)
		{
			if (graph_degree(&draft->graph, atom) <= 3 &&
				find_axis(draft, atom, link, ends, bonds) &&
				read_axis(draft, drawing, dimensions, ends, bonds, &found))
				offer_arrangement(draft, found);
		}
	}
}

bool
drawing_shows(const Draft *draft, const StereoDrawing *drawing, int dimensions,
			  const Arrangement *arrangement)
{
	int ends[] = {MIN_OF(arrangement->ends[0], arrangement->ends[1]),
				  MAX_OF(arrangement->ends[0], arrangement->ends[1])};
	Arrangement wanted = *arrangement;
	Arrangement shown;
	int bonds[2];

	/* A drawing shows only where the atoms are, which is enough if all else is of one kind. */
	for (int place = 0; place < MAX_PLACES; place++)
		wanted.ligands[place] += wanted.ligands[place] == LIGAND_HYDROGEN;
	if (wanted.shape == SHAPE_AXIS ? !(find_axis_bonds(draft, ends, bonds) &&
									   read_axis(draft, drawing, dimensions, ends, bonds, &shown))
								   : !read_centre(draft, drawing, dimensions, ends[0], &shown))
		return false;
	return arrangements_agree(&wanted, &shown);
}
