"""A backend's motif-helper, as the system shows it."""

import os
import subprocess
import time
from pathlib import Path

# Left alone, coordgen takes ten seconds or more over it.
SLOW_PICTURE = "SELECT molgraph_to_svg(('C1' || repeat('C', 2000) || 'C1')::molgraph)"


def helpers_of(backend):
    children = Path(f"/proc/{backend}/task/{backend}/children").read_text()
    return [int(pid) for pid in children.split()]


def state_of(pid):
    """R for running, S for waiting, Z for dead but not reaped, and None if it is gone."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0]
    except (FileNotFoundError, ProcessLookupError):
        return None


def as_owner_of(process, command):
    """Even root may lack the right to look into another user's process."""
    owner = Path(f"/proc/{process}").stat()
    user = {"user": owner.st_uid, "group": owner.st_gid} if os.geteuid() == 0 else {}
    return subprocess.check_output(command, text=True, cwd="/", **user)


def eventually(condition):
    deadline = time.monotonic() + 20
    while not (result := condition()) and time.monotonic() < deadline:
        time.sleep(0.01)
    return result
