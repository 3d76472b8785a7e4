"""The `designsite` command. Each subcommand imports what it needs, so `solve` starts quickly."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

_SOLVE_EXAMPLES = """\
  load=25kN                  an input; quote it if it has a space: load="25 kN"
  loads-0-position=300       a cell in the first row of an input that has rows
  adopt.pin_diameter=20      a size of your own
  student="K. Rao"           for the head of a PDF; also question, roll_number, institute
"""


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "designsite.settings")
    # The working is full of σ and √, which a Windows pipe cannot carry by default.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help")):
        arguments.insert(0, "serve")
    try:
        return _run(arguments)
    except ImproperlyConfigured as error:
        print(error, file=sys.stderr)
        return 1


def _run(arguments: list[str]) -> int:
    if arguments[0] == "manage":
        from django.core.management import execute_from_command_line

        execute_from_command_line(["designsite manage", *arguments[1:]])
        return 0
    if arguments[0] == "solve":
        from designsite.solve_command import solve_command

        options = _solve_parser().parse_intermixed_args(arguments[1:])
        return solve_command(options.slug, options.values, as_json=options.json, pdf=options.pdf)
    if arguments[0] == "paper":
        options = _paper_parser().parse_args(arguments[1:])
        from designsite.paper_command import paper_command

        return paper_command(**vars(options))
    options = _parser().parse_args(arguments)
    if arguments[0] == "worker":
        from designsite.worker import work

        return work()
    from designsite.server import serve

    return serve(options.host, options.port)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="designsite",
        description="Worked solutions to machine design problems.",
        epilog="Data is kept in DESIGNSITE_DATA, or else in your user's data folder.",
    )
    commands = parser.add_subparsers(title="commands")
    serve = commands.add_parser("serve", help="serve the site [--host H] [--port N] (the default)")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines connect")
    serve.add_argument("--port", type=_port, default=8000, help="default 8000; 0 takes a free one")
    commands.add_parser("solve", help="print the working of one problem, or its JSON or PDF")
    commands.add_parser("paper", help="print a question paper, its model answer and its key")
    commands.add_parser("worker", help="make class sets for servers that share this database")
    commands.add_parser("manage", help="run one of Django's commands")
    return parser


def _solve_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="designsite solve",
        description="Print the working of one problem. With no SLUG, list the problem types.",
        epilog=f"values:\n{_SOLVE_EXAMPLES}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("slug", metavar="SLUG", nargs="?", help="a type, such as knuckle-joint")
    parser.add_argument("values", metavar="name=value", nargs="*", type=_pair, default=[])
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the solution as JSON")
    output.add_argument("--pdf", metavar="FILE", type=Path, help="write an A4 answer sheet")
    return parser


def _paper_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="designsite paper",
        description="Write question-paper.pdf, model-answer.pdf and answer-key.csv.",
    )
    add = parser.add_argument
    add("file", metavar="FILE|sample", help="an exported paper, or the sample paper")
    add("--out", metavar="DIR", type=Path, required=True, help="the folder to write to")
    add("--class-list", metavar="FILE", type=Path, help="CSV or .xlsx: each gets other numbers")
    add("--key-only", action="store_true", help="write only the answer key")
    add("--seed", default="1", type=lambda text: text[:200], help="another gives other numbers")
    return parser


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("a port is a whole number from 0 to 65535")
    return int(text)


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise argparse.ArgumentTypeError(
            f'“{text}” is not name=value. Quote a value that has a space: load="25 kN"'
        )
    return name, value
