/* Drawing odd molecules and patterns, where the sanitizers can watch. */
#include "unit.h"

#include "chem/molfile/molfile.h"
#include "picture/frame.h"
#include "picture/hit_figure.h"
#include "picture/pattern_figure.h"

static const char *const odd_smiles[] = {
	"*[Fe]*.[cH-]1cccc1.[cH-]1cccc1 |m:0:3.4.5.6.7,2:8.9.10.11.12|",
	"[Fe]12345678(C9C1C2C3C49)C1C5C6C7C81",
	"*CCC(C)C* |Sg:n:1,2:x:ht,Sg:n:3,4,5:y:ht,Sg:ran:1,2,3,4,5::|",
	"*C/C=C\\[C@H](F)C* |Sg:n:1,2,3,4,5,6::ht|",
	"Cl[Co@OH1](N)(O)(F)(Br)I.[13CH3][O]",
};

/* coordgen loses a few bytes for each large ring that it opens. */
const char *
__lsan_default_suppressions(void) /* NOLINT(bugprone-reserved-identifier,cert-*) */
{
	return "leak:openCycleAndGenerateCoords";
}

static void
expect_finite_picture(Scene *scene, const Figure *figure, const char *subject)
{
	const char *svg;

	scene_add(scene, figure_item(figure, 1));
	svg = scene_to_svg(scene, &(Frame){.width = 200, .height = 100, .legend = "a legend"});
	expect(strstr(svg, "nan") == NULL && strstr(svg, "inf") == NULL, "%s", subject);
}

static void
test_patterns(Arena *arena)
{
	Random random = {1};
	int drawn = 0;

	for (int round = 0; round < rounds(400); round++)
	{
		const char *smarts = round % 2
								 ? mutated(sample_smarts, sample_smarts_count, &random, arena)
								 : mutated(sample_smiles, sample_smiles_count, &random, arena);
		Scene scene = {arena};
		Problem problem;
		Pattern pattern;
		Figure figure;

		if (!pattern_from_smarts(smarts, arena, &problem, &pattern) ||
			!figure_of_pattern(&pattern, find_recursions(smarts, arena), NULL, &scene, &problem,
							   &figure))
			continue;
		expect_finite_picture(&scene, &figure, smarts);
		drawn++;
	}
	expect(drawn > 40, "only %d were drawn", drawn);
}

static void
test_molfiles(Arena *arena)
{
	Random random = {2};
	int drawn = 0;

	for (int round = 0; round < rounds(400); round++)
	{
		const char *smiles = round % 2
								 ? mutated(odd_smiles, COUNT_OF(odd_smiles), &random, arena)
								 : mutated(sample_smiles, sample_smiles_count, &random, arena);
		Scene scene = {arena};
		Problem problem;
		Molecule molecule;
		Figure figure;
		const char *molfile;

		if (!molecule_from_smiles(smiles, arena, &problem, &molecule) ||
			(molfile = molecule_to_molfile(&molecule, false, arena, &problem)) == NULL ||
			!molecule_from_molfile(molfile, 1, arena, &problem, &molecule))
			continue;
		if (figure_of_drawn_hit(molfile, &(Emphasis){.numbers_atoms = true}, arena, &problem,
								&figure))
			expect_finite_picture(&scene, &figure, smiles);
		else
			expect(false, "%s: %s", smiles, problem.detail);
		drawn++;
	}
	expect(drawn > 20, "only %d were drawn", drawn);
}

UNIT_SUITE(pictures)
{
	run_test("a random pattern has a picture with finite coordinates", test_patterns);
	run_test("the molfile of a random molecule can be drawn", test_molfiles);
}
