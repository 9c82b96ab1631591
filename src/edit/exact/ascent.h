/* A lower bound by dual ascent, without GLPK. */
#ifndef MOTIF_EXACT_ASCENT_H
#define MOTIF_EXACT_ASCENT_H

#include "edit/exact/program.h"

/* Finds rows, columns to fix, and the bound that it returns. */
extern int program_ascend(Program *program);

#endif
