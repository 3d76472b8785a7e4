"""A throwaway PostgreSQL cluster, which listens only on a socket in its own temporary folder."""

import os
import secrets
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

MISSING = "No PostgreSQL server was found: install it, or put its initdb on the PATH."
SECRET_KEY = "shared-by-every-server-in-the-tests-0123456789-abcdefghij"


def programs():
    """Debian keeps them off the PATH."""
    found = [*Path("/usr/lib/postgresql").glob("*/bin/initdb"), shutil.which("initdb")]
    return Path(found[0]).resolve().parent if found[0] and os.name != "nt" else None


class Cluster:
    def __init__(self, folder):
        self.folder = folder
        # PostgreSQL refuses to run as root.
        self.user = "nobody" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(folder, self.user)
        self._run("initdb", "-D", "data", "-U", "tests", "-A", "trust", "-E", "UTF8", "--no-sync")

    def start(self):
        options = f"-c listen_addresses='' -c fsync=off -k '{self.folder}'"
        self._run("pg_ctl", "start", "-D", "data", "-l", "log", "-o", options)

    def stop(self):
        self._run("pg_ctl", "stop", "-D", "data", "-m", "fast")

    def new_database(self):
        name = f"site_{secrets.token_hex(4)}"
        self._run("createdb", "-h", self.folder, "-U", "tests", name)
        return f"postgres://tests@/{self.folder}/{name}"

    def _run(self, program, *arguments):
        command, env = [programs() / program, *arguments], {"LC_ALL": "C"}
        finished = subprocess.run(
            command, cwd=self.folder, env=env, user=self.user, capture_output=True, check=False
        )
        assert finished.returncode == 0, finished.stderr.decode()


@contextmanager
def cluster():
    with tempfile.TemporaryDirectory(prefix="designsite-pg-") as folder:
        running = Cluster(folder)
        running.start()
        try:
            yield running
        finally:
            running.stop()
