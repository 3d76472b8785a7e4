"""How many requests a server handles at once. The queue for PDFs is sized from this."""

import environ

# With only one, a request that waits for its PDF would stop the site.
threads: int = max(2, environ.Env().int("DESIGNSITE_THREADS", default=24))
