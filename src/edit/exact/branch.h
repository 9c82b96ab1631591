/* Solves the integer program by branch and cut. */
#ifndef MOTIF_EXACT_BRANCH_H
#define MOTIF_EXACT_BRANCH_H

#include "edit/exact/program.h"

/* Returns the bound that it proved, or -1 if GLPK failed. */
extern int program_branch(Program *program, Problem *problem);

/* Frees GLPK's own memory, if this library holds any. */
extern void release_glpk(void);

#endif
