/* molreaction_template. */
#include "pg/reaction/moltransform.h"

#include "pg/problems.h"
#include "pg/reaction/molreaction_value.h"
#include "react/template/template.h"

PG_FUNCTION_INFO_V1(molreaction_template);

Datum
molreaction_template(PG_FUNCTION_ARGS)
{
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(0));
	int radius = PG_GETARG_INT32(1);
	StackArena stack;
	Problem problem;
	const char *smarts;
	Datum result;

	if (radius < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("radius must be at least 0, not %d", radius));
	if (!reaction_template(&reaction, radius, arena_on_stack(&stack), &problem, &smarts))
		report_failure("cannot make the template of the reaction", &problem);
	fcinfo->isnull = smarts == NULL;
	result = smarts != NULL ? moltransform_datum(smarts) : (Datum) 0;
	arena_release(&stack.arena);
	return result;
}
