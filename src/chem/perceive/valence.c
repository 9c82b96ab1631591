/*
 * Valences, implied hydrogens and radicals, by RDKit's rules.
 *
 * Each element has a list of usual valences, which a charge shifts.  An atom whose hydrogens were
 * not stated takes as many as bring it to the next one: the S of "CS" takes one to reach 2, and
 * that of "CS(C)C" one to reach 4.  An atom with stated hydrogens takes none, and what it lacks are
 * radical electrons.
 *
 * An aromatic bond counts one and a half, so sums are kept in half orders.  What matters of an
 * aromatic atom is whether it has room for one double bond among those bonds, which kekulize.c then
 * places.  A dative bond counts only at the atom that accepts it.
 *
 * Before any of this, groups that are often written with too many bonds get their charges
 * separated, so that "N(=O)=O" and "[N+](=O)[O-]" are one value.
 */
#include "chem/perceive/valence.h"

/* Sums over an atom's bonds, in one word so that a pass over the bonds can add them up. */
#define HALF_ORDER 1
#define AROMATIC_BOND (1 << 12)
#define IDLE_BOND (1 << 20)

static const int tally_by_kind[BOND_KIND_COUNT] = {
	[BOND_SINGLE] = 2 * HALF_ORDER,	 [BOND_DOUBLE] = 4 * HALF_ORDER,
	[BOND_TRIPLE] = 6 * HALF_ORDER,	 [BOND_QUADRUPLE] = 8 * HALF_ORDER,
	[BOND_ACCEPTS] = 2 * HALF_ORDER, [BOND_AROMATIC] = 3 * HALF_ORDER + AROMATIC_BOND,
	[BOND_DONATES] = IDLE_BOND,		 [BOND_ZERO] = IDLE_BOND,
};

static int
half_orders(int tally)
{
	return tally % AROMATIC_BOND;
}

static int
aromatic_bonds(int tally)
{
	return tally % IDLE_BOND / AROMATIC_BOND;
}

static int
tally_bonds(const Draft *draft, int atom)
{
	int tally = 0;

	for_each_link (link, &draft->graph, atom)
		tally += tally_by_kind[draft_kind_from(draft, link->edge, atom)];
	return tally;
}

int
valence_without_aromatic_pi(const Draft *draft, int atom)
{
	int tally = tally_bonds(draft, atom);

	return (half_orders(tally) - aromatic_bonds(tally)) / 2 + draft->atoms[atom].hydrogens;
}

bool
draft_is_unsaturated(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (half_orders(tally_by_kind[draft->bonds[link->edge].kind]) > 2)
			return true;
	}
	return false;
}

/* What an atom's charge adds to each of its usual valences. */
static int
valence_shift(const Atom *atom)
{
	if (elements[atom->element].electropositive || (atom->element == CARBON && atom->charge > 0))
		return -atom->charge;
	return atom->charge;
}

/* Aromatic bonds count one and a half, which overshoots at pyrrole nitrogens and ring fusions. */
static int
written_valence(const Atom *atom, int tally, bool aromatic)
{
	const Element *element = &elements[atom->element];
	int halves = half_orders(tally) + 2 * atom->hydrogens;

	for (int i = element->valence_count - 1; aromatic && i >= 0; i--)
	{
		int usual = element->valences[i] + valence_shift(atom);

		if (2 * usual <= halves)
			return halves - 2 * usual <= 3 ? usual : (halves + 1) / 2;
	}
	return (halves + 1) / 2;
}

/* Negative if no usual valence fits. */
static int
implied_hydrogens(const Atom *atom, int valence, bool aromatic)
{
	const Element *element = &elements[atom->element];

	for (int i = 0; i < element->valence_count; i++)
	{
		int missing = element->valences[i] + valence_shift(atom) - valence - atom->radicals;

		if (missing == 0 || (missing > 0 && (!aromatic || i == 0)))
			return missing;
	}
	return element->any_valence ? 0 : -1;
}

/* "written" and "used" are the valence with aromatic bonds as written, and as single bonds. */
static bool
lacks_double_bond(const Atom *atom, int ligands, int written, int used)
{
	const Element *element = &elements[atom->element];
	int usual = -1;
	int missing;

	for (int i = 0; i < element->valence_count && (i == 0 || usual < written); i++)
		usual = element->valences[i] + valence_shift(atom);
	if (ligands + atom->radicals >= usual)
		return false;
	missing = usual - used - atom->radicals;
	return missing == 1 || (missing == 2 && atom->hydrogens_fixed && atom->radicals == 0);
}

static bool
is_within_valence(const Atom *atom, int valence)
{
	const Element *element = &elements[atom->element];
	int as_neutral = valence + (element->outer_electrons >= 4 ? -atom->charge : atom->charge);

	return element->any_valence || as_neutral <= element->valences[element->valence_count - 1];
}

