"""Puts motif's questions to RDKit, and tells where RDKit's own answer is arbitrary."""

from typing import Any

from rdkit import Chem, RDLogger

RDLogger.DisableLog("rdApp.*")

Cycle = frozenset[int]


def forgiving_query(smiles: str) -> Any:
    """A molgraph query: no stereo, no hydrogens kept for it, no radicals, and "*" for any atom."""
    query = Chem.MolFromSmiles(smiles)
    Chem.RemoveStereochemistry(query)
    query = Chem.RemoveHs(query)
    for atom in query.GetAtoms():
        atom.SetNumRadicalElectrons(0)
    if "*" not in smiles:
        return query
    wildcards = Chem.AdjustQueryParameters.NoAdjustments()
    wildcards.makeDummiesQueries = True
    return Chem.AdjustQueryProperties(query, wildcards)


def strict_query(smarts: str) -> Any:
    """A molpattern, to be matched with useChirality."""
    return Chem.MolFromSmarts(smarts, mergeHs=True)


def simple_cycles(mol: Any, longest: int) -> set[Cycle]:
    """Every cycle of up to that many bonds, as a set of bond numbers."""
    links = [
        [(b.GetOtherAtomIdx(atom.GetIdx()), b.GetIdx()) for b in atom.GetBonds() if b.IsInRing()]
        for atom in mol.GetAtoms()
    ]
    cycles = set()

    def walk(atoms: list[int], bonds: list[int]) -> None:
        for atom, bond in links[atoms[-1]]:
            if atom == atoms[0] and len(bonds) > 1:
                cycles.add(frozenset([*bonds, bond]))
            elif atom > atoms[0] and atom not in atoms and len(atoms) < longest:
                walk([*atoms, atom], [*bonds, bond])

    for start in range(len(links)):
        walk([start], [])
    return cycles


def relevant_cycles(mol: Any) -> set[Cycle]:
    """By brute force, the cycles that are not a sum of shorter ones."""
    longest = max((len(ring) for ring in mol.GetRingInfo().BondRings()), default=0)
    cycles = simple_cycles(mol, longest)
    basis: list[int] = []
    relevant = set()

    def reduced(cycle: Cycle) -> int:
        vector = sum(1 << bond for bond in cycle)
        for known in basis:
            vector = min(vector, vector ^ known)
        return vector

    for size in range(3, longest + 1):
        new = [cycle for cycle in cycles if len(cycle) == size and reduced(cycle)]
        relevant.update(new)
        for cycle in new:
            if vector := reduced(cycle):
                basis.append(vector)
    return relevant


def misses_a_ring(mol: Any) -> bool:
    """Whether RDKit's rings are not the relevant cycles, so that its R and r are arbitrary."""
    return {frozenset(ring) for ring in mol.GetRingInfo().BondRings()} != relevant_cycles(mol)


def with_all_rings(mol: Any) -> Any:
    """A copy whose rings are the relevant cycles, on which RDKit's R and r must be motif's."""
    copy = Chem.Mol(mol)
    copy.ClearComputedProps()
    for cycle in relevant_cycles(mol):
        bonds = [mol.GetBondWithIdx(number) for number in cycle]
        atoms = {end for bond in bonds for end in (bond.GetBeginAtomIdx(), bond.GetEndAtomIdx())}
        copy.GetRingInfo().AddRing(sorted(atoms), sorted(cycle))
    return copy
