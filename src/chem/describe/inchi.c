#include "chem/describe/inchi.h"

#include "chem/perceive/kekulize.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"

#ifdef MOTIF_WITH_INCHI

#include <inchi_api.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define KEY_SIZE 28
#define BYTES_FOR_ATOM 200 /* far more than all layers take together */

#define PREFIX "InChI="

/*
 * The library cannot be interrupted.  Starting a process costs more than a drug's InChI, so only
 * what is large or unusual runs apart, and for the rest the library watches its own clock.
 */
#define MOST_PLAIN_ATOMS 100
#define MOST_PLAIN_RINGS 12
#define OPTIONS_APART "-AuxNone"
#define OPTIONS_HERE OPTIONS_APART " -W0.8"

typedef struct InchiJob
{
	inchi_Input input;
	char *text; /* the InChI, or the library's complaint */
	size_t size;
} InchiJob;

static bool
report_atom(Problem *problem, int atom, const char *what)
{
	return problem_report(problem, PROBLEM_UNSUPPORTED, "InChI cannot describe the %s of atom %d.",
						  what, atom + 1);
}

static bool
fill_atom(const Draft *draft, int i, inchi_Atom *out)
{
	const Atom *atom = &draft->atoms[i];
	const Element *element = &elements[atom->element];
	int radicals = element->electropositive ? 0 : count_radicals(atom);

	if (graph_degree(&draft->graph, i) > MAXVAL || atom->hydrogens > MAXVAL)
		return report_atom(draft->problem, i, "many bonds");
	if (atom->isotope != 0 && fabs(atom->isotope - element->weight) >= ISOTOPIC_SHIFT_MAX - 1)
		return report_atom(draft->problem, i, "isotope");
	memcpy(out->elname, element->symbol, sizeof(element->symbol));
	out->num_iso_H[0] = (S_CHAR) atom->hydrogens;
	out->isotopic_mass = (AT_NUM) atom->isotope;
	out->charge = (S_CHAR) atom->charge;
	if (element->valence_count > 0 && (radicals == 1 || radicals == 2))
		out->radical = radicals == 1 ? INCHI_RADICAL_DOUBLET : INCHI_RADICAL_TRIPLET;
	for_each_link (link, &draft->graph, i)
	{
		BondKind kind = (BondKind) draft->bonds[link->edge].kind;

		/* Standard InChI cuts all bonds to metals, so the order of those does not matter. */
		out->neighbor[out->num_bonds] = (AT_NUM) link->node;
		out->bond_type[out->num_bonds++] = (S_CHAR) (kind <= BOND_TRIPLE ? kind : BOND_SINGLE);
	}
	return true;
}

/* The centre stands in for its hydrogen or lone pair, and then has to come first. */
static inchi_Stereo0D
centre_stereo(const Draft *draft, int atom)
{
	inchi_Stereo0D stereo = {.central_atom = (AT_NUM) atom, .type = INCHI_StereoType_Tetrahedral};
	int count = 0;
	int swaps = 0;

	if (graph_degree(&draft->graph, atom) == 3)
	{
		stereo.neighbor[count++] = (AT_NUM) atom;
		swaps = 3;
	}
	for_each_link (link, &draft->graph, atom)
	{
		stereo.neighbor[count++] = (AT_NUM) link->node;
		for (const Link *earlier = graph_links(&draft->graph, atom); earlier < link; earlier++)
			swaps += earlier->node > link->node;
	}
	stereo.parity = parity_after((Parity) draft->atoms[atom].parity, swaps) == PARITY_CLOCKWISE
						? INCHI_PARITY_EVEN
						: INCHI_PARITY_ODD;
	return stereo;
}

static inchi_Stereo0D
bond_stereo(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];

	return (inchi_Stereo0D){
		{(AT_NUM) first_substituent(&draft->graph, bond, edge.from, NULL), (AT_NUM) edge.from,
		 (AT_NUM) edge.to, (AT_NUM) first_substituent(&draft->graph, bond, edge.to, NULL)},
		NO_ATOM,
		INCHI_StereoType_DoubleBond,
		draft->bonds[bond].parity == PARITY_TRANS ? INCHI_PARITY_EVEN : INCHI_PARITY_ODD};
}

/*
 * Standard InChI has absolute stereo only, so the centres of a stereo group are left undefined.  To
 * it, an atom with both a hydrogen and a lone pair is no centre.
 */
