"""The JSON interface. It reads no cookie and changes nothing, so it needs no login or token."""

import json
from http import HTTPStatus
from typing import Any

from django.http import HttpRequest, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from calculators.engine import InputError, problems, solve
from calculators.engine.errors import unknown_name

MAX_BODY_BYTES = 64 * 1024
MAX_NESTING = 8

_KEYS = ("given", "adopt")
_TOO_DEEP = f"The JSON is nested too deeply: the limit is {MAX_NESTING} levels."


class _Refused(Exception):
    def __init__(self, status: HTTPStatus, message: str) -> None:
        self.response = JsonResponse({"errors": {"": [message]}}, status=status)


@csrf_exempt
@require_safe
def problem_list(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"problems": [one.to_dict() for one in problems().values()]})


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
def problem(request: HttpRequest, slug: str) -> JsonResponse:
    """GET describes one type; POST solves it."""
    try:
        if slug not in problems():
            raise _Refused(HTTPStatus.NOT_FOUND, unknown_name("problem type", slug, problems()))
        if request.method != "POST":
            return JsonResponse(problems()[slug].to_dict())
        body = _checked(_json_in(request))
        return JsonResponse(solve(slug, body.get("given", {}), body.get("adopt")).to_dict())
    except _Refused as refusal:
        return refusal.response
    except InputError as error:
        return JsonResponse({"errors": error.errors}, status=HTTPStatus.UNPROCESSABLE_ENTITY)


def _json_in(request: HttpRequest) -> object:
    raw = request.read(MAX_BODY_BYTES + 1)
    if len(raw) > MAX_BODY_BYTES:
        message = f"The request is too large: the limit is {MAX_BODY_BYTES // 1024} kB."
        raise _Refused(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)
    try:
        body = json.loads(raw)
    except RecursionError:
        raise _Refused(HTTPStatus.BAD_REQUEST, _TOO_DEEP) from None
    except ValueError as error:
        raise _Refused(HTTPStatus.BAD_REQUEST, f"The body is not JSON: {error}") from None
    if _is_deeper(body, MAX_NESTING):
        raise _Refused(HTTPStatus.BAD_REQUEST, _TOO_DEEP)
    return body


def _is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    inner = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_is_deeper(item, levels - 1) for item in inner)


def _checked(body: object) -> dict[str, Any]:
    if not isinstance(body, dict):
        raise InputError.at("", 'Send an object such as {"given": {"load": "25 kN"}}.')
    for key in body:
        if key not in _KEYS:
            raise InputError.at("", unknown_name("key", key, _KEYS))
    return body
