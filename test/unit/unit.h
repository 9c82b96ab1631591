/* The unit tests run the core without a server, under the sanitizers, and report in TAP. */
#ifndef MOTIF_UNIT_H
#define MOTIF_UNIT_H

#include "base/random.h"
#include "chem/smiles/smiles.h"
#include "match/matcher.h"

/* Fails the running test if the condition is false, and says why. */
extern void expect(bool condition, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Each test gets an arena that is released after it. */
extern void run_test(const char *claim, void (*test)(Arena *arena));

/* Heads the function in which a file runs its tests.  "build/unit name" runs that suite alone. */
#define UNIT_SUITE(name)                                                                           \
	static void suite_##name(void);                                                                \
	__attribute__((constructor)) static void register_##name(void)                                 \
	{                                                                                              \
		register_suite(#name, suite_##name);                                                       \
	}                                                                                              \
	static void suite_##name(void)

extern void register_suite(const char *name, void (*run)(void));

/* samples.c */
extern const char *const sample_smiles[];
extern const int sample_smiles_count;
extern const char *const sample_smarts[];
extern const int sample_smarts_count;

/* How many cases a random test tries: "usual", times MOTIF_ROUNDS if that is set. */
extern int rounds(int usual);

/* One of the samples after a few random edits; often no longer valid. */
extern char *mutated(const char *const *samples, int count, Random *random, Arena *arena);

/* A random molecule: a mutated sample that is valid. */
extern Molecule random_molecule(Random *random, Arena *arena);

extern Molecule molecule_of(const char *smiles, Arena *arena);
extern SearchPlan *plan_of_pattern(const Pattern *pattern);
extern SearchPlan *plan_of_molecule(const Molecule *molecule, Arena *arena);
extern bool plan_finds(const SearchPlan *plan, const Molecule *molecule);

#endif
