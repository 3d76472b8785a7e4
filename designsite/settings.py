"""Settings. What differs between installations comes from the environment; defaults are safe."""

import os
from datetime import timedelta
from pathlib import Path

import environ

from designsite.data_folder import data_folder, stored_secret_key
from designsite.threads import threads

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
    "axes",
    "crispy_bootstrap5",
    "crispy_forms",
    "django_htmx",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "csp.middleware.CSPMiddleware",
    # Sessions, users and messages are lazy: a page that asks for none costs no query or cookie.
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "calculators.views.pdf_queue.PdfQueueMiddleware",
    "axes.middleware.AxesMiddleware",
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
# The server refuses a larger request before Django sees it. A paper file may be 25 MB.
MAX_REQUEST_BYTES = 26 * 1024 * 1024

# One more than the cores: a connection stays with its process, so they are never evenly busy.
SERVER_PROCESSES = env.int("DESIGNSITE_PROCESSES", default=min(4, (os.cpu_count() or 1) + 1))
SERVER_THREADS = threads
# For each process. designsite.wsgi makes it 1; with none, as in pytest, a request prints its own.
PDF_WORKERS = env.int("DESIGNSITE_PDF_WORKERS", default=0)
PDF_SECONDS = env.float("DESIGNSITE_PDF_SECONDS", default=60)
PDF_MEMORY_MB = env.int("DESIGNSITE_PDF_MEMORY_MB", default=768)
PDF_CACHE_MB = env.int("DESIGNSITE_PDF_CACHE_MB", default=32)

ROOT_URLCONF = "designsite.urls"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.messages.context_processors.messages",
            ]
        },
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

# Instructors' accounts.
SIGN_UP_OPEN = env.bool("DESIGNSITE_SIGN_UP", default=True)
MOST_PAPERS = env.int("DESIGNSITE_MOST_PAPERS", default=100)
MOST_PICTURES = env.int("DESIGNSITE_MOST_PICTURES", default=200)
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "papers"
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
# A whole college shares one IP address, so it is the user name that is locked.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_CALLABLE = "calculators.views.accounts.signing_in.locked_out"
CSRF_FAILURE_VIEW = "calculators.views.accounts.signing_in.csrf_failure"

# The site's public address. Links in mail use it, since a request's Host header can be forged.
SITE_URL = env.str("DESIGNSITE_SITE_URL", default="").rstrip("/")
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SITE_URL.startswith("https:")
SENDS_MAIL = bool(SITE_URL and env.str("DESIGNSITE_EMAIL_URL", default=""))
if SENDS_MAIL:
    vars().update(env.email_url("DESIGNSITE_EMAIL_URL"))
    DEFAULT_FROM_EMAIL = env.str("DESIGNSITE_EMAIL_FROM", default="designsite@localhost")
    EMAIL_TIMEOUT = 20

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
