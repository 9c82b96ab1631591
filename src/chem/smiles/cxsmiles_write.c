/* The fields are Chemaxon's and RDKit's.  The atom properties are ours, and others skip them. */
#include "chem/smiles/cxsmiles_write.h"

#include "chem/perceive/arrangement_wedges.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/smiles/cxsmiles.h"

typedef struct CxWriter
{
	NotationWriter *line;
	const Draft *draft;
	TextBuffer *text;
	int *indexes;	   /* by atom: its place in the text */
	const char *field; /* the one at hand; NULL before the first */
} CxWriter;

static void
start_field(CxWriter *out, const char *name)
{
	text_add(out->text, out->field != NULL ? "," : " |");
	text_add(out->text, name);
	out->field = name;
}

/* Starts an item with its first number, and its field if that is not the one at hand. */
static void
start_item(CxWriter *out, const char *field, char separator, int number)
{
	if (out->field != NULL && strcmp(out->field, field) == 0)
		text_add_char(out->text, separator);
	else
		start_field(out, field);
	text_add_number(out->text, number);
}

static void
write_parity_field(CxWriter *out, Parity parity, const char *name)
{
	for (int bond = 0; bond < out->draft->graph.edge_count; bond++)
	{
		if (out->draft->bonds[bond].parity == parity)
			start_item(out, name, ',', out->line->bond_numbers[bond]);
	}
}

static void
write_stereo_groups(CxWriter *out)
{
	const Draft *draft = out->draft;
	int *numbers = shown_group_numbers(draft);

	for (int first = 0; first < draft->graph.node_count; first++)
	{
		if (numbers[first] == 0)
			continue;
		start_field(out, stereo_group_is_or(draft->atoms[first].group) ? "o" : "&");
		text_add_number(out->text, numbers[first]);
		for (int i = first; i < draft->graph.node_count; i++)
		{
			if (draft->atoms[i].group != draft->atoms[first].group)
				continue;
			text_add_char(out->text, i == first ? ':' : ',');
			text_add_number(out->text, out->indexes[i]);
			numbers[i] = 0;
		}
	}
}

static void
write_wedge_field(CxWriter *out, const StereoDrawing *drawing, BondMark mark, const char *name)
{
	for (int bond = 0; bond < out->draft->graph.edge_count; bond++)
	{
		if (drawing->bonds[bond].mark != (int) mark)
			continue;
		start_item(out, name, ',', out->indexes[drawing->bonds[bond].tip]);
		text_add_format(out->text, ".%d", out->line->bond_numbers[bond]);
	}
}

static void
write_twist(CxWriter *out, const Arrangement *axis)
{
	int bond = graph_find_edge(&out->draft->graph, axis->ends[0], axis->ends[1]);
	Arrangement positive = axis_between(&out->draft->graph, axis->ends, (int[]){bond, bond});

	start_item(out, "atomProp:", ':', out->indexes[axis->ends[0]]);
	text_add_format(out->text, ".%s%d",
					arrangements_agree(axis, &positive) ? POSITIVE_TWIST : NEGATIVE_TWIST,
					out->indexes[axis->ends[1]]);
}

static void
write_atropisomers(CxWriter *out, bool names_twists)
{
	const Draft *draft = out->draft;
	StereoDrawing drawing = {NULL, ARENA_ZEROS(draft->arena, DrawnBond, draft->graph.edge_count)};

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *axis = &draft->arrangements[i];

		if (axis->shape == SHAPE_AXIS && allene_centre(draft, axis) < 0 &&
			(names_twists || !wedge_axis(draft, &drawing, axis)))
			write_twist(out, axis);
	}
	write_wedge_field(out, &drawing, MARK_WEDGE, "wU:");
	write_wedge_field(out, &drawing, MARK_HASH, "wD:");
}

static void
write_zero_order_bonds(CxWriter *out)
{
	const Draft *draft = out->draft;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].kind == BOND_ZERO && !draft_is_hydrogen_bond(draft, bond))
			start_item(out, "Z:", ',', out->line->bond_numbers[bond]);
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (!draft_is_hydrogen_bond(draft, bond))
			continue;
		start_item(out, "H:", ',',
				   out->indexes[draft->atoms[edge.to].element == HYDROGEN ? edge.from : edge.to]);
		text_add_format(out->text, ".%d", out->line->bond_numbers[bond]);
	}
}

