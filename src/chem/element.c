#include "chem/element.h"

#include <stdlib.h>

static const uint8_t organic_by_letter[128] = {
	['B'] = BORON,	  ['C'] = CARBON,	['N'] = NITROGEN,	['O'] = OXYGEN, ['P'] = PHOSPHORUS,
	['S'] = SULFUR,	  ['F'] = FLUORINE, ['I'] = IODINE,		['b'] = BORON,	['c'] = CARBON,
	['n'] = NITROGEN, ['o'] = OXYGEN,	['p'] = PHOSPHORUS, ['s'] = SULFUR,
};

static bool
is_lower(char c)
{
	return c >= 'a' && c <= 'z';
}

Symbol
symbol_read_organic(const char *text)
{
	unsigned char letter = (unsigned char) text[0];

	if (letter >= sizeof(organic_by_letter) || organic_by_letter[letter] == 0)
		return (Symbol){.length = letter == '*', .element = WILDCARD};
	if (text[1] == 'l' && letter == 'C')
		return (Symbol){2, CHLORINE, false};
	if (text[1] == 'r' && letter == 'B')
		return (Symbol){2, BROMINE, false};
	return (Symbol){1, organic_by_letter[letter], letter >= 'a'};
}

static int
find_element(char first, char second)
{
	for (int element = 1; element < ELEMENT_COUNT; element++)
	{
		if (elements[element].symbol[0] == first && elements[element].symbol[1] == second)
			return element;
	}
	return -1;
}

Symbol
symbol_read_any(const char *text)
{
	bool aromatic = is_lower(text[0]);
	Symbol symbol;
	int element;

	if (text[0] != '\0' && is_lower(text[1]))
	{
		element = find_element((char) (aromatic ? text[0] - 'a' + 'A' : text[0]), text[1]);
		if (element > 0 && (!aromatic || element_has_aromatic_symbol(element)))
			return (Symbol){2, element, aromatic};
	}
	symbol = symbol_read_organic(text);
	if (symbol.length == 0 && (element = find_element(text[0], '\0')) > 0)
		return (Symbol){1, element, false};
	return symbol;
}

bool
element_is_organic(int element)
{
	return element == WILDCARD || (element >= BORON && element <= OXYGEN) ||
		   element == PHOSPHORUS || element == SULFUR || element_is_halogen(element);
}

bool
element_has_aromatic_symbol(int element)
{
	return (element >= BORON && element <= OXYGEN) || (element >= SILICON && element <= SULFUR) ||
		   element == ARSENIC || element == SELENIUM || element == TELLURIUM;
}

bool
element_is_metal(int element)
{
	static const uint8_t others[][2] = {{WILDCARD, HELIUM}, {BORON, NEON},		{SILICON, ARGON},
										{ARSENIC, KRYPTON}, {TELLURIUM, XENON}, {ASTATINE, RADON}};

	for (int i = 0; i < COUNT_OF(others); i++)
	{
		if (element >= others[i][0] && element <= others[i][1])
			return false;
	}
	return true;
}

static int
compare_isotopes(const void *a, const void *b)
{
	const Isotope *x = a;
	const Isotope *y = b;

	return x->element != y->element ? x->element - y->element : x->nucleons - y->nucleons;
}

double
isotope_mass(int element, int nucleons)
{
	Isotope key = {.element = (uint8_t) element, .nucleons = (uint16_t) nucleons};
	const Isotope *found = bsearch(&key, isotopes, isotope_count, sizeof(key), compare_isotopes);

	if (found != NULL)
		return found->mass;
	return element == WILDCARD ? 0 : nucleons;
}
