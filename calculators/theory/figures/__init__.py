"""The figures of theory answers: `figure = "keys.saddle_keys"` calls that module’s function."""