/* A hydrogen that is written to bear a direction is in every bracket that its atom is in. */
static void
write_members(CxWriter *out, const Sgroup *sgroup, char separator)
{
	host_check_cancel();
	for (int i = 0; i < sgroup->atom_count; i++)
	{
		int atom = sgroup->atoms[i];

		text_add_format(out->text, "%c%d", i == 0 ? ':' : separator, out->indexes[atom]);
		if (out->line->directions.of_hydrogen[atom] != 0)
			text_add_format(out->text, "%c%d", separator, out->indexes[atom] + 1);
	}
}

static void
write_bracket(CxWriter *out, const Sgroup *sgroup)
{
	start_field(out, "Sg:");
	text_add(out->text, sgroup_names[sgroup->kind].label);
	write_members(out, sgroup, ',');
	text_add_char(out->text, ':');
	for (const char *c = sgroup->kind == SGROUP_REPEAT ? sgroup_subscript(sgroup) : sgroup->label;
		 *c != '\0'; c++)
		text_add_format(out->text, strchr(",:;|&$ ", *c) != NULL ? "&#%d;" : "%c", *c);
	text_add_format(out->text, ":%s", linkage_names[sgroup->linkage]);
}

/* Multi-centre bonds sort first, and the nesting counts only the brackets after them. */
static void
write_sgroups(CxWriter *out)
{
	const Sgroup *sgroups = out->draft->sgroups;
	int count = out->draft->sgroup_count;
	int *parents = ARENA_ARRAY(out->draft->arena, int, count);

	for (; count > 0 && sgroups->kind == SGROUP_MULTICENTRE; sgroups++, count--)
	{
		start_item(out, "m:", ',', out->indexes[sgroups->anchor]);
		write_members(out, sgroups, '.');
	}
	for (int i = 0; i < count; i++)
	{
		write_bracket(out, &sgroups[i]);
		parents[i] = sgroup_parent(sgroups, count, i);
	}
	for (int parent = 0; parent < count; parent++)
	{
		for (int i = 0, children = 0; i < count; i++)
		{
			if (parents[i] != parent)
				continue;
			if (children++ == 0)
				start_item(out, "SgH:", ',', parent);
			text_add_format(out->text, children == 1 ? ":%d" : ".%d", i);
		}
	}
}

static void
write_hydrogen_choices(CxWriter *out, const bool *may_be_hydrogen)
{
	for (int atom = 0; atom < out->draft->graph.node_count; atom++)
	{
		if (!may_be_hydrogen[atom])
			continue;
		start_item(out, "atomProp:", ':', out->indexes[atom]);
		text_add(out->text, "." IMPLICIT_HYDROGEN "1");
	}
}

void
cxsmiles_write(NotationWriter *writer, CxOptions options)
{
	const Draft *draft = writer->draft;
	CxWriter out = {writer, draft, &writer->text};

	if (!(options.has_parity_fields || options.may_be_hydrogen != NULL || writer->has_zero_bonds ||
		  draft->has_stereo_groups || draft_has_annex(draft)))
		return;
	out.indexes = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	for (int i = 0, index = 0; i < draft->graph.node_count; i++)
	{
		out.indexes[i] = index;
		index += 1 + (writer->directions.of_hydrogen[i] != 0);
	}
	if (options.has_parity_fields)
	{
		write_parity_field(&out, PARITY_CIS, "c:");
		write_parity_field(&out, PARITY_TRANS, "t:");
	}
	if (options.may_be_hydrogen != NULL)
		write_hydrogen_choices(&out, options.may_be_hydrogen);
	write_atropisomers(&out, options.names_twists);
	if (draft->has_stereo_groups)
		write_stereo_groups(&out);
	write_zero_order_bonds(&out);
	write_sgroups(&out);
	if (out.field != NULL)
		text_add_char(out.text, '|');
}