static bool
fill_input(const Draft *draft, inchi_Input *input)
{
	const Graph *graph = &draft->graph;

	input->num_atoms = (AT_NUM) graph->node_count;
	input->atom = ARENA_ZEROS(draft->arena, inchi_Atom, graph->node_count);
	input->stereo0D = ARENA_ARRAY(draft->arena, inchi_Stereo0D, 2 * graph->node_count);
	for (int i = 0; i < graph->node_count; i++)
	{
		if (!fill_atom(draft, i, &input->atom[i]))
			return false;
		if (draft->atoms[i].parity != PARITY_NONE && draft->atoms[i].group == 0 &&
			graph_degree(graph, i) >= 3)
			input->stereo0D[input->num_stereo0D++] = centre_stereo(draft, i);
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		if (draft->bonds[bond].parity != PARITY_NONE)
			input->stereo0D[input->num_stereo0D++] = bond_stereo(draft, bond);
	}
	return true;
}

/* Nothing may leave by longjmp while the library holds memory, so the text is allocated before. */
static bool
call_library(void *state)
{
	InchiJob *job = state;
	inchi_Output output = {0};
	int status = GetStdINCHI(&job->input, &output);
	bool ok = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && output.szInChI != NULL &&
			  strlen(output.szInChI) < job->size;
	const char *answer = ok ? output.szInChI : output.szMessage;

	snprintf(job->text, job->size, "%s", answer != NULL ? answer : "no result");
	FreeStdINCHI(&output);
	return true;
}

static bool
is_plain(const Molecule *molecule, const Draft *draft)
{
	bool plain =
		molecule->atom_count <= MOST_PLAIN_ATOMS && molecule->closure_count <= MOST_PLAIN_RINGS;

	for (const Atom *atom = draft->atoms; atom < draft->atoms + molecule->atom_count; atom++)
		plain &= element_is_organic(atom->element) && abs(atom->charge) <= 1 &&
				 count_radicals(atom) == 0;
	return plain;
}

static bool
run_job(InchiJob *job, bool here, Problem *problem)
{
	char options[sizeof(OPTIONS_HERE)];

	snprintf(options, sizeof(options), "%s", here ? OPTIONS_HERE : OPTIONS_APART);
	job->input.szOptions = options;
	if (!(here ? call_library(job)
			   : host_run_in_subprocess(call_library, job, job->text, job->size)))
		return problem_report(problem, PROBLEM_UNSUPPORTED, "The InChI library fails on it.");
	return strncmp(job->text, PREFIX, strlen(PREFIX)) == 0 ||
		   problem_report(problem, PROBLEM_UNSUPPORTED, "The InChI library says: %s.", job->text);
}

bool
molecule_to_inchi(const Molecule *molecule, bool as_key, Arena *arena, Problem *problem,
				  const char **inchi)
{
	size_t size = (size_t) BYTES_FOR_ATOM * (molecule->atom_count + molecule->closure_count + 1);
	char *key = ARENA_ZEROS(arena, char, KEY_SIZE);
	InchiJob job = {.size = size};
	Draft draft;

	*inchi = NULL;
	for (int i = 0; i < molecule->atom_count; i++)
	{
		if (molecule_fact(molecule, i, FACT_ELEMENT) == WILDCARD)
			return true;
	}
	if (molecule->atom_count == 0)
		return true;
	if (molecule->atom_count > MAX_INCHI_ATOMS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d atoms pass the limit of %d for standard InChI.",
							  molecule->atom_count, MAX_INCHI_ATOMS);
	draft = molecule_unpack(molecule, arena);
	draft.problem = problem;
	restore_kekule_form(&draft);
	job.text = ARENA_ZEROS(arena, char, size);
	if (!fill_input(&draft, &job.input) || !run_job(&job, is_plain(molecule, &draft), problem))
		return false;
	*inchi = as_key ? key : job.text;
	return !as_key || GetStdINCHIKeyFromStdINCHI(job.text, key) == INCHIKEY_OK ||
		   problem_report(problem, PROBLEM_UNSUPPORTED, "The InChI library makes no key of it.");
}

#else

bool
molecule_to_inchi(const Molecule *molecule, bool as_key, Arena *arena, Problem *problem,
				  const char **inchi)
{
	problem_report(problem, PROBLEM_UNSUPPORTED, "motif was built without the InChI library.");
	return problem_hint(problem, "Install libinchi-dev and build motif again.");
}

#endif
