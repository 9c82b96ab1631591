#include "chem/annotation.h"

#include "base/text_buffer.h"

#define ANY_ATOM_OR_HYDROGEN "#1,!#1"
#define HALOGENS "#9,#17,#35,#53,#85"
#define NO_OTHER_NON_METAL                                                                         \
	"!#0&!#2&!#5&!#6&!#7&!#8&!#9&!#10&!#14&!#15&!#16&!#17&!#18&!#33&!#34&!#35&!#36&!#52&!#53&"     \
	"!#54&!#85&!#86"

/* The highest count of each kind means "at least". */
#define MOST_SUBSTITUENTS 6
#define MOST_RING_BONDS 4

const char *
generic_atom_choices(Span symbol)
{
	static const char *const generics[][2] = {
		{"A", "!#1"},
		{"AH", ANY_ATOM_OR_HYDROGEN},
		{"Q", "!#6&!#1"},
		{"QH", "!#6"},
		{"X", HALOGENS},
		{"XH", HALOGENS ",#1"},
		{"M", NO_OTHER_NON_METAL "&!#1"},
		{"MH", NO_OTHER_NON_METAL},
	};

	for (int i = 0; i < COUNT_OF(generics); i++)
	{
		if (span_is(symbol, generics[i][0]))
			return generics[i][1];
	}
	return NULL;
}

bool
report_query(const Draft *draft, const char *what, int position)
{
	return problem_report(draft->problem, PROBLEM_INVALID,
						  "The %s at %s %d is a query, which a molecule cannot hold.", what,
						  draft_unit(draft), position);
}

bool
annotations_apply_to_molecule(Draft *draft, const AtomAnnotation *annotations)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const AtomAnnotation *atom = &annotations[i];

		if (atom->choices != NULL || atom->smarts != NULL || atom->substituents != 0 ||
			atom->ring_bonds != 0 || atom->unsaturated)
			return report_query(draft, "atom", draft->atoms[i].position);
		if (atom->r_group != 0)
			draft->atoms[i].isotope = (uint16_t) atom->r_group;
	}
	return true;
}

/* A list is written as "#1,#9".  What is only not excluded by a NOT list was not asked for. */
static bool
choices_name_hydrogen(const char *choices)
{
	for (const char *at = choices; (at = strstr(at, "#1")) != NULL; at++)
	{
		if ((at == choices || at[-1] == ',') && (at[2] == ',' || at[2] == '\0'))
			return true;
	}

	/* "NOT [C]" has the text of "QH", so these go by address. */
	return choices == generic_atom_choices(span_of("QH")) ||
		   choices == generic_atom_choices(span_of("MH"));
}

bool
annotation_allows_hydrogen(const Draft *draft, int i, const AtomAnnotation *atom)
{
	if (atom->takes_implicit_hydrogen)
		return true;
	return atom->choices != NULL && choices_name_hydrogen(atom->choices) &&
		   graph_degree(&draft->graph, i) == 1 && draft->atoms[i].charge == 0 &&
		   draft->atoms[i].isotope == 0 && atom->smarts == NULL && !atom->unsaturated &&
		   atom->least_hydrogens <= 0 && atom->ring_bonds <= 0 && atom->substituents <= 1 &&
		   atom->valence <= 1;
}

static void
add_count(TextBuffer *text, const char *primitive, int asked, int drawn, int most)
{
	int count = asked == COUNT_AS_DRAWN ? drawn : MAX_OF(asked, 0);

	if (asked == 0)
		return;
	text_add(text, primitive);
	text_add(text, asked >= most ? "{" : "");
	text_add_number(text, count);
	text_add(text, asked >= most ? "-}" : "");
}

static int
count_drawn_hydrogens(const Draft *draft, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += draft->atoms[link->node].element == HYDROGEN;
	return count;
}

/* A molfile counts hydrogens beyond the drawn ones. */
static void
add_hydrogen_count(TextBuffer *text, int asked, int drawn)
{
	if (asked == 0)
		return;
	text_add(text, asked == COUNT_ZERO ? ";H{-" : ";H{");
	text_add_number(text, drawn + MAX_OF(asked, 0));
	text_add(text, asked == COUNT_ZERO ? "}" : "-}");
}

const char *
annotation_conditions(const Draft *draft, int i, const AtomAnnotation *atom)
{
	int hydrogens = count_drawn_hydrogens(draft, i);
	TextBuffer text = {draft->arena};

	if (atom->choices != NULL && strcmp(atom->choices, "*") != 0 &&
		strcmp(atom->choices, ANY_ATOM_OR_HYDROGEN) != 0)
	{
		text_add_char(&text, ';');
		text_add(&text, atom->choices);
	}
	add_hydrogen_count(&text,
					   atom->least_hydrogens != 0 ? atom->least_hydrogens : atom->stated_hydrogens,
					   hydrogens);
	if (atom->exact_hydrogens != 0)
		text_add_format(&text, ";H%d", hydrogens + MAX_OF(atom->exact_hydrogens, 0));
	add_count(&text, ";d", atom->substituents, graph_degree(&draft->graph, i) - hydrogens,
			  MOST_SUBSTITUENTS);
	add_count(&text, ";x", atom->ring_bonds, draft->atoms[i].ring_bonds, MOST_RING_BONDS);
	add_count(&text, ";v", atom->valence, 0, INT32_MAX);
	if (atom->unsaturated)
		text_add(&text, ";$(*=,#,:*)");
	if (atom->smarts != NULL)
	{
		text_add(&text, ";$(");
		text_add(&text, atom->smarts);
		text_add_char(&text, ')');
	}
	return text_finish(&text);
}
