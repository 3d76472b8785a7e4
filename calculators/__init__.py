"""The Django app, and under `engine` the calculations that it serves."""
