"""Write docs/problem-types.md from the registered types: python tools/problem_list.py"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "problem-types.md"
INTRODUCTION = """# Problem types

Each type is at `/problems/SLUG/`, and `GET /api/v1/problems/` lists its inputs. Where the two
textbook traditions differ, the default is Khurmi & Gupta's and Bhandari's is an option.
`tools/problem_list.py` writes this page.
"""


def page() -> str:
    from calculators.engine.registry import families

    lines = [INTRODUCTION]
    for family, problems in families().items():
        lines += [f"## {family.title}", "", "| slug | finds |", "|---|---|"]
        lines += [f"| `{problem.slug}` | {problem.summary} |" for problem in problems]
        lines += ["", f"Not covered: {'; '.join(family.not_covered)}.", ""]
    return "\n".join(lines)


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    PAGE.write_text(page(), encoding="utf-8")
