#include "fingerprint/scheme.h"

/* No name is the start of a later one. */
const char *const scheme_names[SCHEME_COUNT] = {
	[SCHEME_EXTERNAL] = "external",
	[SCHEME_TREE] = "tree",
	[SCHEME_PATH] = "path",
	[SCHEME_MORGAN] = "morgan",
	[SCHEME_FEATURE_MORGAN] = "feature_morgan",
	[SCHEME_MACCS] = "maccs",
	[SCHEME_ATOM_PAIR] = "atom_pair",
	[SCHEME_TORSION] = "torsion",
	[SCHEME_RDKIT] = "rdkit",
	[SCHEME_LAYERED] = "layered",
};

bool
scheme_read(Scanner *scanner, Scheme *scheme, int *radius)
{
	*radius = 0;
	for (*scheme = 0; *scheme < SCHEME_COUNT; (*scheme)++)
	{
		size_t length = strlen(scheme_names[*scheme]);

		if (strncmp(scanner->at, scheme_names[*scheme], length) != 0)
			continue;
		scanner->at += length;
		return !scheme_has_radius(*scheme) ||
			   scanner_read_number(scanner, "radius", UINT8_MAX, radius);
	}
	return scanner_unexpected(scanner, "a scheme, such as morgan2 or external,");
}

void
scheme_write(TextBuffer *text, Scheme scheme, int radius)
{
	text_add(text, scheme_names[scheme]);
	if (scheme_has_radius(scheme))
		text_add_number(text, radius);
}
