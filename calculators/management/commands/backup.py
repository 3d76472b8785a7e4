"""`designsite manage backup FILE`"""

from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from calculators.backup import BackupError, back_up


class Command(BaseCommand):
    help = "Write all accounts, papers, pictures and class sets to a file. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--overwrite", action="store_true", help="replace FILE if it exists")

    def handle(self, file: Path, overwrite: bool, **options: Any) -> None:
        if file.exists() and not (overwrite and file.is_file()):
            raise CommandError(f"{file} exists. Choose another name, or add --overwrite.")
        try:
            back_up(file)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from None
        except (BackupError, OperationalError) as error:
            raise CommandError(error) from None
        self.stdout.write(f"Backed up to {file}.")
