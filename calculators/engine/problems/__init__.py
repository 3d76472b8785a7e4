"""The problem types: a package for each family, a module for each type."""
