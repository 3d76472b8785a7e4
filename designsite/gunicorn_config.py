"""Settings for gunicorn, behind a proxy: gunicorn -c python:designsite.gunicorn_config"""

from designsite import tls
from designsite.database import migrate
from designsite.threads import threads as threads

wsgi_app = "designsite.wsgi"
preload_app = True
forwarded_allow_ips = tls.trusted_proxy()
# An address may hold a whole question, and gunicorn's largest limit is 8 kB. The proxy bounds it.
limit_request_line = 0
# htmx sends the page's address in a header too.
limit_request_field_size = 128 * 1024


def on_starting(server: object) -> None:
    migrate()
