"""`python -m designsite` is the `designsite` command."""

from designsite.cli import main

raise SystemExit(main())
