/*
 * logP as a sum over atoms (Wildman and Crippen, J. Chem. Inf. Comput. Sci. 1999, 39, 868), with
 * the types as RDKit reads them.
 *
 * The paper gives each atom the first type that fits it.  Ethanol is a methyl on carbon (C1), a
 * methylene on a heteroatom (C3), a hydroxyl oxygen (O2), five hydrogens on carbon (H1) and one of
 * an alcohol (H2), which add up to -0.0014.
 *
 * Nearly every type is a matter of an atom's own bonds, so they are decided here by counting
 * neighbours.  That spares a hundred SMARTS searches and a copy of the molecule with its hydrogens
 * as atoms.  The order of the tests is the order of the types, and matters.
 */
#include "chem/describe/logp.h"

/* The paper's types and their contributions, in units that keep the sum exact. */
#define UNITS_IN_ONE 100000.0

/* clang-format off */
enum
{
	C1 = 14410, C2 = 0, C3 = -20350, C4 = -20510, C5 = -27830, C6 = 15510, C7 = 170,
	C8 = 8452, C9 = -14440, C10 = -5160, C11 = 11930, C12 = -9670, C13 = -54430, C14 = 0,
	C15 = 24500, C16 = 19800, C17 = 0, C18 = 15810, C19 = 29550, C20 = 27130, C21 = 13600,
	C22 = 46190, C23 = 54370, C24 = 18930, C25 = -81860, C26 = 26400, C27 = 21480, C_OTHER = 8129,

	H1 = 12300, H2 = -26770, H3 = 21420, H4 = 29800, H_OTHER = 11250,

	N1 = -101900, N2 = -70960, N3 = -102700, N4 = -51880, N5 = 8387, N6 = 18360, N7 = -31870,
	N8 = -44580, N9 = 1508, N10 = -195000, N11 = -32390, N12 = -111900, N13 = -33960, N14 = 28870,
	N_OTHER = -48060,

	O1 = 15520, O2 = -28930, O3 = -6840, O4 = -41950, O5 = 3350, O6 = -33390, O7 = -118900,
	O8 = 17880, O9 = -15260, O10 = 11290, O11 = 48330, O12 = -132600, O_OTHER = -11880,

	F1 = 42020, CL1 = 68950, BR1 = 84560, I1 = 88570, ION = -299600, P1 = 86120,
	S1 = 64820, S2 = -240, S3 = 62370, MAIN_GROUP_METAL = -38080, TRANSITION_METAL = -250,
};
/* clang-format on */

#define IS_HETERO (IS_N | IS_O | IS_P | IS_S | IS_HALOGEN)

/* An atom, and what most types ask of it. */
typedef struct Site
{
	const Description *description;
	int atom;
	int charge;
	int hydrogens;
	int connections;
	int aliphatic; /* neighbours other than hydrogen, by plain bonds */
	int aromatic;
} Site;

static inline int
bonded(const Site *site, unsigned kinds, unsigned classes)
{
	return count_bonded(site->description, site->atom, kinds, classes);
}

static Site
site_at(const Description *description, int atom)
{
	const Draft *draft = &description->draft;
	Site site = {description, atom, draft->atoms[atom].charge, draft_all_hydrogens(draft, atom),
				 draft_connections(draft, atom)};

	site.aliphatic = bonded(&site, BY_PLAIN, IS_ALIPHATIC);
	site.aromatic = bonded(&site, BY_PLAIN, IS_AROMATIC);
	return site;
}

static bool
has_charged_neighbour(const Site *site, unsigned kinds, unsigned classes, int least, int most)
{
	const Draft *draft = &site->description->draft;

	for_each_link (link, &draft->graph, site->atom)
	{
		int charge = draft->atoms[link->node].charge;

		if (link_is(site->description, link, kinds, classes) && charge >= least && charge <= most)
			return true;
	}
	return false;
}

