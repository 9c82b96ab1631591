#include "chem/helper/layout.h"

#include <coordgen/sketcherMinimizer.h>
#include <memory>
#include <vector>

/* It bounds how many drawings are tried.  More take far longer, and are seldom better. */
static const float PRECISION = 0.02F;

/* Keeping atoms apart takes time that grows with their cube, so large molecules get less care. */
static const size_t UNTANGLED_ATOMS = 150;
static const size_t RELAXED_ATOMS = 300;

/* coordgen places no more, and may take very long to say so. */
static const size_t MOST_RINGS = 40;

/* Fitting a ring to a lattice of hexagons takes twice as long for each further atom. */
static const int LATTICE_RING_ATOMS = 30;

static void
set_stereo(sketcherMinimizerBond *bond, const LayoutBond &wanted,
		   const std::vector<sketcherMinimizerAtom *> &atoms)
{
	sketcherMinimizerBondStereoInfo stereo;

	stereo.atom1 = atoms[wanted.substituents[0]];
	stereo.atom2 = atoms[wanted.substituents[1]];
	stereo.stereo = wanted.is_cis ? sketcherMinimizerBondStereoInfo::cis
								  : sketcherMinimizerBondStereoInfo::trans;
	bond->setStereoChemistry(stereo);
	bond->setAbsoluteStereoFromStereoInfo();
}

struct Component
{
	std::vector<int> atoms;
	std::vector<const LayoutBond *> bonds;
};

static void
limit_effort(sketcherMinimizer &minimizer, size_t atom_count, const LayoutOptions &options)
{
	minimizer.m_minimizer.skipFlipFragments = atom_count > UNTANGLED_ATOMS;
	minimizer.m_minimizer.skipAvoidClashes = options.is_rough || atom_count > RELAXED_ATOMS;
	minimizer.setSkipMinimization(atom_count > RELAXED_ATOMS);
	minimizer.setForceOpenMacrocycles(options.largest_ring > LATTICE_RING_ATOMS);
}

static void
place(const LayoutJob &job, const Component &component,
	  std::vector<sketcherMinimizerAtom *> &placed)
{
	auto molecule = std::make_unique<sketcherMinimizerMolecule>();
	sketcherMinimizer minimizer(PRECISION);

	limit_effort(minimizer, component.atoms.size(), *job.options);
	for (int i : component.atoms)
	{
		placed[i] = molecule->addNewAtom();
		placed[i]->setAtomicNumber(job.atoms[i].element);
		placed[i]->charge = job.atoms[i].charge;
		placed[i]->constrained = job.atoms[i].has_wish;
		placed[i]->templateCoordinates = sketcherMinimizerPointF(
			float(job.atoms[i].x * BONDLENGTH), float(job.atoms[i].y * BONDLENGTH));
	}
	for (const LayoutBond *bond : component.bonds)
		molecule->addNewBond(placed[bond->ends[0]], placed[bond->ends[1]])
			->setBondOrder(bond->order);
	sketcherMinimizerMolecule::assignBondsAndNeighbors(molecule->getAtoms(), molecule->getBonds());
	for (size_t i = 0; i < component.bonds.size(); i++)
	{
		if (component.bonds[i]->substituents[0] >= 0)
			set_stereo(molecule->getBonds()[i], *component.bonds[i], placed);
	}

	/* The minimizer frees the molecule, its atoms and its bonds. */
	minimizer.initialize(molecule.release());
	minimizer.runGenerateCoordinates();
	for (int i : component.atoms)
	{
		job.atoms[i].is_placed = placed[i]->coordinatesSet;
		job.atoms[i].x = placed[i]->getCoordinates().x() / BONDLENGTH;
		job.atoms[i].y = placed[i]->getCoordinates().y() / BONDLENGTH;
	}
}

static void
place_all(const LayoutJob &job)
{
	std::vector<Component> components(job.options->component_count);
	std::vector<sketcherMinimizerAtom *> placed(job.atom_count);

	for (int i = 0; i < job.atom_count; i++)
		components[job.atoms[i].component].atoms.push_back(i);
	for (int i = 0; i < job.bond_count; i++)
		components[job.atoms[job.bonds[i].ends[0]].component].bonds.push_back(&job.bonds[i]);
	for (const Component &component : components)
	{
		if (!component.bonds.empty() &&
			component.bonds.size() < component.atoms.size() + MOST_RINGS)
			place(job, component, placed);
	}
}

bool
coordgen_place(const LayoutJob *job)
{
	try
	{
		place_all(*job);
		return true;
	}
	catch (...)
	{
		return false;
	}
}
