/*
 * An environment has the bonds of every atom that is nearer to the centre than the radius.  It is
 * written along the tree of a breadth-first search, so branches nest no deeper than the radius.
 */
#include "fingerprint/morgan_environment.h"

#include "chem/smiles/notation_write.h"

typedef struct EnvironmentWriter
{
	const Draft *draft;
	int radius;
	int *distances;	   /* by atom; -1 outside */
	int *parent_bonds; /* by atom */
	int *ring_numbers; /* by bond, once it is opened */
	int ring_count;
	TextBuffer text;
} EnvironmentWriter;

static void
search_from(EnvironmentWriter *writer, int centre)
{
	const Graph *graph = &writer->draft->graph;
	int *queue = ARENA_ARRAY(writer->draft->arena, int, graph->node_count);
	int tail = 1;

	queue[0] = centre;
	writer->distances[centre] = 0;
	for (int head = 0; head < tail && writer->distances[queue[head]] < writer->radius; head++)
	{
		for_each_link (link, graph, queue[head])
		{
			if (writer->distances[link->node] >= 0)
				continue;
			writer->distances[link->node] = writer->distances[queue[head]] + 1;
			writer->parent_bonds[link->node] = link->edge;
			queue[tail++] = link->node;
		}
	}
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
	int *number = &writer->ring_numbers[link->edge];

	if (*number == 0)
	{
		*number = ++writer->ring_count;
		write_bond(writer, atom, link);
	}
	text_add_format(&writer->text, *number < 10 ? "%d" : "%%(%d)", *number);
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

char *
morgan_environment_smarts(const Draft *draft, MorganFeature feature)
{
	EnvironmentWriter writer = {.draft = draft,
								.radius = feature.radius,
								.distances = ARENA_UNSET(draft->arena, draft->graph.node_count),
								.parent_bonds = ARENA_UNSET(draft->arena, draft->graph.node_count),
								.ring_numbers =
									ARENA_ZEROS(draft->arena, int, draft->graph.edge_count),
								.text = {draft->arena}};

	search_from(&writer, feature.atom);
	write_branch(&writer, feature.atom);
	return text_finish(&writer.text);
}