static int
carbon_beside_aromatic(const Site *site)
{
	static const int by_hydrogens[] = {C12, C11, C10};

	if (site->hydrogens == 3)
		return bonded(site, BY_PLAIN, IS_AROMATIC_C) > 0 ? C8 : C9;
	if (site->connections == 4 && site->hydrogens < 3)
		return by_hydrogens[site->hydrogens];
	if (bonded(site, BY_DOUBLE, IS_C) > 0 &&
		(site->aliphatic > 0 || site->hydrogens == 1 ||
		 (site->aromatic >= 2 && bonded(site, BY_PLAIN, IS_AROMATIC_C) > 0)))
		return C26;
	return bonded(site, BY_DOUBLE, IS_AROMATIC_C) > 0 ? C26 : C_OTHER;
}

static int
aliphatic_carbon(const Site *site)
{
	int hydrogens = site->hydrogens;
	bool is_sp3 = site->connections == 4;
	int alkenes;

	if (hydrogens + bonded(site, BY_PLAIN, IS_C) == 4)
		return hydrogens >= 2 ? C1 : C2;
	if (hydrogens + site->aliphatic == 4 && bonded(site, BY_PLAIN, IS_HETERO) > 0)
		return hydrogens >= 2 ? C3 : C4;
	if (bonded(site, BY_DOUBLE, IS_ALIPHATIC & ~IS_C) > 0)
		return C5;
	alkenes = bonded(site, BY_DOUBLE, IS_C);
	if (alkenes >= 2 || (alkenes == 1 && hydrogens + site->aliphatic >= 2))
		return C6;
	if (site->connections == 2 && bonded(site, BY_TRIPLE, IS_ALIPHATIC) > 0)
		return C7;
	if (site->aromatic > 0)
		return carbon_beside_aromatic(site);
	if (bonded(site, BY_DOUBLE, IS_AROMATIC_C) > 0)
		return C26;
	return is_sp3 && bonded(site, BY_PLAIN, IS_OTHER_ALIPHATIC) > 0 ? C27 : C_OTHER;
}

static int
aromatic_carbon(const Site *site)
{
	static const struct
	{
		unsigned kinds;
		unsigned classes;
		int type;
	} substituents[] = {
		{BY_SINGLE, IS_P | IS_OTHER_ALIPHATIC, C13},
		{BY_SINGLE, IS_F, C14},
		{BY_SINGLE, IS_CL, C15},
		{BY_SINGLE, IS_BR, C16},
		{BY_SINGLE, IS_I, C17},
		{BY_SINGLE, IS_AROMATIC, C20},
		{BY_SINGLE, IS_C, C21},
		{BY_SINGLE, IS_N, C22},
		{BY_SINGLE, IS_O, C23},
		{BY_SINGLE, IS_S, C24},
		{BY_DOUBLE, IS_C | IS_N | IS_O, C25},
	};

	if (site->hydrogens == 1)
		return C18;
	if (bonded(site, BY_AROMATIC, IS_AROMATIC) >= 3)
		return C19;
	for (int i = 0; i < COUNT_OF(substituents); i++)
	{
		if (bonded(site, substituents[i].kinds, substituents[i].classes) > 0)
			return substituents[i].type;
	}
	return C_OTHER;
}

static int
neutral_nitrogen(const Site *site)
{
	int heavy = site->aliphatic + site->aromatic;

	if (site->hydrogens == 2 && heavy > 0)
		return site->aliphatic > 0 ? N1 : N3;
	if (site->hydrogens == 1 && heavy >= 2)
		return site->aliphatic >= 2 ? N2 : N4;
	if (bonded(site, BY_DOUBLE, IS_HEAVY) > 0 && (site->hydrogens == 1 || heavy > 0))
		return site->hydrogens == 1 ? N5 : N6;
	if (heavy >= 3)
		return site->aliphatic >= 3 ? N7 : N8;
	return bonded(site, BY_TRIPLE, IS_ALIPHATIC) > 0 ? N9 : N_OTHER;
}

