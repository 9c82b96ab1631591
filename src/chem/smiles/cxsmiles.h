/* The block between bars that may follow a SMILES or a SMARTS. */
#ifndef MOTIF_CXSMILES_H
#define MOTIF_CXSMILES_H

#include "chem/annotation.h"
#include "chem/perceive/drawn_stereo.h"
#include "chem/smiles/scanner.h"

/* Our atom properties: the other end of an atropisomer's bond, and a query's "or hydrogen". */
#define POSITIVE_TWIST "twistP."
#define NEGATIVE_TWIST "twistM."
#define IMPLICIT_HYDROGEN "implicitH."

typedef struct CxBlock
{
	AtomAnnotation *atoms;
	StereoDrawing drawing;
	int dimensions;
} CxBlock;

/* Skips the blanks after a SMILES or SMARTS, and says whether a block starts there. */
extern bool cxsmiles_follows(Scanner *scanner);

/* Applies to the draft what it can hold, but for the drawing, and leaves the rest in "block". */
extern bool cxsmiles_read(Scanner *scanner, Draft *draft, CxBlock *block);

/* Applies the drawing, and then the stereo that it leaves open. */
extern void cxsmiles_apply_drawing(Draft *draft, const CxBlock *block);

/* A SMILES or SMARTS that was read without a fault, with its block but not its name. */
extern Span line_without_name(const char *text);

#endif
