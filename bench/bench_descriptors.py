"""Measures descriptors beside RDKit's.  Start it with: make bench ARGS=descriptors

The peer is the cartridge.  Where that has no such function it is Python RDKit, which starts from
the stored form of each molecule, as the cartridge does.
"""

import argparse
import sys
import time
from collections.abc import Callable

from rdkit import Chem
from rdkit.Chem import QED, rdMolDescriptors

import data
from report import print_table
from server import Backend, load_cartridge

Measure = Callable[[Chem.Mol], float]


def stereocentre_count(mol: Chem.Mol) -> float:
    Chem.AssignStereochemistry(mol, flagPossibleStereoCenters=True)
    return float(rdMolDescriptors.CalcNumAtomStereoCenters(mol))


# Our function, the peer's, and the target.
SINGLE: list[tuple[str, str | Measure, int]] = [
    ("logp", "mol_logp", 20),
    ("qed", QED.qed, 20),
    ("tpsa", "mol_tpsa", 10),
    ("fraction_csp3", "mol_fractioncsp3", 10),
    ("donor_count", rdMolDescriptors.CalcNumHBD, 10),
    ("acceptor_count", rdMolDescriptors.CalcNumHBA, 10),
    ("rotatable_bond_count", "mol_numrotatablebonds", 10),
    ("aromatic_ring_count", "mol_numaromaticrings", 10),
    ("stereocentre_count", stereocentre_count, 10),
    ("charge", Chem.GetFormalCharge, 10),
]

CARTRIDGE_DESCRIPTORS = """SELECT array_agg(format('sum(%I(m))', proname)) FROM pg_proc
    WHERE proname LIKE 'mol\\_%' AND proargtypes = 'mol'::regtype::oid::text::oidvector
        AND prorettype IN ('real'::regtype, 'integer'::regtype)"""


def query_time(backend: Backend, columns: str, table: str, runs: int) -> float:
    """For each row of the table."""
    rows = int(backend.value(f"SELECT count(*) FROM {table}"))
    return min(backend.run(f"SELECT {columns} FROM {table}").seconds for _ in range(runs)) / rows


def python_time(measure: Measure, pickles: list[bytes]) -> float:
    start = time.process_time()
    for pickle in pickles:
        measure(Chem.Mol(pickle))
    return (time.process_time() - start) / len(pickles)


def result_row(name: str, peer: str, ours: float, theirs: float, target: int) -> list[str]:
    verdict = f"{target}×" + ("" if theirs / ours >= target else " MISSED")
    times = [f"{seconds * 1e6:,.2f} µs" for seconds in (ours, theirs)]
    return [name, peer, *times, f"{theirs / ours:.1f}×", verdict]


def load(backend: Backend, smiles: list[str]) -> None:
    backend.run("CREATE EXTENSION motif; CREATE TABLE input (id int, smiles text)")
    backend.run("SET max_parallel_workers_per_gather = 0; SET jit = off")
    load_cartridge(backend)
    data.copy_numbered(backend.cursor, "input", smiles)
    backend.run("CREATE TABLE ours AS SELECT smiles::molgraph AS m FROM input")
    backend.run("CREATE TABLE theirs AS SELECT mol_from_smiles(smiles::cstring) AS m FROM input")
    backend.run("VACUUM ANALYZE")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=5000, help="about this many molecules")
    parser.add_argument("--runs", type=int, default=2, help="take the best of this many")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    smiles = data.molecules()
    smiles = smiles[:: max(1, len(smiles) // arguments.count)]
    pickles = [mol.ToBinary() for mol in map(Chem.MolFromSmiles, smiles) if mol]
    backend = Backend()
    load(backend, smiles)

    rows = []
    for name, peer, target in SINGLE:
        ours = query_time(backend, f"sum(molgraph_{name}(m))", "ours", arguments.runs)
        if isinstance(peer, str):
            theirs = query_time(backend, f"sum({peer}(m))", "theirs", arguments.runs)
        else:
            theirs = python_time(peer, pickles)
        peer_name = "Cartridge" if isinstance(peer, str) else "Python"
        rows.append(result_row(f"molgraph_{name}", peer_name, ours, theirs, target))
    ours = query_time(backend, "count(molgraph_descriptors(m))", "ours", arguments.runs)
    theirs = query_time(backend, ", ".join(backend.value(CARTRIDGE_DESCRIPTORS)), "theirs", 1)
    rows.append(result_row("molgraph_descriptors", "Cartridge, all of its own", ours, theirs, 10))
    headings = [f"For each of {len(smiles):,}", "Peer", "motif", "Its time", "Ratio", "Target"]
    print_table(headings, rows)
    return 0


if __name__ == "__main__":
    sys.exit(main())
