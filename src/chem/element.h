/* The periodic table.  Element 0 is the wildcard atom, "*". */
#ifndef MOTIF_ELEMENT_H
#define MOTIF_ELEMENT_H

#include "base/host.h"

enum
{
	WILDCARD = 0,
	HYDROGEN = 1,
	HELIUM = 2,
	BORON = 5,
	CARBON = 6,
	NITROGEN = 7,
	OXYGEN = 8,
	FLUORINE = 9,
	NEON = 10,
	SILICON = 14,
	PHOSPHORUS = 15,
	SULFUR = 16,
	CHLORINE = 17,
	ARGON = 18,
	ARSENIC = 33,
	SELENIUM = 34,
	BROMINE = 35,
	KRYPTON = 36,
	TELLURIUM = 52,
	IODINE = 53,
	XENON = 54,
	THALLIUM = 81,
	ASTATINE = 85,
	RADON = 86,
	ACTINIUM = 89,
	ELEMENT_COUNT = 119,
};

typedef struct Element
{
	char symbol[3];
	uint8_t outer_electrons;
	uint8_t valence_count; /* 0 for most metals */
	uint8_t valences[4];   /* the usual ones, ascending */
	bool any_valence;	   /* no valence is refused */
	bool electropositive;  /* a positive charge lowers its valence */
	double weight;
	double exact_mass; /* of the most common isotope */
} Element;

typedef struct Isotope
{
	uint8_t element;
	uint16_t nucleons;
	double mass;
} Isotope;

extern const Element elements[ELEMENT_COUNT];
extern const Isotope isotopes[];
extern const int isotope_count;

/* An element symbol at the start of some text. */
typedef struct Symbol
{
	int length; /* 0 if there is none */
	int element;
	bool aromatic;
} Symbol;

/* One of the symbols that may stand outside brackets. */
extern Symbol symbol_read_organic(const char *text);

/* The longest symbol of any element, aromatic spellings included. */
extern Symbol symbol_read_any(const char *text);

extern bool element_is_organic(int element);
extern bool element_has_aromatic_symbol(int element);
extern bool element_is_metal(int element); /* as a molfile's "M" means it */

/* An isotope that is not in the table weighs its nucleon count. */
extern double isotope_mass(int element, int nucleons);

static inline bool
element_is_halogen(int element)
{
	return element == FLUORINE || element == CHLORINE || element == BROMINE || element == IODINE;
}

#endif
