"""How USING motif grows from the input's size to ten times that."""

import threading
import time
from pathlib import Path

import data
from report import duration, print_table
from server import Backend

FACTOR = 10
BUILD_MEMORY_MB = 16
EVERY = {"leads": 2, "fragments": 2, "pieces": 20, "alerts": 20}


def make_tables(backend: Backend) -> None:
    """Joins every molecule to each of ten small ones: by a bond where that is valid.

    Alkanes make up the ten if the input has too few.
    """
    backend.run(
        "CREATE TABLE partners AS SELECT smiles, row_number() OVER () AS n FROM ("
        "  (SELECT smiles FROM input WHERE smiles ~ '^[CNO(=)]{4,8}C$' ORDER BY md5(smiles)) "
        f" UNION ALL SELECT repeat('C', n) FROM generate_series(1, {FACTOR}) AS n "
        f" LIMIT {FACTOR}) AS small"
    )
    backend.run(
        "CREATE TABLE large AS SELECT id, n, coalesce(molgraph_or_null(p.smiles || i.smiles), "
        "(p.smiles || '.' || i.smiles)::molgraph) AS mol FROM input i, partners p"
    )
    backend.run(f"CREATE TABLE small AS SELECT * FROM large WHERE id % {FACTOR} = n - 1")
    backend.run("VACUUM ANALYZE small, large")


def private_megabytes(pid: int) -> float:
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("RssAnon")) / 1024


def build_memory(table: str) -> float:
    """The most that a new backend's private memory grows during a build."""
    backend = Backend()
    backend.run(f"SET maintenance_work_mem = '{BUILD_MEMORY_MB}MB'; SELECT 'C'::molgraph")
    pid = backend.connection.get_backend_pid()
    peak = before = private_megabytes(pid)
    build = threading.Thread(
        target=backend.run, args=[f"CREATE INDEX {table}_index ON {table} USING motif (mol)"]
    )
    build.start()
    while build.is_alive():
        peak = max(peak, private_megabytes(pid))
        build.join(0.005)
    return peak - before


def measure(backend: Backend, table: str) -> dict[str, float]:
    start = time.perf_counter()
    memory = build_memory(table)
    seconds = time.perf_counter() - start
    figures = {
        "Rows": backend.value(f"SELECT count(*) FROM {table}"),
        "Build": seconds,
        f"Build memory with {BUILD_MEMORY_MB} MB allowed, MB": memory,
        "Index, MB": backend.megabytes(f"{table}_index"),
    }
    backend.warm(table, f"{table}_index")
    for name in data.QUERY_SETS:
        sql = f"SELECT count(*) FROM {table} WHERE mol @> %s::{data.query_type(name)}"
        queries = data.queries(name)[:: EVERY[name]]
        # The first pass also maps the pages into this backend.
        passes = [sum(backend.run(sql, text).seconds for text in queries) for _ in range(2)]
        figures[name] = passes[-1] / len(queries)
    return figures


def run(backend: Backend) -> None:
    make_tables(backend)
    small, large = measure(backend, "small"), measure(backend, "large")

    def shown(name: str, value: float) -> str:
        return duration(value) if name in ("Build", *data.QUERY_SETS) else f"{value:,.0f}"

    def factor(name: str) -> str:
        return f"{large[name] / small[name]:.1f}" if small[name] else ""

    print_table(
        ["Growth (queries: mean)", "1×", f"{FACTOR}×", "Factor"],
        [[key, shown(key, small[key]), shown(key, large[key]), factor(key)] for key in small],
    )
