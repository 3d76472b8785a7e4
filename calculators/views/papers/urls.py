"""The routes under /papers/. Every one that names a paper is for its owner alone."""

from django.urls import include, path

from calculators.views.papers import (
    adding,
    builder,
    class_sets,
    library,
    ordering,
    picking,
    reading,
    schemed,
    written,
)

_DOCUMENT = "<slug:document>.<slug:form>"

_of_a_paper = [
    path("", builder.page, name="paper"),
    path("manage/", library.manage, name="paper-manage"),
    path("export/", library.export, name="paper-export"),
    path("header/", written.header, name="paper-header"),
    path("group/", written.group, name="paper-group"),
    path("own/", written.own, name="paper-own"),
    path("pictures/<slug:key>/", written.picture, name="paper-picture"),
    path("theory/", picking.theory, name="paper-pick-theory"),
    path("theory/<slug:slug>/", schemed.theory, name="paper-theory"),
    path("numerical/", picking.numerical, name="paper-pick-numerical"),
    path("numerical/<slug:slug>/", schemed.numerical, name="paper-numerical"),
    path("sets/new/", ordering.new_class_set, name="class-set-new"),
    path("sets/<uuid:set_id>/", class_sets.page, name="class-set"),
    path("sets/<uuid:set_id>/manage/", class_sets.manage, name="class-set-manage"),
    path("sets/<uuid:set_id>/files/<str:name>", class_sets.file, name="class-set-file"),
    path(_DOCUMENT, reading.own_document, name="paper-document"),
]

urlpatterns = [
    path("", library.index, name="papers"),
    path("new/", library.new, name="paper-new"),
    path("import/", library.import_file, name="paper-import"),
    path("add/problem/<slug:slug>/", adding.problem, name="add-problem"),
    path("add/theory/<slug:slug>/", adding.theory, name="add-theory"),
    path("sample/", reading.sample, name="sample"),
    path(f"sample/{_DOCUMENT}", reading.sample_document, name="sample-document"),
    path("shared/<slug:token>/", reading.shared, name="shared"),
    path(f"shared/<slug:token>/{_DOCUMENT}", reading.shared_document, name="shared-document"),
    path("<uuid:paper_id>/", include(_of_a_paper)),
]
