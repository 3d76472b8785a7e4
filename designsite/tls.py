"""The site's public address, and the proxy in front of it that ends TLS."""

import os
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured


def site_url() -> str:
    """As a browser sends it in an Origin header, or "" if the site has no fixed address."""
    typed = os.environ.get("DESIGNSITE_SITE_URL", "").strip().rstrip("/").lower()
    if typed and not _is_an_origin(typed):
        raise ImproperlyConfigured(
            "DESIGNSITE_SITE_URL must be a scheme and a host, with no path: "
            "https://design.example.edu"
        )
    return typed.removesuffix(":443" if typed.startswith("https:") else ":80")


def _is_an_origin(url: str) -> bool:
    try:
        parts = urlsplit(url)
        has_host = bool(parts.hostname) and parts.port != 0 and "@" not in url
    except ValueError:
        return False
    return has_host and url in (f"http://{parts.netloc}", f"https://{parts.netloc}")


def trusted_proxy() -> str:
    """The one address whose X-Forwarded-Proto is believed, or "*" for any."""
    return os.environ.get("DESIGNSITE_TRUSTED_PROXY", "").strip() or "127.0.0.1"
