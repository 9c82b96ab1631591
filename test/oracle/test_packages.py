"""The tarball and the Debian package.  No test installs into the system's PostgreSQL."""

import gzip
import json
import re
import subprocess
import tarfile

import pytest
from rdkit import Chem

import data
from conftest import FULL


def run(*command):
    return subprocess.check_output(command, text=True)


def test_every_file_names_the_same_version(db):
    version = db.value("SELECT extversion FROM pg_extension WHERE extname = 'motif'")
    meta = json.loads((data.ROOT / "META.json").read_text())
    changelog = (data.ROOT / "debian" / "changelog").read_text()
    assert meta["version"] == meta["provides"]["motif"]["version"] == version
    assert re.match(r"motif \((.*?)\)", changelog)[1] == version


def test_an_unpacked_release_packs_to_the_same_bytes(tmp_path):
    first = tmp_path / "motif-0.tar.gz"
    run(data.ROOT / "scripts" / "dist", first)
    with tarfile.open(first) as archive:
        names = archive.getnames()
        archive.extractall(tmp_path)
    assert "motif-0/META.json" in names
    assert [name for name in names if re.search(r"\.s?o$|/build/|/\.git/", name)] == []

    (tmp_path / "motif-0" / "build").mkdir()
    (tmp_path / "motif-0" / "build" / "stray.o").touch()
    second = tmp_path / "again" / first.name
    run(tmp_path / "motif-0" / "scripts" / "dist", second)
    assert second.read_bytes() == first.read_bytes()

    (tmp_path / "motif-0" / "MANIFEST").unlink()
    run(tmp_path / "motif-0" / "scripts" / "dist", second)
    with tarfile.open(second) as archive:
        assert sorted(archive.getnames()) == sorted(names)


@pytest.mark.parametrize("way", ["deb", "tarball", "clone"] if FULL else ["quick-deb"])
def test_an_installation_loads_a_file_and_searches_it(way, well_known, tmp_path):
    if way == "clone" and not (data.ROOT / ".git").exists():
        pytest.skip("this is not a clone")
    molecules = {row["name"]: Chem.MolFromSmiles(row["smiles"]) for row in well_known}
    file = tmp_path / "vendor.sdf.gz"
    with gzip.open(file, "wt") as out:
        for name, molecule in molecules.items():
            out.write(f"{name}{Chem.MolToMolBlock(molecule)}$$$$\n")
    found = run(data.ROOT / "test" / "install.sh", way, tmp_path, file)
    pyridine = Chem.MolFromSmiles("c1ccncc1")
    expected = [name for name in molecules if molecules[name].HasSubstructMatch(pyridine)]
    assert expected and sorted(found.splitlines()) == sorted(expected)
