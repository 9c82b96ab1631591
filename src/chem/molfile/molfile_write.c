/* Molfiles out: V2000, which every program reads, unless the molecule needs V3000. */
#include "chem/molfile/molfile.h"

#include <stdlib.h>

#include "base/text_buffer.h"
#include "chem/depict/depiction.h"
#include "chem/molfile/ctab.h"
#include "chem/molfile/sgroups_write.h"
#include "chem/perceive/arrangement_wedges.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"
#include "chem/sgroup_input.h"

#define BOND_LENGTH 1.5
#define LARGEST_V2000_FIELD 999
#define LARGEST_V2000_CHARGE 15
#define LARGEST_V2000_COORDINATE 9999
#define V2000_ZERO_VALENCE 15
#define PAIRS_ON_LINE 8
#define V3000_WIDTH 72 /* of a line, less its prefix and its "-" */

/* What a reader needs to be told of an atom beyond its element and bonds. */
typedef struct StatedAtom
{
	int charge;
	int radical_code;
	int isotope;
	int valence; /* 0 where it is implied, or COUNT_ZERO */
} StatedAtom;

typedef struct MolfileWriter
{
	Depiction depiction;
	const Draft *draft;
	StatedAtom *atoms;
	bool is_chiral;
	SgroupEntries sgroups;
	TextBuffer text;
} MolfileWriter;

/* Programs differ in the hydrogens that they imply outside the common elements. */
static StatedAtom
state_atom(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	bool is_common = element_is_organic(atom->element) || atom->element == HYDROGEN;
	int radicals = is_common ? count_radicals(atom) : 0;
	Atom bare = {.element = atom->element, .charge = atom->charge};
	StatedAtom stated = {atom->charge, radicals == 1 ? 2 : radicals == 2 ? 3 : 0, atom->isotope};

	bare.radicals = (uint8_t) (stated.radical_code != 0 ? radicals : 0);
	if (!is_common || work_out_valence(draft, i, &bare).implied_hydrogens != atom->hydrogens)
		stated.valence = atom->valence != 0 ? atom->valence : COUNT_ZERO;
	return stated;
}

/* The end of a polymer or of a multi-centre bond is a "*". */
static const char *
symbol_of(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->element == WILDCARD && (draft->sgroup_count == 0 || atom->isotope != 0)
			   ? "R"
			   : elements[atom->element].symbol;
}

static Point
place_of(const MolfileWriter *out, int atom)
{
	return point_along((Point){0}, out->depiction.points[atom], BOND_LENGTH);
}

static bool
fits_v2000(const MolfileWriter *out)
{
	const Draft *draft = out->draft;
	bool fits = !draft->has_stereo_groups && draft->sgroup_count + out->sgroups.count == 0 &&
				MAX_OF(draft->graph.node_count, draft->graph.edge_count) <= LARGEST_V2000_FIELD;

	for (int i = 0; i < draft->graph.node_count; i++)
		fits &= MAX_OF(draft->atoms[i].map, draft->atoms[i].isotope) <= LARGEST_V2000_FIELD &&
				abs(out->atoms[i].charge) <= LARGEST_V2000_CHARGE &&
				out->atoms[i].valence < V2000_ZERO_VALENCE &&
				point_length(place_of(out, i)) < LARGEST_V2000_COORDINATE;
	for (int i = 0; i < draft->graph.edge_count; i++)
		fits &= draft->bonds[i].kind < BOND_DONATES && draft->bonds[i].kind != BOND_ZERO;
	return fits;
}

static int
stated_value(const StatedAtom *atom, char initial)
{
	return initial == 'C' ? atom->charge : initial == 'R' ? atom->radical_code : atom->isotope;
}

static void
write_property(MolfileWriter *out, const char *name)
{
	for (int next = 0; next < out->draft->graph.node_count;)
	{
		int atoms[PAIRS_ON_LINE];
		int count = 0;

		for (; next < out->draft->graph.node_count && count < PAIRS_ON_LINE; next++)
		{
			if (stated_value(&out->atoms[next], name[0]) != 0)
				atoms[count++] = next;
		}
		if (count == 0)
			return;
		text_add_format(&out->text, "M  %s%3d", name, count);
		for (int i = 0; i < count; i++)
			text_add_format(&out->text, "%4d%4d", atoms[i] + 1,
							stated_value(&out->atoms[atoms[i]], name[0]));
		text_add_char(&out->text, '\n');
	}
}

