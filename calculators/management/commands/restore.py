"""`designsite manage restore FILE`"""

from pathlib import Path
from typing import Any

from django.contrib.auth import get_user_model
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from calculators.backup import BackupError, restore
from calculators.models import StoredPaper


class Command(BaseCommand):
    help = "Fill the database from a backup. Stop the site and its workers first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--overwrite", action="store_true", help="replace all present data")

    def handle(self, file: Path, overwrite: bool, **options: Any) -> None:
        try:
            call_command("migrate", interactive=False, verbosity=0)
            restore(file, overwrite=overwrite)
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from None
        except (BackupError, OperationalError) as error:
            raise CommandError(error) from None
        accounts, papers = get_user_model().objects.count(), StoredPaper.objects.count()
        self.stdout.write(f"Restored. Accounts: {accounts}. Papers: {papers}.")
