"""The public molecules and queries, for benchmarks and tests."""

import csv
import gzip
import io
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NoReturn

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("MOTIF_DATA", ROOT.parent / "shared" / "data"))
SMILES_SETS = ("leads", "fragments", "pieces")
QUERY_SETS = (*SMILES_SETS, "alerts")


def is_present() -> bool:
    return any(DATA.glob("molecules/*.smi.gz")) and (DATA / "queries").is_dir()


def skip_benchmark(folder: str) -> NoReturn:
    """Exits with the status that scripts/bench counts as a skip."""
    advice = "Run: make bench FILE=yours.smi" if folder == "molecules" else "Set MOTIF_DATA."
    print(f"Skipped, as there are no {folder} in {DATA}. {advice}", file=sys.stderr)
    sys.exit(77)


def first_words(path: Path) -> list[str]:
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as lines:
        return [line.split()[0] for line in lines if line.strip()]


def molecules() -> list[str]:
    return [
        smiles
        for path in sorted((DATA / "molecules").glob("*.smi.gz"))
        for smiles in first_words(path)
    ]


def queries(name: str) -> list[str]:
    if name != "alerts":
        return first_words(DATA / "queries" / f"{name}.smi")
    with (DATA / "queries" / "alerts.csv").open(newline="") as rows:
        return [row["smarts"] for row in csv.DictReader(rows)]


def query_type(name: str) -> str:
    return "molpattern" if name == "alerts" else "molgraph"


def copy_numbered(cursor: Any, table: str, texts: Iterable[str]) -> None:
    """Fill a table of (id, text), with ids from 0."""
    rows = io.StringIO()
    csv.writer(rows, quoting=csv.QUOTE_NONNUMERIC).writerows(enumerate(texts))
    rows.seek(0)
    cursor.copy_expert(f"COPY {table} FROM STDIN (FORMAT csv)", rows)
