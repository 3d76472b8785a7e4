"""For a monitor: is the site up, and can it reach its database?"""

import logging
from http import HTTPStatus

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

logger = logging.getLogger(__name__)


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        # Unlike SELECT 1, this makes SQLite read its file.
        connection.introspection.table_names()
    except Error:
        logger.exception("The database cannot be read.")
        report = {"status": "failing", "database": "unreachable"}
        return JsonResponse(report, status=HTTPStatus.SERVICE_UNAVAILABLE)
    return JsonResponse({"status": "ok", "database": "ok"})
