/* How the features of a fingerprint or a countprint were made.  Only like ones can be compared. */
#ifndef MOTIF_FINGERPRINT_SCHEME_H
#define MOTIF_FINGERPRINT_SCHEME_H

#include "base/text_buffer.h"
#include "chem/smiles/scanner.h"

/* The numbers are stored, and stay below 64. */
typedef enum Scheme
{
	SCHEME_EXTERNAL,
	SCHEME_TREE,
	SCHEME_PATH,
	SCHEME_MORGAN,
	SCHEME_FEATURE_MORGAN,
	SCHEME_MACCS,
	SCHEME_ATOM_PAIR,
	SCHEME_TORSION,
	SCHEME_RDKIT,
	SCHEME_LAYERED,
	SCHEME_COUNT,
} Scheme;

extern const char *const scheme_names[SCHEME_COUNT];

static inline bool
scheme_has_radius(Scheme scheme)
{
	return scheme == SCHEME_MORGAN || scheme == SCHEME_FEATURE_MORGAN;
}

/* The text is the name, and then the radius if the scheme has one: "torsion", "morgan2". */
extern bool scheme_read(Scanner *scanner, Scheme *scheme, int *radius);
extern void scheme_write(TextBuffer *text, Scheme scheme, int radius);

#endif
