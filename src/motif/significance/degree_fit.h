/* Fits a degree model to its degrees. */
#ifndef MOTIF_SIGNIFICANCE_DEGREE_FIT_H
#define MOTIF_SIGNIFICANCE_DEGREE_FIT_H

#include "motif/significance/degree_model.h"

/* Sets the fitness so that each stub is expected to be in one link. */
extern void degree_model_fit(DegreeModel *model);

#endif
