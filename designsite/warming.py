"""Work that a server does once, so that no request has to."""

import gc
import sys

from django.urls import reverse

from calculators.engine import problems

# A page frees nearly all of its objects unaided. The default, 700, collects many times in each.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
# The thread that serves the sockets waits this long after each of its calls; by default, 5 ms.
_SECONDS_BETWEEN_SWITCHES = 0.001


def warm_up() -> None:
    """Load every view and problem type, then spare the garbage collector from walking them."""
    reverse("home")
    problems()
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    sys.setswitchinterval(_SECONDS_BETWEEN_SWITCHES)
