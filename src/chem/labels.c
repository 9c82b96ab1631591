/*
 * A label is free text, and is used for three things.  It may name the atom ("C12", "4a") or spell
 * it out ("OH" on an oxygen), which changes nothing.  It may make it an R-group or a generic atom
 * ("R1", "X_p").  Or it may stand for atoms that the file does not have ("CF3", "Boc"), and then
 * the atom under it is a placeholder, usually a carbon.
 *
 * Abbreviations are an open list, so the first two kinds are recognised and the rest is refused.
 */
#include "chem/labels.h"

#define QUOTED_LENGTH 20
#define FEWEST_NAMED_ATOMS 4

static bool
take_text(Span *rest, const char *text)
{
	if (!span_starts_with(*rest, text))
		return false;
	*rest = span_after(*rest, strlen(text));
	return true;
}

static bool
take_any_of(Span *rest, const char *characters)
{
	const char *start = rest->chars;

	while (rest->length > 0 && strchr(characters, rest->chars[0]) != NULL)
		*rest = span_after(*rest, 1);
	return rest->chars > start;
}

static bool
take_digits(Span *rest)
{
	return take_any_of(rest, "0123456789");
}

/* Marvin ends a pseudo atom's label in "_p", and that of a special atom in "_e". */
static bool
drop_marvin_suffix(Span *label)
{
	Span suffix = span_after(*label, MAX_OF(label->length - 2, 0));

	if (!span_is(suffix, "_p") && !span_is(suffix, "_e"))
		return false;
	label->length -= 2;
	return true;
}

/* The n of "Rn" or "_Rn", 0 for "R" and "R'", and -1 for any other label. */
static int
r_group_number(Span label)
{
	int number = 0;

	take_text(&label, "_");
	if (!take_text(&label, "R"))
		return -1;
	for (; label.length > 0 && is_decimal_digit(label.chars[0]); label = span_after(label, 1))
		number = MIN_OF(number * 10 + (label.chars[0] - '0'), MAX_ISOTOPE + 1);
	take_any_of(&label, "'#");
	return label.length == 0 && number <= MAX_ISOTOPE ? number : -1;
}

static bool
means_any_atom(Span label)
{
	return span_is(label, "*") || span_is(label, "star") || span_is(label, "Pol") ||
		   span_is(label, "Mod") || span_starts_with(label, "_AP");
}

static bool
has_capital(Span label)
{
	for (int i = 0; i < label.length; i++)
	{
		if (label.chars[i] >= 'A' && label.chars[i] <= 'Z')
			return true;
	}
	return false;
}

/* "N", "NH2", "H2N", and "NH3+" if it is charged. */
static bool
spells_atom(Span label, const Atom *atom)
{
	if (atom->element != HYDROGEN && !span_starts_with(label, elements[atom->element].symbol) &&
		take_text(&label, "H"))
		take_digits(&label);
	if (!take_text(&label, elements[atom->element].symbol))
		return false;
	if (take_text(&label, "H"))
		take_digits(&label);
	if (atom->charge != 0)
		take_any_of(&label, atom->charge > 0 ? "+" : "-");
	return label.length == 0;
}

/* "C12", "C4a", "O5'" and "H2B".  At the end of a chain, "N3" is an azide. */
static bool
numbers_atom(Span label, const Draft *draft, int atom)
{
	if (span_is(label, "N3") && graph_degree(&draft->graph, atom) == 1)
		return false;
	if (!take_text(&label, elements[draft->atoms[atom].element].symbol) || !take_digits(&label))
		return false;
	take_any_of(&label, "abcdABC'\"");
	return label.length == 0;
}

/* "R" and "S" at a possible centre are its descriptor, and "R" replaces only a placeholder. */
static bool
is_descriptor(Span label, const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;

	if (span_is(label, "(R)") || span_is(label, "(S)") || (span_is(label, "R") && element > CARBON))
		return true;
	return (span_is(label, "R") || span_is(label, "S")) && element != WILDCARD &&
		   graph_degree(&draft->graph, atom) >= 3;
}

/* Files from crystal structures name every atom, and "CB" or "OXT" is then no abbreviation. */
static bool
names_every_atom(const Draft *draft, const AtomAnnotation *annotations)
{
	int named = 0;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		int element = draft->atoms[i].element;
		Span label = annotations[i].label;

		if (element <= HYDROGEN)
			continue;
		if (label.length == 0 || label.chars[0] != elements[element].symbol[0])
			return false;
		named++;
	}
	return named >= FEWEST_NAMED_ATOMS;
}

static bool
refuse_abbreviation(const Draft *draft, const Atom *atom, Span label)
{
	char quoted[QUOTED_LENGTH + 1] = "";

	for (int i = 0; i < MIN_OF(label.length, QUOTED_LENGTH); i++)
		quoted[i] = (char) (label.chars[i] >= ' ' && label.chars[i] <= '~' ? label.chars[i] : '?');
	problem_report(draft->problem, PROBLEM_UNSUPPORTED,
				   "The alias \"%s\" of the %s atom at %s %d may stand for other atoms.", quoted,
				   elements[atom->element].symbol, draft_unit(draft), atom->position);
	return problem_hint(draft->problem,
						"Expand the abbreviation, or remove the alias if it is only a name.");
}

static bool
apply_label(Draft *draft, int i, AtomAnnotation *annotation, bool are_names)
{
	Atom *atom = &draft->atoms[i];
	Span label = annotation->label;
	bool is_pseudo_atom = drop_marvin_suffix(&label) || atom->element == WILDCARD;
	const char *choices = is_pseudo_atom ? generic_atom_choices(label) : NULL;
	int r_group = r_group_number(label);

	if (choices == NULL && r_group < 0 && !(is_pseudo_atom && means_any_atom(label)))
		return (are_names && !is_pseudo_atom) || !has_capital(label) || spells_atom(label, atom) ||
			   numbers_atom(label, draft, i) || span_starts_with(label, "_AP") ||
			   refuse_abbreviation(draft, atom, label);
	if (atom->element != WILDCARD)
		atom->hydrogens = 0;
	atom->element = WILDCARD;
	if (choices != NULL)
		annotation->choices = choices;
	if (r_group > 0)
		annotation->r_group = r_group;
	return true;
}

bool
apply_atom_labels(Draft *draft, AtomAnnotation *annotations)
{
	bool are_names = names_every_atom(draft, annotations);

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Span label = annotations[i].label;

		if (label.length > 0 && !is_descriptor(label, draft, i) &&
			!apply_label(draft, i, &annotations[i], are_names))
			return false;
	}
	return true;
}
