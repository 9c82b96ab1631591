#include "chem/sgroup_input.h"

#include <strings.h>

static bool
take_label(Draft *draft, Sgroup *sgroup, Span label, int position)
{
	label = span_trim(label);
	if (label.length > MAX_SGROUP_LABEL)
		return problem_report(draft->problem, PROBLEM_TOO_LARGE,
							  "The label of the group at %s %d passes the limit of %d characters.",
							  draft_unit(draft), position, MAX_SGROUP_LABEL);
	for (int i = 0; i < label.length; i++)
	{
		if (label.chars[i] < ' ' || label.chars[i] > '~')
			return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
								  "The label of the group at %s %d is not printable ASCII.",
								  draft_unit(draft), position);
	}

	/* A component's number is shown as "c1". */
	while (sgroup->kind == SGROUP_COMPONENT && label.length > 1 && label.chars[0] == 'c' &&
		   is_decimal_digit(label.chars[1]))
		label = span_after(label, 1);
	sgroup->label =
		span_is(label, sgroup_names[sgroup->kind].label) ? "" : span_copy(label, draft->arena);
	return true;
}

static bool
check_anchor(const Draft *draft, const Sgroup *sgroup, int position)
{
	bool is_free = !sgroup_has(sgroup, sgroup->anchor);

	for (int i = 0; i < draft->sgroup_count; i++)
		is_free &= draft->sgroups[i].anchor != sgroup->anchor;
	return (is_free && draft->atoms[sgroup->anchor].element == WILDCARD &&
			graph_degree(&draft->graph, sgroup->anchor) > 0) ||
		   problem_report(draft->problem, PROBLEM_INVALID,
						  "The multi-centre bond at %s %d does not end at a \"*\" of its own.",
						  draft_unit(draft), position);
}

bool
draft_take_sgroup(Draft *draft, Sgroup sgroup, Span label, int position)
{
	int *crossing;

	if (sgroup.atom_count == 0)
		return problem_report(draft->problem, PROBLEM_INVALID, "The group at %s %d has no atoms.",
							  draft_unit(draft), position);
	if (draft->sgroup_count == MAX_SGROUPS)
		return problem_report(draft->problem, PROBLEM_TOO_LARGE,
							  "The group at %s %d passes the limit of %d groups.",
							  draft_unit(draft), position, MAX_SGROUPS);
	sgroup = sgroup_renumbered(&sgroup, NULL, draft->arena);
	if (!take_label(draft, &sgroup, label, position) ||
		(sgroup.kind == SGROUP_MULTICENTRE && !check_anchor(draft, &sgroup, position)))
		return false;
	if (sgroup_crossing_bonds(&sgroup, &draft->graph, draft->arena, &crossing) == 0)
	{
		/* Plain brackets round a whole ion or molecule say nothing. */
		if (sgroup.kind == SGROUP_GENERIC && sgroup.label[0] == '\0')
			return true;
		sgroup.linkage = LINKAGE_UNKNOWN;
	}
	draft_add_sgroup(draft, sgroup);
	return true;
}

Linkage
linkage_named(Span name)
{
	for (Linkage linkage = 0; name.length >= 2 && linkage < LINKAGE_COUNT; linkage++)
	{
		if (strncasecmp(name.chars, linkage_names[linkage], 2) == 0)
			return linkage;
	}
	return LINKAGE_UNKNOWN;
}

bool
sgroup_is_haptic(const Draft *draft, const Sgroup *sgroup)
{
	for_each_link (link, &draft->graph, sgroup->anchor)
	{
		if (element_is_metal(draft->atoms[link->node].element) ||
			draft->bonds[link->edge].kind >= BOND_DONATES)
			return true;
	}
	return false;
}

bool
drop_sgroups_of_query(Draft *draft)
{
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *sgroup = &draft->sgroups[i];

		if (sgroup->kind != SGROUP_MULTICENTRE || sgroup_is_haptic(draft, sgroup))
			continue;
		problem_report(draft->problem, PROBLEM_UNSUPPORTED,
					   "In a query, a bond of variable position (at %s %d) is not supported.",
					   draft_unit(draft), draft->atoms[sgroup->anchor].position);
		return problem_hint(draft->problem, "Search for each position, and join them with OR.");
	}
	draft->sgroup_count = 0;
	return true;
}
