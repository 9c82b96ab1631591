#include "motif/significance/significance.h"

#include "base/progress.h"
#include "motif/census/census.h"
#include "motif/significance/switching.h"

/* Each network is switched on from the last.  The first gets this many turns to lose the original.
 */
#define FIRST_TURNS 3

typedef struct Ensemble
{
	RandomCounts *classes;
	int class_count;
	int capacity;
	int network_count;
} Ensemble;

/* A class that is new had a count of zero in all networks so far, which is how it starts. */
static void
add_classes(Ensemble *ensemble, const ClassTable *table)
{
	while (ensemble->class_count < table->class_count)
		*ARENA_PUSH(table->arena, ensemble->classes, ensemble->class_count, ensemble->capacity) =
			(RandomCounts){0};
}

/* Moves the table's counts into the running moments, by Welford's method. */
static void
add_network(Ensemble *ensemble, ClassTable *table)
{
	double total = class_table_total(table);

	add_classes(ensemble, table);
	ensemble->network_count++;
	for (int i = 0; i < ensemble->class_count; i++)
	{
		RandomCounts *class = &ensemble->classes[i];
		double count = (double) table->classes[i].count;
		double step = count - class->mean;

		class->mean += step / ensemble->network_count;
		class->squares += step * (count - class->mean);
		class->concentrations += count > 0 ? count / total : 0;
		class->fewer += table->classes[i].count < class->observed;
		table->classes[i].count = 0;
	}
}

RandomCounts *
significance_by_switching(const LinkGraph *graph, int size, int networks, int switches,
						  Random *random, ClassTable *table)
{
	Switcher switcher = switcher_start(graph, true, table->arena);
	Progress progress = progress_start("motif_significance");
	Ensemble ensemble = {0};

	add_classes(&ensemble, table);
	for (int i = 0; i < ensemble.class_count; i++)
	{
		ensemble.classes[i].observed = table->classes[i].count;
		table->classes[i].count = 0;
	}
	for (int turn = 1 - FIRST_TURNS; turn < networks; turn++)
	{
		StackArena stack;
		LinkGraph switched;

		switcher_run(&switcher, switches, random, NULL);
		if (turn < 0)
			continue;
		switched = switcher_graph(&switcher, arena_on_stack(&stack));
		census_count(&switched, size, WHOLE, NULL, table);
		arena_release(&stack.arena);
		add_network(&ensemble, table);
		progress_update(&progress, turn + 1, networks);
	}
	for (int i = 0; i < ensemble.class_count; i++)
		table->classes[i].count = ensemble.classes[i].observed;
	return ensemble.classes;
}
