#include "net/draw/picture.h"

#include "base/hash.h"
#include "net/draw/placement.h"
#include "net/io/writing.h"

/* In pixels. */
#define EDGE_LENGTH 84
#define NODE_RADIUS 15
#define LETTER_WIDTH 7.5
#define ARROW_LENGTH 11
#define LOOP_REACH 52
#define BEND 26
#define MARGIN 8

#define WIDEST_TEXT 60 /* letters; a longer text may overflow */
#define INK "#333"

typedef struct Picture
{
	const Network *network;
	Spot *centres;
	Spot *radii;
	Spot *loop_directions;
	Spot size;
} Picture;

/* A cubic Bezier curve.  Its ends are the tips of any arrows. */
typedef struct EdgeCurve
{
	Spot points[4];
	bool has_arrow[2];
	int bundle;
	Spot label; /* its centre */
} EdgeCurve;

static const char *const label_fills[] = {"#fde3b0", "#cdebc5", "#f8cfd4", "#ddd2f0",
										  "#c5ecec", "#f4f0b0", "#e6d5c3", "#e2e2e2"};

static double
text_width(const Dictionary *dictionary, int number)
{
	int letters = 0;

	/* Characters of three bytes and more are mostly twice as wide. */
	for (const char *c = dictionary_string(dictionary, number); *c != '\0' && letters < WIDEST_TEXT;
		 c++)
		letters += ((*c & 0xc0) != 0x80) + ((*c & 0xe0) == 0xe0);
	return letters * LETTER_WIDTH;
}

static double
bundle_width(const Network *network, int bundle)
{
	double width = 0;

	for (int i = 0; i < bundle_size(network, bundle) && i < WIDEST_TEXT; i++)
		width +=
			text_width(&network->labels, bundle_label(network, bundle, i)) + (i > 0) * LETTER_WIDTH;
	return width;
}

static Spot
rim_towards(const Picture *picture, int node, Spot target)
{
	Spot direction = spot_direction(picture->centres[node], target);
	Spot radii = picture->radii[node];

	return spot_along(picture->centres[node], direction,
					  1 / spot_length((Spot){direction.x / radii.x, direction.y / radii.y}));
}

static Spot
square_to(Spot direction)
{
	return (Spot){direction.y, -direction.x};
}

static Spot
spot_on_stroke(const EdgeCurve *stroke, double t)
{
	const double weights[] = {(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t),
							  3 * t * t * (1 - t), t * t * t};
	Spot spot = {0};

	for (int i = 0; i < 4; i++)
		spot = spot_along(spot, stroke->points[i], weights[i]);
	return spot;
}

static EdgeCurve
loop_stroke(const Picture *picture, int node)
{
	Spot out = picture->loop_directions[node];
	Spot far = spot_along(rim_towards(picture, node, spot_along(picture->centres[node], out, 1)),
						  out, 0.7 * LOOP_REACH);
	Spot left = spot_along(far, square_to(out), 0.5 * LOOP_REACH);
	Spot right = spot_along(far, square_to(out), -0.5 * LOOP_REACH);
	EdgeCurve stroke = {
		.points = {rim_towards(picture, node, left), left, right,
				   rim_towards(picture, node, right)},
		.has_arrow = {false, picture->network->is_directed},
		.bundle = network_loop(picture->network, node),
	};
	double width = bundle_width(picture->network, stroke.bundle);

	stroke.label = spot_along(spot_on_stroke(&stroke, 0.5), out,
							  width > 0 ? 10 + fabs(out.x) * width * 0.43 : 0);
	return stroke;
}

/* Mutual edges are one line with two arrows, unless their labels differ. */
static bool
stroke_between(const Picture *picture, int from, int to, EdgeCurve *stroke)
{
	const Network *network = picture->network;
	int bundle = network_bundle(network, from, to);
	int back = network_bundle(network, to, from);
	Spot step = spot_minus(picture->centres[to], picture->centres[from]);
	Spot aside = square_to(spot_direction((Spot){0}, step));

	if (bundle == NO_EDGE || (bundle == back && from > to))
		return false;
	if (from == to)
	{
		*stroke = loop_stroke(picture, from);
		return true;
	}
	*stroke =
		(EdgeCurve){.has_arrow = {network->is_directed && bundle == back, network->is_directed},
					.bundle = bundle};
	for (int i = 1; i <= 2; i++)
		stroke->points[i] =
			spot_along(spot_along(picture->centres[from], step, i == 1 ? 0.45 : 0.55), aside,
					   back != NO_EDGE && back != bundle ? BEND : 0);
	stroke->points[0] = rim_towards(picture, from, stroke->points[1]);
	stroke->points[3] = rim_towards(picture, to, stroke->points[2]);

	/* Off the middle, where the diagonals of a square would share one place. */
	stroke->label = spot_on_stroke(stroke, 0.35);
	return true;
}

