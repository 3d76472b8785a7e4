"""Finding one's way: the home page, the families and the data book."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import conditional_page, require_safe
from django.views.decorators.vary import vary_on_headers

from calculators.data_book import chapters
from calculators.engine import problems, registry
from calculators.reader import LONGEST_QUESTION
from calculators.search import MAX_QUERY_LENGTH, search_site
from calculators.theory import by_topic
from calculators.views import sketches
from calculators.views.shared import FRAGMENT_HEADERS, family_or_404, problem_or_404, wants_fragment

_ONE_DAY = 24 * 60 * 60


@require_safe
@vary_on_headers(*FRAGMENT_HEADERS)
def home(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()[:MAX_QUERY_LENGTH]
    context = {
        "query": query,
        "found": search_site(query) if query else None,
        "families": list(registry.families().items()),
        "longest": LONGEST_QUESTION,
        "count": len(problems()),
    }
    template = "catalogue/_listing.html" if wants_fragment(request) else "catalogue/home.html"
    return render(request, template, context)


@require_safe
def family(request: HttpRequest, slug: str) -> HttpResponse:
    families = registry.families()
    found = family_or_404(slug)
    context = {
        "family": found,
        "problems": families[found],
        "topics": by_topic(slug),
        "tables": {one.slug: one for one in registry.data_book().get(found, ())}.values(),
        "others": [one for one in families if one != found],
    }
    return render(request, "catalogue/family.html", context)


@require_safe
def data_book(request: HttpRequest) -> HttpResponse:
    return render(request, "catalogue/data_book.html", {"chapters": chapters()})


@require_safe
@cache_control(public=True, max_age=_ONE_DAY)
@conditional_page
def thumbnail(request: HttpRequest, slug: str) -> HttpResponse:
    svg = sketches.thumbnail(problem_or_404(slug))
    if svg is None:
        raise Http404
    return HttpResponse(svg, content_type="image/svg+xml; charset=utf-8")
