/*
 * The products are laid out first.  Each reactant is then aligned with the product that takes most
 * of its atoms, so that the eye finds them again across the arrow.
 */
#include "picture/scheme.h"

#include "picture/pattern_figure.h"
#include "picture/scheme_centre.h"

#define AGENT_SCALE 0.75
#define FEWEST_ALIGNED_ATOMS 3

/* In pixels. */
#define GAP 16.0
#define PLUS_SIZE 11.0
#define SHORTEST_ARROW 64.0
#define ARROW_HEAD_WIDTH 7.0
#define AGENT_ROW_WIDTH 200.0
#define AGENT_ROW_GAP 10.0

typedef struct SchemeLayout
{
	Scene *scene;
	SchemeMolecule *molecules; /* in the order of their roles */
	int count;
	double right; /* where the next item starts */
} SchemeLayout;

static Alignment
alignment_with(const SchemeMolecule *molecule, const SchemeMolecule *product, Arena *arena)
{
	Alignment alignment = {0, ARENA_ARRAY(arena, int, molecule->atom_count),
						   ARENA_ARRAY(arena, Point, molecule->atom_count)};

	host_check_cancel();
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		for (int image = 0; molecule->maps[atom] != 0 && image < product->atom_count; image++)
		{
			if (product->maps[image] != molecule->maps[atom])
				continue;
			alignment.atoms[alignment.count] = atom;
			alignment.places[alignment.count++] = product->figure.depiction.points[image];
			break;
		}
	}
	return alignment;
}

static Alignment
choose_alignment(const SchemeLayout *scheme, const SchemeMolecule *molecule)
{
	Arena *arena = scheme->scene->arena;
	Alignment best = {.aspect = USUAL_ASPECT};

	for (int i = 0; molecule->role == ROLE_REACTANT && i < scheme->count; i++)
	{
		Arena mark = *arena;
		Alignment tried;

		if (scheme->molecules[i].role != ROLE_PRODUCT)
			continue;
		tried = alignment_with(molecule, &scheme->molecules[i], arena);
		if (tried.count >= FEWEST_ALIGNED_ATOMS && tried.count > best.count)
			best = tried;
		else
			arena_rewind(arena, &mark);
	}
	return best;
}

static void
add_in_line(SchemeLayout *scheme, SceneItem item)
{
	item.centre.x = scheme->right + item.size.x / 2;
	scheme->right += item.size.x + GAP;
	scene_add(scheme->scene, item);
}

static void
add_side(SchemeLayout *scheme, ReactionRole role)
{
	for (int i = 0, added = 0; i < scheme->count; i++)
	{
		if (scheme->molecules[i].role != role)
			continue;
		if (added++ > 0)
			add_in_line(scheme, (SceneItem){ITEM_PLUS, {PLUS_SIZE, PLUS_SIZE}});
		add_in_line(scheme, figure_item(&scheme->molecules[i].figure, 1));
	}
}

/* Sets some items side by side about x = 0, above "*bottom", and moves that up.  Says how many. */
static int
fill_agent_row(SceneItem *items, int available, double *bottom, double *widest)
{
	Point size = {-GAP, 0};
	int count = 0;

	for (; count < available && (count == 0 || size.x + items[count].size.x < AGENT_ROW_WIDTH);
		 count++)
	{
		items[count].centre.x = size.x + GAP + items[count].size.x / 2;
		size = (Point){size.x + GAP + items[count].size.x, fmax(size.y, items[count].size.y)};
	}
	for (int i = 0; i < count; i++)
		items[i].centre = (Point){items[i].centre.x - size.x / 2, *bottom - size.y / 2};
	*bottom -= size.y + AGENT_ROW_GAP;
	*widest = fmax(*widest, size.x);
	return count;
}

static void
add_arrow(SchemeLayout *scheme)
{
	Scene *scene = scheme->scene;
	int first = scene->item_count;
	double bottom = -AGENT_ROW_GAP;
	double widest = 0;
	double length;

	for (int i = 0; i < scheme->count; i++)
	{
		if (scheme->molecules[i].role == ROLE_AGENT)
			scene_add(scene, figure_item(&scheme->molecules[i].figure, AGENT_SCALE));
	}
	for (int done = first; done < scene->item_count;)
		done += fill_agent_row(scene->items + done, scene->item_count - done, &bottom, &widest);
	length = fmax(SHORTEST_ARROW, widest + GAP);
	for (int i = first; i < scene->item_count; i++)
		scene->items[i].centre.x += scheme->right + length / 2;
	add_in_line(scheme, (SceneItem){ITEM_ARROW, {length, ARROW_HEAD_WIDTH}});
}