static void
write_v2000(MolfileWriter *out)
{
	const Draft *draft = out->draft;

	text_add_format(&out->text, "%3d%3d  0  0%3d  0  0  0  0  0999 V2000\n",
					draft->graph.node_count, draft->graph.edge_count, out->is_chiral);
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		int valence = out->atoms[i].valence;

		text_add_format(&out->text,
						"%10.4f%10.4f    0.0000 %-3s 0  0  0  0  0%3d  0  0  0%3d  0  0\n",
						place_of(out, i).x, place_of(out, i).y, symbol_of(draft, i),
						valence == COUNT_ZERO ? V2000_ZERO_VALENCE : valence, draft->atoms[i].map);
	}
	for (int i = 0; i < draft->graph.edge_count; i++)
		text_add_format(&out->text, "%3d%3d%3d%3d\n", draft->graph.edges[i].from + 1,
						draft->graph.edges[i].to + 1, draft->bonds[i].kind,
						out->depiction.marks[i]);
	write_property(out, "CHG");
	write_property(out, "RAD");
	write_property(out, "ISO");
}

/* Writes an entry over as many lines as it takes, and empties it. */
static void
flush_entry(MolfileWriter *out, TextBuffer *entry)
{
	for (int start = 0; start < entry->length; start += V3000_WIDTH)
		text_add_format(&out->text, "M  V30 %.*s%s\n", MIN_OF(entry->length - start, V3000_WIDTH),
						entry->chars + start, start + V3000_WIDTH < entry->length ? "-" : "");
	entry->length = 0;
}

static void
add_key(TextBuffer *entry, const char *key, int value)
{
	if (value != 0)
		text_add_format(entry, " %s=%d", key, value);
}

static void
write_v3000_atoms(MolfileWriter *out, TextBuffer *entry)
{
	text_add(&out->text, "M  V30 BEGIN ATOM\n");
	for (int i = 0; i < out->draft->graph.node_count; i++)
	{
		const Atom *atom = &out->draft->atoms[i];

		text_add_format(entry, "%d %s %.4f %.4f 0 %d", i + 1, symbol_of(out->draft, i),
						place_of(out, i).x, place_of(out, i).y, atom->map);
		add_key(entry, "CHG", out->atoms[i].charge);
		add_key(entry, "RAD", out->atoms[i].radical_code);
		add_key(entry, "MASS", out->atoms[i].isotope);
		add_key(entry, "VAL", out->atoms[i].valence);
		flush_entry(out, entry);
	}
	text_add(&out->text, "M  V30 END ATOM\n");
}

static int
type_of_bond(const Draft *draft, int bond)
{
	int kind = draft->bonds[bond].kind;

	if (kind == BOND_ZERO)
		return draft_is_hydrogen_bond(draft, bond) ? TYPE_HYDROGEN : TYPE_SINGLE;
	return kind >= BOND_DONATES ? TYPE_DATIVE : kind;
}

/* The first bond of an anchor lists the atoms that it stands for. */
static const Sgroup *
multicentre_of_bond(const Draft *draft, int bond)
{
	for (int i = 0; i < draft->sgroup_count && draft->sgroups[i].kind == SGROUP_MULTICENTRE; i++)
	{
		if (graph_links(&draft->graph, draft->sgroups[i].anchor)->edge == bond)
			return &draft->sgroups[i];
	}
	return NULL;
}

static void
add_end_points(const Draft *draft, const Sgroup *sgroup, TextBuffer *entry)
{
	text_add_format(entry, " ENDPTS=(%d", sgroup->atom_count);
	for (int i = 0; i < sgroup->atom_count; i++)
		text_add_format(entry, " %d", sgroup->atoms[i] + 1);
	text_add(entry, sgroup_is_haptic(draft, sgroup) ? ") ATTACH=ALL" : ") ATTACH=ANY");
}

static void
write_v3000_bonds(MolfileWriter *out, TextBuffer *entry)
{
	static const int codes[] = {[MARK_WEDGE] = 1, [MARK_CROSSED] = 2, [MARK_HASH] = 3};

	text_add(&out->text, "M  V30 BEGIN BOND\n");
	for (int i = 0; i < out->draft->graph.edge_count; i++)
	{
		Edge edge = out->draft->graph.edges[i];
		int kind = out->draft->bonds[i].kind;
		int first = kind == BOND_ACCEPTS ? edge.to : edge.from;
		const Sgroup *multicentre = multicentre_of_bond(out->draft, i);

		if (multicentre != NULL && kind < BOND_DONATES && out->depiction.marks[i] == MARK_NONE)
			first = multicentre->anchor;
		text_add_format(entry, "%d %d %d %d", i + 1, type_of_bond(out->draft, i), first + 1,
						edge_other_end(edge, first) + 1);
		add_key(entry, "CFG", codes[out->depiction.marks[i]]);
		if (multicentre != NULL)
			add_end_points(out->draft, multicentre, entry);
		flush_entry(out, entry);
	}
	text_add(&out->text, "M  V30 END BOND\n");
}

