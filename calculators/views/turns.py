"""Views that only compute take turns, since threads that shared the core would all finish late."""

import threading
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")

_turn = threading.RLock()


def in_turn(view: Callable[P, R]) -> Callable[P, R]:
    """Only for a view whose work is bounded, and which waits for no database, PDF or upload."""

    @wraps(view)
    def waiting(*args: P.args, **kwargs: P.kwargs) -> R:
        with _turn:
            return view(*args, **kwargs)

    return waiting
