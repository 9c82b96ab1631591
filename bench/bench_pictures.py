"""Measures SD records and pictures beside RDKit's.  Start it with: make bench ARGS=pictures"""

import argparse
import io
import sys
import time
from collections.abc import Callable

from rdkit import Chem
from rdkit.Chem import rdDepictor
from rdkit.Chem.Draw import rdMolDraw2D

import data
from report import Comparison, print_comparisons
from server import Backend


def write_record(mol: Chem.Mol) -> None:
    mol.SetProp("_Name", "name")
    mol.SetProp("id", "1")
    with Chem.SDWriter(io.StringIO()) as writer:
        writer.write(mol)


def draw(mol: Chem.Mol) -> None:
    drawer = rdMolDraw2D.MolDraw2DSVG(300, 200)
    drawer.DrawMolecule(mol)
    drawer.FinishDrawing()
    drawer.GetDrawingText()


def rdkit_seconds(smiles: list[str], work: Callable[[Chem.Mol], None]) -> float:
    mols = [Chem.MolFromSmiles(text) for text in smiles]
    start = time.perf_counter()
    for mol in mols:
        rdDepictor.Compute2DCoords(mol)
        work(mol)
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=3000, help="use about this many molecules")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    smiles = data.molecules()
    smiles = smiles[:: max(1, len(smiles) // arguments.count)]
    backend = Backend()
    backend.run("CREATE EXTENSION motif; CREATE TABLE input (id int, mol molgraph)")
    backend.run("SET max_parallel_workers_per_gather = 0; SET jit = off")
    data.copy_numbered(backend.cursor, "input", smiles)
    rdDepictor.SetPreferCoordGen(True)

    comparisons = []
    for name, call, work in [
        ("SD records", "molgraph_to_sdf(mol, 'name', jsonb_build_object('id', id))", write_record),
        ("Pictures", "molgraph_draw(mol, width => 300, height => 200)", draw),
    ]:
        ours = backend.run(f"SELECT sum(length({call})) FROM input").seconds
        theirs = rdkit_seconds(smiles, work)
        comparisons.append(Comparison(f"{name} of {len(smiles):,} molecules", 1, [ours], [theirs]))
    print_comparisons(comparisons, "RDKit with coordgen")
    return 0


if __name__ == "__main__":
    sys.exit(main())