static int
positive_nitrogen(const Site *site)
{
	if (site->hydrogens > 0)
		return site->hydrogens <= 3 ? N10 : N_OTHER;
	if (site->aliphatic >= 4 ||
		(bonded(site, BY_DOUBLE, IS_ALIPHATIC) > 0 && site->aliphatic > 0 &&
		 site->aliphatic + site->aromatic >= 2) ||
		(bonded(site, BY_DOUBLE, IS_CARBON) > 0 && bonded(site, BY_DOUBLE, IS_NITROGEN) > 0))
		return N13;
	if (bonded(site, BY_TRIPLE, IS_ALIPHATIC) > 0 ||
		(bonded(site, BY_DOUBLE, IS_N) >= 2 &&
		 has_charged_neighbour(site, BY_DOUBLE, IS_N, -3, -1)))
		return N14;
	return N_OTHER;
}

static int
nitrogen(const Site *site, bool is_aromatic)
{
	if (site->charge == 0)
		return is_aromatic ? N11 : neutral_nitrogen(site);
	if (site->charge > 0 && site->charge <= 3)
		return is_aromatic ? N12 : positive_nitrogen(site);
	return site->charge < 0 && site->charge >= -3 && !is_aromatic ? N14 : N_OTHER;
}

static int
carbonyl_oxygen(const Site *carbon)
{
	int alkyls = bonded(carbon, BY_PLAIN, IS_C);
	int aryls = bonded(carbon, BY_PLAIN, IS_AROMATIC_C);

	if (carbon->hydrogens == 2 || (alkyls > 0 && carbon->aliphatic >= 2) ||
		(carbon->hydrogens == 1 && bonded(carbon, BY_PLAIN, IS_C | IS_N | IS_O) > 0) ||
		(carbon->connections == 2 && bonded(carbon, BY_DOUBLE, IS_O) == 2))
		return O9;
	if ((aryls > 0 && carbon->hydrogens + carbon->aliphatic + carbon->aromatic >= 2) ||
		(alkyls > 0 && carbon->aromatic > 0))
		return O10;
	return bonded(carbon, BY_PLAIN, IS_HEAVY & ~IS_CARBON) >= 2 ? O11 : O_OTHER;
}

/* Whether an atom is bonded to an aliphatic carbon that has a double bond to one of the classes. */
static bool
is_beside_double_bond(const Site *site, unsigned classes)
{
	for_each_link (link, &site->description->draft.graph, site->atom)
	{
		if (link_is(site->description, link, BY_PLAIN, IS_C) &&
			count_bonded(site->description, link->node, BY_DOUBLE, classes) > 0)
			return true;
	}
	return false;
}

static int
aliphatic_oxygen(const Site *site)
{
	bool is_oxide = site->connections == 1 && site->charge < 0 && site->charge >= -3;

	if (site->hydrogens == 1 || site->hydrogens == 2)
		return O2;
	if (site->aliphatic + site->aromatic >= 2)
		return site->aliphatic >= 2 ? O3 : O4;
	if (bonded(site, is_oxide ? BY_PLAIN | BY_DOUBLE : BY_DOUBLE, IS_NITROGEN) > 0 ||
		bonded(site, BY_DOUBLE, IS_OXYGEN) > 0)
		return O5;
	if (is_oxide ? bonded(site, BY_PLAIN, IS_SULFUR) > 0
				 : site->charge == 0 && has_charged_neighbour(site, BY_DOUBLE, IS_SULFUR, 0, 0))
		return O6;
	if (site->charge == -1 && is_beside_double_bond(site, IS_O))
		return O12;
	if (is_oxide && site->aliphatic + site->aromatic > 0)
		return O7;
	if (bonded(site, BY_DOUBLE, IS_AROMATIC_C) > 0)
		return O8;
	for_each_link (link, &site->description->draft.graph, site->atom)
	{
		if (link_is(site->description, link, BY_DOUBLE, IS_C))
		{
			Site carbon = site_at(site->description, link->node);

			return carbonyl_oxygen(&carbon);
		}
	}
	return O_OTHER;
}

static int
aliphatic_sulfur(const Site *site)
{
	if (site->charge == 0)
		return bonded(site, BY_DOUBLE, IS_N | IS_O | IS_P | IS_S) > 0 ? S2 : S1;
	return site->charge >= -4 && site->charge <= 6 && site->charge != 4 ? S2 : S1;
}

