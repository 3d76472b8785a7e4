"""The folder that holds the database, the secret key and the collected static files."""

import os
import secrets
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path


def data_folder() -> Path:
    """DESIGNSITE_DATA, else the user's data folder; made if it is missing."""
    chosen = os.environ.get("DESIGNSITE_DATA")
    folder = Path(chosen).expanduser() if chosen else user_data_path("designsite", appauthor=False)
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from error
    return folder.resolve()


def stored_secret_key(folder: Path) -> str:
    """The key kept in `folder`, made on first use and readable by its owner alone."""
    path = folder / "secret-key"
    try:
        # Processes that start together must all come away with the same key.
        with FileLock(folder / "secret-key.lock"):
            if not path.exists() or not path.stat().st_size:
                path.touch(mode=0o600)
                path.chmod(0o600)
                path.write_text(secrets.token_urlsafe(50), encoding="ascii")
            return path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise _unusable(folder, error) from error


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"Cannot keep data in {folder}: {error.strerror}. "
        "Set DESIGNSITE_DATA to a folder that you can write to."
    )
