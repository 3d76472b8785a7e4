"""Settings. What differs between installations comes from the environment; defaults are safe."""

import os
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured
from django.http.request import split_domain_port

from designsite import tls
from designsite.data_folder import data_folder, stored_secret_key
from designsite.database import SQLITE, database_settings
from designsite.threads import threads

env = environ.Env()

DATA_DIR = data_folder()
_PACKAGE = Path(__file__).resolve().parent
# templates/ and static/ lie beside this package in a checkout, and inside it in the wheel.
BASE_DIR = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DEBUG = env.bool("DESIGNSITE_DEBUG", default=False)

DATABASES = {"default": database_settings(env.str("DATABASE_URL", default=""), DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Not env.str, which takes a key that starts with "$" for the name of another variable.
_shared_key = os.environ.get("DESIGNSITE_SECRET_KEY", "")
if not _shared_key and DATABASES["default"]["ENGINE"] != SQLITE:
    raise ImproperlyConfigured(
        "With PostgreSQL, set DESIGNSITE_SECRET_KEY to the same value on every server. Make one: "
        'python3 -c "import secrets; print(secrets.token_urlsafe(50))"'
    )
SECRET_KEY = _shared_key or stored_secret_key(DATA_DIR)

# The site's public address. Links in mail use it, since a request's Host header can be forged.
SITE_URL = tls.site_url()
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS += [host.strip() for host in env.list("DESIGNSITE_ALLOWED_HOSTS", default=[])]
ALLOWED_HOSTS += [split_domain_port(urlsplit(SITE_URL).netloc)[0]] if SITE_URL else []

# It is the server, waitress or gunicorn, that learns from the trusted proxy what came by HTTPS.
if SITE_URL.startswith("https:"):
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = urlsplit(SITE_URL).netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    # Under the year that browsers' preload lists ask for, so that a mistake wears off.
    SECURE_HSTS_SECONDS = env.int("DESIGNSITE_HSTS_SECONDS", default=30 * 24 * 3600)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "calculators",
    "axes",
    "crispy_bootstrap5",
    "crispy_forms",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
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
    "calculators.views.limits.RequestLimitsMiddleware",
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
DATA_UPLOAD_MAX_NUMBER_FILES = 2
# For the routes that take a file, of which a paper file is the largest: 25 MB.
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

# Class sets. A job whose worker is silent for a whole lease goes to another.
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
STARTS_WORKER = env.bool("DESIGNSITE_WORKER", default=True)
JOB_LEASE_SECONDS = env.float("DESIGNSITE_JOB_LEASE_SECONDS", default=30)
MOST_CLASS_SETS = env.int("DESIGNSITE_MOST_CLASS_SETS", default=50)
MOST_FILES_MB = env.int("DESIGNSITE_MOST_FILES_MB", default=200)

# Instructors' accounts.
SIGN_UP_OPEN = env.bool("DESIGNSITE_SIGN_UP", default=True)
# For the whole site, not for an address: a college has one address, and a script has many.
SIGN_UPS_AN_HOUR = env.int("DESIGNSITE_SIGN_UPS_AN_HOUR", default=200)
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