static int
halogen(const Site *site, int neutral_type)
{
	if (site->charge == 0)
		return neutral_type;
	if (site->charge == -1 || (neutral_type == I1 && site->charge > 0 && site->charge <= 3))
		return ION;
	return 0;
}

static bool
is_listed(int element, const char *atomic_numbers)
{
	return element != WILDCARD && strchr(atomic_numbers, element) != NULL;
}

static int
other_element(const Site *site, int element)
{
	static const char alkali_metals[] = {3, 11, 19, 37, 55, 0};
	static const char main_group[] = {4,  5,  12, 13, 14, 20, 31, 32, 33, 34, 38,
									  49, 50, 51, 52, 56, 81, 82, 83, 84, 0};

	if (element == PHOSPHORUS)
		return P1;
	if (is_listed(element, alkali_metals))
		return site->charge == 1 ? ION : MAIN_GROUP_METAL;
	if (is_listed(element, main_group))
		return MAIN_GROUP_METAL;
	if ((element >= 21 && element <= 30) || (element >= 39 && element <= 48) ||
		(element >= 72 && element <= 80))
		return TRANSITION_METAL;
	return 0;
}

static int
hydroxyl_hydrogen(const Site *oxygen)
{
	const Description *description = oxygen->description;
	unsigned others = IS_HEAVY & ~(IS_C | IS_NITROGEN | IS_OXYGEN | IS_SULFUR);

	if (oxygen->hydrogens > 1 || bonded(oxygen, BY_PLAIN, others) > 0)
		return H2;
	for_each_link (link, &description->draft.graph, oxygen->atom)
	{
		if (link_is(description, link, BY_PLAIN, IS_C) &&
			draft_connections(&description->draft, link->node) == 4)
			return H2;
	}
	if (bonded(oxygen, BY_PLAIN, IS_NITROGEN) > 0)
		return H3;
	if (is_beside_double_bond(oxygen, IS_CARBON | IS_NITROGEN | IS_O | IS_S) ||
		bonded(oxygen, BY_PLAIN, IS_O | IS_S) > 0)
		return H4;
	return H_OTHER;
}

static int
hydrogen_on(const Site *bearer)
{
	unsigned class = bearer->description->classes[bearer->atom];

	if (class & (IS_CARBON | IS_H))
		return H1;
	if (class & IS_OXYGEN)
		return class == IS_O ? hydroxyl_hydrogen(bearer) : H_OTHER;
	return class & IS_NITROGEN ? H3 : H2;
}

static int
hydrogen_atom(const Site *site)
{
	if (site->hydrogens > 0)
		return H1;
	for_each_link (link, &site->description->draft.graph, site->atom)
	{
		if (link_is(site->description, link, BY_PLAIN, IS_HEAVY))
		{
			Site bearer = site_at(site->description, link->node);

			return hydrogen_on(&bearer);
		}
	}
	return H_OTHER;
}

static int
contribution(const Site *site, const Atom *atom)
{
	switch (atom->element)
	{
		case HYDROGEN:
			return hydrogen_atom(site);
		case CARBON:
			return atom->aromatic ? aromatic_carbon(site) : aliphatic_carbon(site);
		case NITROGEN:
			return nitrogen(site, atom->aromatic);
		case OXYGEN:
			return atom->aromatic ? O1 : aliphatic_oxygen(site);
		case SULFUR:
			return atom->aromatic ? S3 : aliphatic_sulfur(site);
		case FLUORINE:
			return halogen(site, F1);
		case CHLORINE:
			return halogen(site, CL1);
		case BROMINE:
			return halogen(site, BR1);
		case IODINE:
			return halogen(site, I1);
		default:
			return other_element(site, atom->element);
	}
}

double
describe_logp(Description *description)
{
	const Draft *draft = description_draft(description);
	int64_t sum = 0;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];
		Site site = site_at(description, i);

		sum += contribution(&site, atom);
		if (atom->hydrogens > 0)
			sum += (int64_t) atom->hydrogens * hydrogen_on(&site);
	}
	return (double) sum / UNITS_IN_ONE;
}
