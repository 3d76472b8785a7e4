"""A class set's long work, done off the request by any number of workers."""
