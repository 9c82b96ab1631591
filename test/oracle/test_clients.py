"""The recipes of docs/clients.md print what the page says."""

import os
import re
import subprocess
import sys

import pytest

import manual


@pytest.mark.parametrize("client", ["psycopg 3", "asyncpg", "SQLAlchemy"])
def test_recipe(db, client):
    [table] = manual.examples("clients.md")
    [program] = manual.examples("clients.md", client, language="python")
    db.rows(f"DROP TABLE IF EXISTS compounds; {table}")
    environment = {**os.environ, "PGDATABASE": db.connection.info.dbname}
    printed = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    assert printed.splitlines() == re.findall(r"# --> (.*)", program) != []
    assert db.value("SELECT count(*) FROM compounds") == 2
