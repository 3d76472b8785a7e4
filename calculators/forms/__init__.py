"""From an address to a solution: what was entered, what came of it, and the form that shows it."""

from calculators.forms.attempt import Attempt
from calculators.forms.entered import Entered
from calculators.forms.problem_form import ProblemForm

__all__ = ["Attempt", "Entered", "ProblemForm"]
