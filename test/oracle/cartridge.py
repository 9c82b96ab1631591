"""Two databases with the same tables: one has motif_rdkit, and the other Debian's cartridge."""

import os

import psycopg2

from extension import Scratch
from server import load_cartridge

WORKER = os.environ.get("PYTEST_XDIST_WORKER", "")


class Warehouse(Scratch):
    """load_cartridge wants the benchmarks' name for running a statement."""

    run = Scratch.rows

    def answers(self, sql, *values):
        """The rows, or the class of the error."""
        try:
            return self.rows(sql, *values)
        except psycopg2.Error as error:
            return error.pgcode[:2]


def with_motif_rdkit(admin, name):
    store = Warehouse(admin, name + WORKER)
    store.rows("CREATE EXTENSION motif_rdkit CASCADE; SET client_min_messages = error")
    return store


def with_real_cartridge(admin, name):
    store = Warehouse(admin, name + WORKER)
    load_cartridge(store)
    store.rows("SET client_min_messages = error")
    return store
