/*
 * An environment has the bonds of every atom that is nearer to the centre than the radius.  It is
 * written along the tree of a breadth-first search, so branches nest no deeper than the radius.
 */
#include "fingerprint/morgan_environment.h"

#include "chem/smiles/notation_write.h"

/* Each environment leaves the arrays as it found them, so its cost follows its own size. */
struct EnvironmentWriter
{
	const Draft *draft;
	int radius;
	int *queue;
	int *distances;	   /* by atom; -1 outside */
	int *parent_bonds; /* by atom; -1 outside */
	int *ring_numbers; /* by bond, while it is open */
	int ring_count;
	TextBuffer text;
};

EnvironmentWriter *
environment_writer_create(const Draft *draft)
{
	Arena *arena = draft->arena;
	EnvironmentWriter *writer = ARENA_ARRAY(arena, EnvironmentWriter, 1);

	*writer = (EnvironmentWriter){.draft = draft,
								  .queue = ARENA_ARRAY(arena, int, draft->graph.node_count),
								  .distances = ARENA_UNSET(arena, draft->graph.node_count),
								  .parent_bonds = ARENA_UNSET(arena, draft->graph.node_count),
								  .ring_numbers = ARENA_ZEROS(arena, int, draft->graph.edge_count),
								  .text = {arena}};
	return writer;
}

/* Returns how many atoms it has put in the queue. */
static int
search_from(EnvironmentWriter *writer, int centre)
{
	int *queue = writer->queue;
	int tail = 1;

	queue[0] = centre;
	writer->distances[centre] = 0;
	for (int head = 0; head < tail && writer->distances[queue[head]] < writer->radius; head++)
	{
		for_each_link (link, &writer->draft->graph, queue[head])
		{
			if (writer->distances[link->node] >= 0)
				continue;
			writer->distances[link->node] = writer->distances[queue[head]] + 1;
			writer->parent_bonds[link->node] = link->edge;
			queue[tail++] = link->node;
		}
	}
	return tail;
}

static void
write_atom(EnvironmentWriter *writer, int i)
{
	const Atom *atom = &writer->draft->atoms[i];

	text_add_char(&writer->text, '[');
	if (atom->isotope != 0)
		text_add_number(&writer->text, atom->isotope);
	text_add_format(&writer->text, "#%d;X%d;H%d;%+d;%s]", atom->element,
					draft_connections(writer->draft, i), draft_all_hydrogens(writer->draft, i),
					atom->charge, atom->ring_count > 0 ? "R" : "!R");
}

static void
write_bond(EnvironmentWriter *writer, int atom, const Link *link)
{
	BondKind kind = draft_kind_from(writer->draft, link->edge, atom);

	text_add(&writer->text, kind == BOND_ZERO ? "~" : bond_symbol(kind));
}

static bool
closes_ring(const EnvironmentWriter *writer, int atom, const Link *link)
{
	int nearer = MIN_OF(writer->distances[atom], writer->distances[link->node]);

	return nearer >= 0 && nearer < writer->radius && writer->parent_bonds[atom] != link->edge &&
		   writer->parent_bonds[link->node] != link->edge;
}

static void
write_closure(EnvironmentWriter *writer, int atom, const Link *link)
{
	bool opens = writer->ring_numbers[link->edge] == 0;
	int number = opens ? ++writer->ring_count : writer->ring_numbers[link->edge];

	writer->ring_numbers[link->edge] = opens ? number : 0;
	if (opens)
		write_bond(writer, atom, link);
	text_add_format(&writer->text, number < 10 ? "%d" : "%%(%d)", number);
}

static void
write_branch(EnvironmentWriter *writer, int atom)
{
	int children = 0;

	write_atom(writer, atom);
	for_each_link (link, &writer->draft->graph, atom)
	{
		children += writer->parent_bonds[link->node] == link->edge;
		if (closes_ring(writer, atom, link))
			write_closure(writer, atom, link);
	}
	for_each_link (link, &writer->draft->graph, atom)
	{
		if (writer->parent_bonds[link->node] != link->edge)
			continue;
		children--;
		text_add(&writer->text, children > 0 ? "(" : "");
		write_bond(writer, atom, link);
		write_branch(writer, link->node);
		text_add(&writer->text, children > 0 ? ")" : "");
	}
}

const char *
morgan_environment_smarts(EnvironmentWriter *writer, MorganFeature feature)
{
	int atom_count;

	writer->radius = feature.radius;
	writer->ring_count = writer->text.length = 0;
	atom_count = search_from(writer, feature.atom);
	write_branch(writer, feature.atom);
	for (int i = 0; i < atom_count; i++)
		writer->distances[writer->queue[i]] = writer->parent_bonds[writer->queue[i]] = -1;
	return text_finish(&writer->text);
}
