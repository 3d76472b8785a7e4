"""Keys in a solution's printed numbers, sharing no code with the engine."""

import math

import pytest

KEYS = {
    "__builtins__": {},
    "abs": abs,
    "min": min,
    "max": max,
    "ln": math.log,
    **{name: getattr(math, name) for name in ("pi", "sqrt", "cbrt", "exp", "log10")},
    **{n: lambda x, n=n: getattr(math, n)(math.radians(x)) for n in ("sin", "cos", "tan")},
    **{n: lambda x, n=n: math.degrees(getattr(math, n)(x)) for n in ("asin", "acos", "atan")},
}


def assert_lines_recompute(solution):
    for step in solution.to_dict()["steps"]:
        for line in step["lines"]:
            if line["substituted"]:
                keyed = eval(line["substituted"], KEYS)
                assert keyed == pytest.approx(line["value"], rel=1e-3, abs=1e-6), line["text"]