static void
write_v3000_sgroups(MolfileWriter *out, TextBuffer *entry)
{
	text_add(&out->text, "M  V30 BEGIN SGROUP\n");
	for (int i = 0; i < out->sgroups.count; i++)
	{
		text_add(entry, out->sgroups.entries[i]);
		flush_entry(out, entry);
	}
	text_add(&out->text, "M  V30 END SGROUP\n");
}

static bool
belongs_in_collection(const Atom *atom)
{
	return atom->parity != PARITY_NONE || atom->group != 0;
}

/* Lists the centres of the group that starts at an atom, and strikes them off. */
static void
write_collection(MolfileWriter *out, int first, int *numbers, TextBuffer *entry)
{
	const Draft *draft = out->draft;
	int group = draft->atoms[first].group;
	TextBuffer list = {draft->arena};
	int count = 0;

	text_add(entry, group == 0					? "MDLV30/STEABS"
					: stereo_group_is_or(group) ? "MDLV30/STEREL"
												: "MDLV30/STERAC");
	if (group != 0)
		text_add_number(entry, numbers[first]);
	for (int i = first; i < draft->graph.node_count; i++)
	{
		if (!belongs_in_collection(&draft->atoms[i]) || draft->atoms[i].group != group)
			continue;
		text_add_format(&list, " %d", i + 1);
		numbers[i] = -1;
		count++;
	}
	text_add_format(entry, " ATOMS=(%d", count);
	text_add(entry, text_finish(&list));
	text_add_char(entry, ')');
	flush_entry(out, entry);
}

static void
write_v3000(MolfileWriter *out)
{
	const Draft *draft = out->draft;
	TextBuffer entry = {draft->arena};

	text_add(&out->text, "  0  0  0  0  0  0  0  0  0  0999 V3000\nM  V30 BEGIN CTAB\n");
	text_add_format(&out->text, "M  V30 COUNTS %d %d %d 0 %d\n", draft->graph.node_count,
					draft->graph.edge_count, out->sgroups.count, out->is_chiral);
	if (draft->graph.node_count > 0)
		write_v3000_atoms(out, &entry);
	if (draft->graph.edge_count > 0)
		write_v3000_bonds(out, &entry);
	if (out->sgroups.count > 0)
		write_v3000_sgroups(out, &entry);
	if (draft->has_stereo_groups)
	{
		int *numbers = shown_group_numbers(draft);

		text_add(&out->text, "M  V30 BEGIN COLLECTION\n");
		for (int i = 0; i < draft->graph.node_count; i++)
		{
			if (belongs_in_collection(&draft->atoms[i]) && numbers[i] >= 0)
				write_collection(out, i, numbers, &entry);
		}
		text_add(&out->text, "M  V30 END COLLECTION\n");
	}
	text_add(&out->text, "M  V30 END CTAB\n");
}

static bool
check_bond_kinds(const Molecule *molecule, Arena *arena, Problem *problem)
{
	uint8_t *bytes;
	Graph graph = molecule_graph(molecule, arena, &bytes);

	for (int i = 0; i < graph.edge_count; i++)
	{
		if ((bytes[i] & BOND_KIND_MASK) == BOND_QUADRUPLE)
			return problem_report(
				problem, PROBLEM_UNSUPPORTED,
				"A molfile cannot hold the quadruple bond between atoms %d and %d.",
				graph.edges[i].from + 1, graph.edges[i].to + 1);
	}
	return true;
}

char *
molecule_to_molfile(const Molecule *molecule, bool as_v3000, Arena *arena, Problem *problem)
{
	MolfileWriter out = {.draft = &out.depiction.draft, .text = {arena}};
	StereoDrawing drawing;

	if (!check_bond_kinds(molecule, arena, problem) ||
		!depict(molecule, arena, problem, &out.depiction))
		return NULL;
	out.atoms = ARENA_ARRAY(arena, StatedAtom, out.draft->graph.node_count);
	for (int i = 0; i < out.draft->graph.node_count; i++)
	{
		out.atoms[i] = state_atom(out.draft, i);
		out.is_chiral |= out.draft->atoms[i].parity != PARITY_NONE && !out.draft->has_stereo_groups;
	}
	out.is_chiral |= out.draft->arrangement_count > 0 && !out.draft->has_stereo_groups;
	drawing = drawing_of_marks(out.draft, out.depiction.points, out.depiction.marks);
	out.sgroups = sgroup_entries(out.draft, &drawing, molecule->atom_count, BOND_LENGTH);
	text_add(&out.text, "\n     motif          2D\n\n");
	if (as_v3000 || !fits_v2000(&out))
		write_v3000(&out);
	else
		write_v2000(&out);
	text_add(&out.text, "M  END\n");
	return text_finish(&out.text);
}
