"""The instructors' pages, under /papers/."""