static void
note_maps(SchemeMolecule *molecule, Arena *arena)
{
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		TextBuffer note = {arena};

		if (molecule->maps[atom] == 0)
			continue;
		text_add_format(&note, ":%d", molecule->maps[atom]);
		figure_add_note(&molecule->figure, atom, text_finish(&note));
	}
}

static void
finish_scheme(SchemeLayout *scheme, SchemeOptions options)
{
	if (options.highlights_centre)
		highlight_centre(scheme->molecules, scheme->count, scheme->scene->arena);
	for (int i = 0; options.shows_maps && i < scheme->count; i++)
		note_maps(&scheme->molecules[i], scheme->scene->arena);
	add_side(scheme, ROLE_REACTANT);
	add_arrow(scheme);
	add_side(scheme, ROLE_PRODUCT);
}

bool
scene_of_reaction(const Reaction *reaction, SchemeOptions options, Problem *problem, Scene *scene)
{
	Arena *arena = scene->arena;
	SchemeLayout scheme = {scene, ARENA_ZEROS(arena, SchemeMolecule, reaction->count),
						   reaction->count};

	for (int i = reaction->count - 1; i >= 0; i--)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		SchemeMolecule *molecule = &scheme.molecules[i];
		Alignment alignment;

		*molecule = (SchemeMolecule){.role = reaction_role_of(reaction, i),
									 .atom_count = member.molecule.atom_count,
									 .maps = reaction_maps(&member, arena),
									 .compared = molecule_unpack(&member.molecule, arena)};
		alignment = choose_alignment(&scheme, molecule);
		if (!figure_of_molecule(&member.molecule, &alignment, arena, problem, &molecule->figure))
			return problem_in_molecule(problem, molecule->role,
									   i - reaction_role_start(reaction, molecule->role));
	}
	finish_scheme(&scheme, options);
	return true;
}

/* One side may ask for hydrogens or stereo of which the other says nothing, and that is no change.
 */
static bool
add_pattern(SchemeLayout *scheme, SchemeMolecule *molecule, const Pattern *pattern,
			Recursions recursions, Problem *problem)
{
	const PatternPart *part = pattern_whole(pattern);
	Alignment alignment;

	molecule->atom_count = part->graph.node_count + part->pendant_count;
	molecule->maps = ARENA_ZEROS(scheme->scene->arena, int, molecule->atom_count);
	for (int atom = 0; atom < part->graph.node_count; atom++)
		molecule->maps[atom] = part->atoms[atom].label;
	alignment = choose_alignment(scheme, molecule);
	if (!figure_of_pattern(pattern, recursions, &alignment, scheme->scene, problem,
						   &molecule->figure))
		return false;
	molecule->compared = draft_copy(&molecule->figure.depiction.draft);
	for (int atom = 0; atom < molecule->atom_count; atom++)
		molecule->compared.atoms[atom] = (Atom){.charge = molecule->compared.atoms[atom].charge};
	return true;
}

bool
scene_of_transform(const Transform *transform, SchemeOptions options, Problem *problem,
				   Scene *scene)
{
	Recursions recursions = find_recursions(transform->smarts, scene->arena);
	SchemeLayout scheme = {scene};
	int unused = recursions.count;

	for (int role = 0; role < REACTION_ROLES; role++)
		scheme.count += transform->counts[role];
	scheme.molecules = ARENA_ZEROS(scene->arena, SchemeMolecule, scheme.count);
	for (int role = ROLE_PRODUCT, next = scheme.count; role >= 0; role--)
	{
		for (int i = transform->counts[role] - 1; i >= 0; i--)
		{
			const Pattern *pattern = &transform->molecules[role][i].pattern;
			int count = MIN_OF(pattern->part_count - 1, unused);
			Recursions own = {recursions.texts + (unused -= count), count};

			scheme.molecules[--next].role = (ReactionRole) role;
			if (!add_pattern(&scheme, &scheme.molecules[next], pattern, own, problem))
				return problem_in_molecule(problem, (ReactionRole) role, i);
		}
	}
	finish_scheme(&scheme, options);
	return true;
}
