"""Hashed, compressed copies of the static files, refreshed whenever the originals change."""

import hashlib
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from filelock import FileLock
from whitenoise.storage import CompressedManifestStaticFilesStorage


class HashedStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Rewrites `url()` in CSS but not source map comments, since the maps are not shipped."""

    patterns = (("*.css", CompressedManifestStaticFilesStorage.patterns[0][1][:2]),)


def collect_if_stale() -> None:
    """Run collectstatic, which takes seconds, unless it has already seen these very files."""
    stamp = Path(settings.STATIC_ROOT) / ".fingerprint"
    fingerprint = _fingerprint()
    # Servers on one machine may share the folder, and start together.
    with FileLock(f"{settings.STATIC_ROOT}.lock"):
        if not stamp.exists() or stamp.read_text(encoding="ascii") != fingerprint:
            call_command("collectstatic", interactive=False, clear=True, verbosity=0)
            stamp.write_text(fingerprint, encoding="ascii")


def _fingerprint() -> str:
    files = {name: storage for finder in get_finders() for name, storage in finder.list([])}
    digest = hashlib.sha256()
    for name in sorted(files):
        digest.update(name.encode() + Path(files[name].path(name)).read_bytes())
    return digest.hexdigest()