/* Lithium to rubidium, thallium and the metals without a list bind any number of ligands. */
static bool
takes_any_valence(int element)
{
	const Element *data = &elements[element];

	if (data->outer_electrons == 8 || element == HELIUM)
		return false;
	return data->any_valence || element == THALLIUM ||
		   (data->outer_electrons == 1 && element > HYDROGEN && element < XENON);
}

/*
 * Current RDKit gives an ion the valences of the neutral atom with as many electrons, so Si2- has
 * those of sulfur.  That is the second chance of an atom that its own list refuses.
 */
static __attribute__((noinline, cold)) Valence
isoelectronic_valence(const Atom *atom, int written)
{
	int like = atom->element - atom->charge;
	Valence valence = {.total = written};
	const Element *element;

	if (like < WILDCARD || like >= ELEMENT_COUNT)
		return valence;
	element = &elements[like];
	valence.allowed = takes_any_valence(like) || takes_any_valence(atom->element) ||
					  (atom->element == HYDROGEN && like == HELIUM && written <= 2);
	for (int i = 0; !valence.allowed && i < element->valence_count; i++)
	{
		valence.allowed = written + atom->radicals <= element->valences[i];
		if (valence.allowed && !atom->hydrogens_fixed)
			valence.implied_hydrogens = element->valences[i] - written - atom->radicals;
	}
	valence.total += valence.implied_hydrogens;
	return valence;
}

static Valence
valence_of_any_atom(const Atom *atom, int degree, int tally)
{
	bool aromatic = atom->aromatic || aromatic_bonds(tally) > 0;
	int written = written_valence(atom, tally, aromatic);
	int implied = atom->hydrogens_fixed ? 0 : implied_hydrogens(atom, written, aromatic);
	int used = (half_orders(tally) - aromatic_bonds(tally)) / 2 + atom->hydrogens + implied;
	Valence valence = {.total = written, .implied_hydrogens = implied};

	if (UNLIKELY(implied < 0 || !is_within_valence(atom, written)))
		return aromatic ? valence : isoelectronic_valence(atom, written);
	valence.needs_double_bond =
		aromatic &&
		lacks_double_bond(atom, degree - tally / IDLE_BOND + implied, written + implied, used);
	valence.total = used + valence.needs_double_bond;
	valence.allowed = is_within_valence(atom, valence.total);
	return valence;
}

/* A plain aliphatic carbon is common enough for a short cut. */
static inline Valence
valence_from_tally(const Atom *atom, int degree, int tally)
{
	int missing = 4 - tally / 2 - atom->hydrogens; /* negative with an aromatic or idle bond */

	if (atom->element == CARBON && missing >= 0 &&
		(atom->aromatic | atom->hydrogens_fixed | atom->charge | atom->radicals) == 0)
		return (Valence){.allowed = true, .total = 4, .implied_hydrogens = missing};
	return valence_of_any_atom(atom, degree, tally);
}

Valence
work_out_valence(const Draft *draft, int atom, const Atom *as_written)
{
	return valence_from_tally(as_written, graph_degree(&draft->graph, atom),
							  tally_bonds(draft, atom));
}

static const Link *
find_neutral_neighbour(const Draft *draft, int atom, int element, BondKind kind)
{
	for_each_link (link, &draft->graph, atom)
	{
		const Atom *neighbour = &draft->atoms[link->node];

		if (draft->bonds[link->edge].kind == kind && neighbour->element == element &&
			neighbour->charge == 0)
			return link;
	}
	return NULL;
}

static void
separate_charges(Draft *draft, int atom, const Link *link)
{
	draft->bonds[link->edge].kind--;
	draft->bonds[link->edge].parity = PARITY_NONE;
	draft->atoms[link->node].charge = -1;
	draft->atoms[atom].charge++;
}

static bool
has_ylide_bond(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		int element = draft->atoms[link->node].element;

		if (draft->bonds[link->edge].kind == BOND_DOUBLE &&
			(element == CARBON || element == NITROGEN) &&
			graph_degree(&draft->graph, link->node) >= 2)
			return true;
	}
	return false;
}

static bool
has_only_oxygens(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (draft->atoms[link->node].element != OXYGEN)
			return false;
	}
	return true;
}

/* Nitro groups, N-oxides, azides, C=P=O and the oxides of halogens.  Says if it changed any. */
static bool
clean_up(Draft *draft, int atom, int tally)
{
	const Atom *centre = &draft->atoms[atom];
	int element = centre->element;
	int valence = written_valence(centre, tally, aromatic_bonds(tally) > 0);
	const Link *link = find_neutral_neighbour(draft, atom, OXYGEN, BOND_DOUBLE);

	if (element == NITROGEN && valence == 5)
	{
		if (link == NULL)
			link = find_neutral_neighbour(draft, atom, NITROGEN, BOND_TRIPLE);
		if (link != NULL)
			separate_charges(draft, atom, link);
	}
	else if (element == PHOSPHORUS && valence == 5 && link != NULL &&
			 graph_degree(&draft->graph, atom) == 3 && has_ylide_bond(draft, atom))
		separate_charges(draft, atom, link);
	else if (element_is_halogen(element) && element != FLUORINE && valence % 2 == 1 &&
			 valence <= 7 && has_only_oxygens(draft, atom))
	{
		for (; link != NULL; link = find_neutral_neighbour(draft, atom, OXYGEN, BOND_DOUBLE))
			separate_charges(draft, atom, link);
	}
	return centre->charge != 0;
}

