"""Settings. What differs between installations comes from the environment; defaults are safe."""

from pathlib import Path

import environ

from designsite.data_folder import data_folder, stored_secret_key

env = environ.Env()

DATA_DIR = data_folder()
_PACKAGE = Path(__file__).resolve().parent
# templates/ and static/ lie beside this package in a checkout, and inside it in the wheel.
BASE_DIR = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DEBUG = env.bool("DESIGNSITE_DEBUG", default=False)
SECRET_KEY = env.str("DESIGNSITE_SECRET_KEY", default="") or stored_secret_key(DATA_DIR)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS += [host.strip() for host in env.list("DESIGNSITE_ALLOWED_HOSTS", default=[])]

INSTALLED_APPS = [
    "calculators",
    "crispy_bootstrap5",
    "crispy_forms",
    "django_htmx",
    "django.contrib.staticfiles",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]

# No inline script or style, and nothing from another host. Bootstrap's arrows are data: images.
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
# Room for a form with the most rows that a problem may have.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 2000
# The server refuses a larger request before Django sees it.
MAX_REQUEST_BYTES = 10 * 1024 * 1024

ROOT_URLCONF = "designsite.urls"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
    }
]
CRISPY_ALLOWED_TEMPLATE_PACKS = ["bootstrap5"]
CRISPY_TEMPLATE_PACK = "bootstrap5"

if env.str("DATABASE_URL", default=""):
    _database = env.db_url("DATABASE_URL")
else:
    _database = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "designsite.sqlite3"}
if _database["ENGINE"] == "django.db.backends.sqlite3":
    # Readers never wait for a writer, and writers queue instead of failing as "locked".
    _database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        **_database.get("OPTIONS", {}),
    }
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LANGUAGE_CODE = "en-gb"
TIME_ZONE = "UTC"
USE_I18N = False

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static"]
# designsite.wsgi turns this on. Under manage.py and pytest, files are served as they are edited.
COLLECT_STATIC = env.bool("DESIGNSITE_COLLECT_STATIC", default=False)
WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = not COLLECT_STATIC
if COLLECT_STATIC:
    STATIC_ROOT = DATA_DIR / "static"
    STORAGES = {
        "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
        "staticfiles": {"BACKEND": "designsite.static_files.HashedStorage"},
    }
else:
    WHITENOISE_MAX_AGE = 0

# With DEBUG off Django only mails its errors, and nobody would see them.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "timed"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "waitress.queue": {"level": "ERROR"},
    },
}