static void
write_spot(Output *output, char command, Spot spot)
{
	output_format(output, "%c%.1f %.1f", command, spot.x, spot.y);
}

static void
write_line(Output *output, const Picture *picture, const EdgeCurve *stroke)
{
	Spot ends[2];

	for (int end = 0; end < 2; end++)
	{
		Spot tip = stroke->points[end == 0 ? 0 : 3];
		Spot back = spot_direction(tip, stroke->points[1 + end]);

		ends[end] = spot_along(tip, back, stroke->has_arrow[end] ? ARROW_LENGTH : 0);
		if (!stroke->has_arrow[end])
			continue;
		output_string(output, "<path class=\"arrow\" fill=\"" INK "\" d=\"");
		write_spot(output, 'M', tip);
		write_spot(output, 'L', spot_along(ends[end], square_to(back), 0.4 * ARROW_LENGTH));
		write_spot(output, 'L', spot_along(ends[end], square_to(back), -0.4 * ARROW_LENGTH));
		output_string(output, "Z\"/>\n");
	}
	output_string(output, "<path class=\"edge\" fill=\"none\" stroke=\"" INK
						  "\" stroke-width=\"1.5\" d=\"");
	write_spot(output, 'M', ends[0]);
	write_spot(output, 'C', stroke->points[1]);
	write_spot(output, ' ', stroke->points[2]);
	write_spot(output, ' ', ends[1]);
	output_string(output, "\"/>\n");
}

static void
start_text(Output *output, Spot spot, bool is_label)
{
	output_format(output, "<text x=\"%.1f\" y=\"%.1f\"%s>", spot.x, spot.y + 4,
				  is_label ? " font-size=\"11\" font-style=\"italic\"" : "");
}

static void
write_edge_label(Output *output, const Picture *picture, const EdgeCurve *stroke)
{
	const Network *network = picture->network;
	double width = 0.85 * bundle_width(network, stroke->bundle) + 4;
	Spot spot = stroke->label;

	if (stroke->bundle == NO_LABEL)
		return;
	output_format(output,
				  "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"14\" fill=\"white\"/>",
				  spot.x - width / 2, spot.y - 7, width);
	start_text(output, spot, true);
	for (int i = 0; i < bundle_size(network, stroke->bundle); i++)
	{
		int label = bundle_label(network, stroke->bundle, i);

		output_string(output, i > 0 ? ", " : "");
		output_escaped(output,
					   label == NO_LABEL ? "-" : dictionary_string(&network->labels, label));
	}
	output_string(output, "</text>\n");
}

/* It follows the label's text, so that a label has one colour in all pictures. */
static const char *
fill_of(const Network *network, int label)
{
	uint64_t hash = 0;

	for (const char *c = dictionary_string(&network->labels, label); *c != '\0'; c++)
		hash = hash_chain(hash, (unsigned char) *c);
	return label == NO_LABEL ? "#d6e6f5" : label_fills[hash_reduce(hash, COUNT_OF(label_fills))];
}

static void
write_node(Output *output, const Picture *picture, int node)
{
	const Network *network = picture->network;
	int label = network_node_label(network, node);
	Spot centre = picture->centres[node];

	output_format(
		output,
		"<ellipse cx=\"%.1f\" cy=\"%.1f\" rx=\"%.1f\" ry=\"%.1f\" fill=\"%s\" stroke=\"" INK "\"/>",
		centre.x, centre.y, picture->radii[node].x, picture->radii[node].y,
		fill_of(network, label));
	start_text(output, (Spot){centre.x, centre.y - (label != NO_LABEL ? 6 : 0)}, false);
	output_escaped(output, dictionary_string(&network->names, node));
	if (label != NO_LABEL)
	{
		output_string(output, "</text>");
		start_text(output, (Spot){centre.x, centre.y + 7}, true);
		output_escaped(output, dictionary_string(&network->labels, label));
	}
	output_string(output, "</text>\n");
}

static void
write_strokes(Output *output, const Picture *picture,
			  void (*write)(Output *, const Picture *, const EdgeCurve *))
{
	int count = picture->network->node_count;
	EdgeCurve stroke;

	for (int i = 0; i < count * count; i++)
	{
		if (stroke_between(picture, i / count, i % count, &stroke))
			write(output, picture, &stroke);
	}
}