static bool
report_valence(Draft *draft, const Atom *atom, int valence)
{
	if (atom->hydrogens > MAX_HYDROGENS)
		return problem_report(draft->problem, PROBLEM_TOO_LARGE,
							  "The atom at %s %d passes the limit of %d hydrogens.",
							  draft_unit(draft), atom->position, MAX_HYDROGENS);
	problem_report(draft->problem, PROBLEM_INVALID,
				   "The %s%s atom at %s %d cannot have valence %d with charge %d.",
				   atom->aromatic ? "aromatic " : "", elements[atom->element].symbol,
				   draft_unit(draft), atom->position, valence, atom->charge);
	if (atom->element == NITROGEN && atom->charge == 0 && valence == 4)
		return problem_hint(draft->problem,
							draft->positions_are_lines
								? "A nitrogen with four bonds needs its positive charge."
								: "A nitrogen with four bonds is charged: write [N+].");
	return false;
}

static void
tally_all_bonds(const Draft *draft, int *tallies)
{
	memset(tallies, 0, sizeof(int) * draft->graph.node_count);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		BondKind kind = (BondKind) draft->bonds[bond].kind;

		tallies[draft->graph.edges[bond].from] += tally_by_kind[kind];
		tallies[draft->graph.edges[bond].to] += tally_by_kind[bond_kind_reversed(kind)];
	}
}

static bool
may_need_clean_up(const Atom *atom, int tally)
{
	int halves = half_orders(tally) + 2 * atom->hydrogens;

	return (atom->element != CARBON) & (atom->charge == 0) &
		   (halves >= (atom->element >= CHLORINE ? 6 : 10));
}

static int *
clean_up_and_tally(Draft *draft)
{
	int *tallies = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	bool changed = false;

	tally_all_bonds(draft, tallies);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (may_need_clean_up(&draft->atoms[atom], tallies[atom]))
			changed |= clean_up(draft, atom, tallies[atom]);
	}
	if (changed)
		tally_all_bonds(draft, tallies);
	return tallies;
}

void
clean_up_groups(Draft *draft)
{
	clean_up_and_tally(draft);
}

bool
assign_valences(Draft *draft)
{
	const int *tallies = clean_up_and_tally(draft);

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];
		Valence valence = valence_from_tally(atom, graph_degree(&draft->graph, i), tallies[i]);

		if (valence.allowed)
			atom->hydrogens = (int16_t) (atom->hydrogens + valence.implied_hydrogens);
		if (!valence.allowed || atom->hydrogens > MAX_HYDROGENS)
			return report_valence(draft, atom, valence.total);
		atom->valence = (int16_t) valence.total;
		atom->needs_double_bond = valence.needs_double_bond;
	}
	return true;
}

int
count_radicals(const Atom *atom)
{
	const Element *element = &elements[atom->element];
	int unbonded = element->outer_electrons - atom->charge - atom->valence;
	int full_shell = atom->element <= HELIUM ? 2 : 8;
	int missing = full_shell - element->outer_electrons + atom->charge - atom->valence;

	if (atom->element == WILDCARD)
		return 0;
	if (element->valence_count == 0)
		return MAX_OF(element->outer_electrons - atom->charge, 0) % 2;
	for (int i = 0; missing < 0 && element->valence_count > 1 && i < element->valence_count; i++)
		missing = element->valences[i] + atom->charge - atom->valence;
	missing = MAX_OF(missing, 0);
	return unbonded >= 0 ? MIN_OF(missing, unbonded) : missing;
}

void
finish_valences(Draft *draft)
{
	/* A C=P=O that was spelled aromatic shows only now, and would not reload unchanged. */
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		if (draft->atoms[i].element != PHOSPHORUS || draft->atoms[i].charge != 0 ||
			!clean_up(draft, i, tally_bonds(draft, i)))
			continue;
		draft->atoms[i].valence--;
		for_each_link (link, &draft->graph, i)
			draft->atoms[link->node].valence =
				(int16_t) valence_without_aromatic_pi(draft, link->node);
	}
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		/* Any atom that a SMILES has to put in brackets, whichever format it came in. */
		if (atom->hydrogens_fixed | (atom->radicals != 0) | (atom->charge != 0) |
			(atom->element != CARBON && !element_is_organic(atom->element)))
			atom->radicals = (uint8_t) count_radicals(atom);
	}
}
