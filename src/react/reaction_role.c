#include "react/reaction_role.h"

const char *
role_name(ReactionRole role)
{
	static const char *const names[REACTION_ROLES] = {"reactant", "agent", "product"};

	return names[role];
}

bool
problem_in_molecule(Problem *problem, ReactionRole role, int index)
{
	Problem inner = *problem;

	problem_report(problem, inner.kind, "In %s %d: %s", role_name(role), index + 1, inner.detail);
	return problem_hint(problem, inner.hint);
}

bool
report_molecule_limit(Problem *problem)
{
	return problem_report(problem, PROBLEM_TOO_LARGE,
						  "The reaction passes the limit of %d molecules.", MAX_REACTION_MOLECULES);
}