static void
write_picture(Output *output, const void *subject)
{
	const Picture *picture = subject;
	Spot size = picture->size;

	output_format(output,
				  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
				  "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\" font-size=\"12\" "
				  "text-anchor=\"middle\">\n",
				  size.x, size.y, size.x, size.y);
	output_string(output, "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
	write_strokes(output, picture, write_line);
	write_strokes(output, picture, write_edge_label);
	for (int node = 0; node < picture->network->node_count; node++)
		write_node(output, picture, node);
	output_string(output, "</svg>\n");
}

static Spot
node_radii(const Network *network, int node)
{
	int label = network_node_label(network, node);
	double width = fmax(text_width(&network->names, node), text_width(&network->labels, label));
	double height = label != NO_LABEL ? NODE_RADIUS + 6 : NODE_RADIUS;

	return (Spot){fmax(height, width / 2 + height / 2), height};
}

/* The pixels for an edge of length 1, with room for the texts of all nodes and edges. */
static double
scale_of(const Picture *picture)
{
	const Network *network = picture->network;
	double scale = EDGE_LENGTH;

	for (int a = 0; a < network->node_count; a++)
	{
		for (int b = 0; b < network->node_count; b++)
		{
			int bundle = network_bundle(network, a, b);
			Spot step = spot_minus(picture->centres[b], picture->centres[a]);
			Spot end =
				spot_minus(rim_towards(picture, a, picture->centres[b]), picture->centres[a]);
			double gap = bundle == NO_EDGE ? 8 : 36 + bundle_width(network, bundle);

			if (a != b)
				scale = fmax(scale, (2 * spot_length(end) + gap) / fmax(spot_length(step), 0.2));
		}
	}
	return scale;
}

/* Where the node's edges leave most room. */
static Spot
loop_direction(const Picture *picture, int node)
{
	Spot best = {0};
	double least = INFINITY;

	for (int turn = 0; turn < 16; turn++)
	{
		Spot direction = spot_on_circle(M_PI * (turn - 4) / 8);
		double nearness = -1;

		for (int other = 0; other < picture->network->node_count; other++)
		{
			Spot toward = spot_direction(picture->centres[node], picture->centres[other]);

			if (other != node && (network_bundle(picture->network, node, other) != NO_EDGE ||
								  network_bundle(picture->network, other, node) != NO_EDGE))
				nearness = fmax(nearness, toward.x * direction.x + toward.y * direction.y);
		}
		if (nearness < least - 1e-3)
		{
			least = nearness;
			best = direction;
		}
	}
	return best;
}

static void
cover(Spot corners[2], Spot centre, Spot radii)
{
	corners[0] =
		(Spot){fmin(corners[0].x, centre.x - radii.x), fmin(corners[0].y, centre.y - radii.y)};
	corners[1] =
		(Spot){fmax(corners[1].x, centre.x + radii.x), fmax(corners[1].y, centre.y + radii.y)};
}

static void
fit_to_page(Picture *picture)
{
	int count = picture->network->node_count;
	Spot start = count > 0 ? picture->centres[0] : (Spot){0};
	Spot corners[] = {start, start};
	EdgeCurve stroke;

	for (int i = 0; i < count * count; i++)
	{
		cover(corners, picture->centres[i / count], picture->radii[i / count]);
		if (stroke_between(picture, i / count, i % count, &stroke))
			cover(corners, stroke.label,
				  (Spot){bundle_width(picture->network, stroke.bundle) / 2 + 14, 14});
	}
	corners[0] = spot_minus(corners[0], (Spot){MARGIN, MARGIN});
	picture->size = spot_minus(corners[1], spot_minus(corners[0], (Spot){MARGIN, MARGIN}));
	for (int node = 0; node < count; node++)
		picture->centres[node] = spot_minus(picture->centres[node], corners[0]);
}

static Picture
compose(const Network *network, Arena *arena)
{
	Picture picture = {
		.network = network,
		.centres = place_nodes(network, arena),
		.radii = ARENA_ARRAY(arena, Spot, network->node_count),
		.loop_directions = ARENA_ARRAY(arena, Spot, network->node_count),
	};
	double scale;

	for (int node = 0; node < network->node_count; node++)
	{
		picture.radii[node] = node_radii(network, node);
		picture.loop_directions[node] = loop_direction(&picture, node);
	}
	scale = scale_of(&picture);
	for (int node = 0; node < network->node_count; node++)
		picture.centres[node] = spot_along((Spot){0}, picture.centres[node], scale);
	fit_to_page(&picture);
	return picture;
}

char *
network_to_svg(const Network *network, Problem *problem)
{
	StackArena stack;
	Picture picture;
	char *svg;

	if (network->node_count > PICTURE_MAX_NODES)
	{
		problem_report(problem, PROBLEM_TOO_LARGE,
					   "A picture may have at most %d nodes, and the network has %d.",
					   PICTURE_MAX_NODES, network->node_count);
		problem_hint(problem, "Graphviz draws larger ones from the network's text.");
		return NULL;
	}
	picture = compose(network, arena_on_stack(&stack));
	svg = write_text(write_picture, &picture, true, problem);
	arena_release(&stack.arena);
	return svg;
}
