"""Reactions for the tests, and other spellings of them."""

import csv
import gzip
import random
import re

import pytest
from rdkit import Chem

import data

FOLDER = data.DATA / "reactions"
MAP = re.compile(r":(\d+)\]")


def shared_rows(name):
    if not FOLDER.is_dir():
        pytest.skip("the public data is not at hand")
    path = FOLDER / name
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def shared_reactions(name):
    return [row["reaction"] for row in shared_rows(f"uspto-{name}.tsv.gz")]


def sides(reaction):
    """The texts of the reactants, the agents and the products."""
    return [side.split(".") if side else [] for side in reaction.split(">")]


def joined(parts):
    return ">".join(".".join(side) for side in parts)


def without_maps(text):
    return MAP.sub("]", text)


def reordered(smiles, rng):
    mol = Chem.MolFromSmiles(smiles)
    order = rng.sample(range(mol.GetNumAtoms()), mol.GetNumAtoms())
    return Chem.MolToSmiles(Chem.RenumberAtoms(mol, order), canonical=False)


def respelled(reaction, seed):
    """With its molecules, their atoms and its map numbers in another order."""
    rng = random.Random(seed)
    parts = [
        [reordered(smiles, rng) for smiles in rng.sample(side, len(side))]
        for side in sides(reaction)
    ]
    old = sorted(set(MAP.findall(reaction)))
    new = dict(zip(old, rng.sample(range(1, rng.choice([2, 9999]) * len(old) + 2), len(old))))
    return MAP.sub(lambda found: f":{new[found[1]]}]", joined(parts))
