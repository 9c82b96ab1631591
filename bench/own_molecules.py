"""Makes a data directory for the benchmarks from one file of molecules, with queries cut from them.

Usage: own_molecules.py FILE DIRECTORY, with a server running.  FILE is whatever motif-load reads.
"""

import csv
import gzip
import random
import subprocess
import sys
from pathlib import Path
from typing import Any

from rdkit import Chem

import data
from rdkit_terms import forgiving_query
from server import Backend

FEWEST_MOLECULES = 10
QUERIES = 400

# The number of bonds to cut out, before rings are completed.
BONDS = {"leads": (16, 26), "fragments": (6, 14), "pieces": (2, 5), "alerts": (3, 10)}


def read_molecules(backend: Backend, path: str, rejects: Path) -> list[str]:
    """As SMILES, and only those that RDKit reads too, so that both sides get the same work."""
    loader = data.ROOT / "build" / "motif-load"
    if subprocess.run([str(loader), "--table=own", f"--rejects={rejects}", "--", path]).returncode:
        sys.exit(f"{path} could not be loaded.")
    types = "SELECT atttypid::regtype::text FROM pg_attribute WHERE attrelid = 'own'::regclass"
    if ("molgraph",) not in backend.run(types).rows:
        sys.exit(f"{path} holds a network, not molecules.")
    rows = backend.run("SELECT split_part(mol::text, ' ', 1) FROM own").rows
    smiles = [text for text, in rows if text and Chem.MolFromSmiles(text)]
    print(f"Using {len(smiles):,} of {len(rows):,} molecules: those that RDKit reads too.")
    return smiles


def connected_bonds(mol: Any, count: int, rng: random.Random) -> set[int]:
    bonds = {rng.randrange(mol.GetNumBonds())}
    while len(bonds) < count and (further := touching(mol, bonds)):
        bonds.add(rng.choice(further).GetIdx())
    return bonds


def touching(mol: Any, bonds: set[int]) -> list[Any]:
    return [
        other
        for bond in map(mol.GetBondWithIdx, sorted(bonds))
        for atom in (bond.GetBeginAtom(), bond.GetEndAtom())
        for other in atom.GetBonds()
        if other.GetIdx() not in bonds
    ]


def as_smarts(mol: Any, bonds: set[int]) -> str | None:
    return str(Chem.MolToSmarts(Chem.PathToSubmol(mol, sorted(bonds))))


def as_smiles(mol: Any, bonds: set[int]) -> str | None:
    """A piece is perceived anew, so it takes its aromatic rings whole, and may still be unfit."""
    while rest := {bond.GetIdx() for bond in touching(mol, bonds) if bond.GetIsAromatic()}:
        bonds = bonds | rest
    text = str(Chem.MolToSmiles(Chem.PathToSubmol(mol, sorted(bonds))))
    is_fit = Chem.MolFromSmiles(text) and mol.HasSubstructMatch(forgiving_query(text))
    return text if is_fit else None


def cut_queries(smiles: list[str], name: str, count: int = QUERIES) -> list[str]:
    """Each has a hit, and the same file always gives the same queries."""
    rng = random.Random(name)
    write = as_smarts if name == "alerts" else as_smiles
    queries: dict[str, None] = {}
    for _ in range(10 * count):
        mol = forgiving_query(rng.choice(smiles))
        if mol.GetNumBonds() == 0:
            continue
        if text := write(mol, connected_bonds(mol, rng.randint(*BONDS[name]), rng)):
            queries[text] = None
        if len(queries) == count:
            break
    return list(queries)


def write_queries(directory: Path, name: str, queries: list[str]) -> None:
    if name != "alerts":
        (directory / f"{name}.smi").write_text("".join(f"{text}\n" for text in queries))
        return
    with (directory / "alerts.csv").open("w", newline="") as file:
        csv.writer(file).writerows([text] for text in ["smarts", *queries])


def main(path: str, directory: Path) -> None:
    backend = Backend()
    backend.run("CREATE EXTENSION motif")
    smiles = read_molecules(backend, path, directory / "rejects.csv")
    if len(smiles) < FEWEST_MOLECULES:
        sys.exit(f"A benchmark needs at least {FEWEST_MOLECULES} molecules.")
    for folder in ("molecules", "queries"):
        (directory / folder).mkdir()
    with gzip.open(directory / "molecules" / "own.smi.gz", "wt", compresslevel=6) as file:
        file.writelines(f"{text}\t{number}\n" for number, text in enumerate(smiles))

    without_wildcards = [text for text in smiles if "*" not in text]
    for name in data.QUERY_SETS:
        queries = cut_queries(without_wildcards, name) if without_wildcards else []
        if not queries:
            sys.exit(f"No {name} can be cut from the molecules of {path}.")
        write_queries(directory / "queries", name, queries)
        print(f"Cut {len(queries)} {name}, such as {queries[0]}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
