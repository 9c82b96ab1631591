#include "standardize/step.h"

#include "base/hash.h"

#define REFUSAL "cannot change the molecule"

Molecule
step_pack(const Edit *edit, int *numbers)
{
	Problem problem;
	Molecule molecule;

	if (!edit_pack(edit, &problem, &molecule, numbers))
		host_refuse(REFUSAL, problem.detail);
	return molecule;
}

Molecule
step_try_pack(const Edit *edit, const Molecule *before)
{
	Problem problem;
	Molecule molecule;

	if (edit_pack(edit, &problem, &molecule, NULL))
		return molecule;
	if (problem.kind == PROBLEM_TOO_LARGE)
		host_refuse(REFUSAL, problem.detail);
	return *before;
}

/* The hashes of the molecules that a step has been given. */
typedef struct StepHistory
{
	Arena arena;
	uint64_t *hashes;
	int count;
	int capacity;
} StepHistory;

static uint64_t
structure_hash(const Molecule *molecule)
{
	int size;
	const uint8_t *bytes = molecule_structure(molecule, &size);
	uint64_t hash = 0;

	for (int i = 0; i < size; i++)
		hash = hash_chain(hash, bytes[i]);
	return hash;
}

/* False if it was there already. */
static bool
history_add(StepHistory *history, const Molecule *molecule)
{
	uint64_t hash = structure_hash(molecule);

	for (int i = 0; i < history->count; i++)
	{
		if (history->hashes[i] == hash)
			return false;
	}
	*ARENA_PUSH(&history->arena, history->hashes, history->count, history->capacity) = hash;
	return true;
}

/* Frees all that was allocated since the mark, but for the molecule. */
static Molecule
keep_only(const Molecule *molecule, Arena *arena, const Arena *mark)
{
	Arena aside;
	Molecule kept;

	arena_init(&aside, NULL);
	kept = molecule_copy(molecule, &aside);
	arena_rewind(arena, mark);
	kept = molecule_copy(&kept, arena);
	arena_release(&aside);
	return kept;
}

Molecule
step_repeat(CleaningStep step, const Molecule *molecule, const void *options, Arena *arena)
{
	Arena mark = *arena;
	Molecule current = *molecule;
	Molecule next = step(molecule, options, arena);
	StepHistory history = {.count = 0};

	if (!step_changed(molecule, &next))
		return next;
	arena_init(&history.arena, NULL);
	history_add(&history, molecule);
	while (step_changed(&current, &next) && history_add(&history, &next))
	{
		host_check_cancel();
		current = keep_only(&next, arena, &mark);
		next = step(&current, options, arena);
	}
	arena_release(&history.arena);
	return next;
}
