"""Inputs past each limit. As a program, it tries them with its memory and processor time capped."""

import io
import time
import zipfile

import django
import openpyxl
import psutil
from django.test import Client
from PIL import Image

from calculators.papers.class_list import read_class_list as class_list
from calculators.papers.paper_file import read_paper_file as paper_file
from calculators.papers.pictures import clean_picture

MB = 1024 * 1024
SPARE_BYTES, SECONDS = 300 * MB, 60
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


def paper(questions):
    return (
        b'{"format": "designsite-paper", "version": 1, "paper": {"questions": [%s0]}}' % questions
    )


def workbook(rows, opening=""):
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'{opening}<worksheet xmlns="{space}"><sheetData>{rows}</sheetData></worksheet>'
    sound, file = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(sound)
    with zipfile.ZipFile(sound) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, sheet if name.endswith("sheet1.xml") else old.read(name))
    return file.getvalue()


def picture(width, height):
    file = io.BytesIO()
    Image.new("1", (width, height)).save(file, "PNG")
    return file.getvalue()


def api(body):
    client = Client(headers={"Host": "localhost"})
    return client.post("/api/v1/problems/knuckle-joint/", body, "application/json").text


def page(query):
    return (
        Client(headers={"Host": "localhost"}).get(f"/problems/knuckle-joint/?{query}").status_code
    )


# What reads it, how to make it, and part of the answer.
CASES = [
    (paper_file, lambda: b" " * (25 * MB + 1), "25 MB at most"),
    (paper_file, lambda: b"[" * 50_000, "nested more than 20 deep"),
    (paper_file, lambda: b"[" * 25 * MB, "far more than a paper can"),
    (paper_file, lambda: paper(b"0," * 12 * MB), "far more than a paper can"),
    (paper_file, lambda: paper(b'"ab",' * 4 * MB), "far more than a paper can"),
    (paper_file, lambda: b'""xy' * 6 * MB, "far more than a paper can"),
    (class_list, lambda: b"a" * (2 * MB + 1), "2 MB at most"),
    (class_list, lambda: b"a\n" * MB, "more than 5000 lines"),
    (class_list, lambda: b",;|\t\n" * 400_000, "more than 5000 lines"),
    (class_list, lambda: b"a," * MB, "far too long"),
    (class_list, lambda: "".join(f"{n},Asha\n" for n in range(1001)), "1000"),
    (class_list, lambda: workbook(" " * 9 * MB), "unpacks to more than 8 MB"),
    (class_list, lambda: workbook("<a>" * 2 * MB), "far more than a class list"),
    (class_list, lambda: workbook(f"<row>{'<c/>' * MB}</row>"), "far more than a class list"),
    (class_list, lambda: workbook("&e9;", f'<!DOCTYPE w [<!ENTITY e0 "x">{ENTITIES}]>'), "damaged"),
    (clean_picture, lambda: bytes(8 * MB + 1), "larger than 8 MB"),
    (clean_picture, lambda: picture(8000, 7000), "52 million pixels"),
    (clean_picture, lambda: picture(7200, 7200), "x89PNG"),
    (api, lambda: b" " * 65 * 1024, "64 kB"),
    (api, lambda: b" " * 20 * MB, "too large"),
    (api, lambda: b"[" * 60_000, "8 levels"),
    (page, lambda: "a=" + "b" * 64 * 1024, "414"),
    (page, lambda: "a&" * 6000, "400"),
]


def main():
    import resource

    django.setup()
    page("")
    most = psutil.Process().memory_info().vms + SPARE_BYTES
    resource.setrlimit(resource.RLIMIT_AS, (most, most))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    for read, make, expected in CASES:
        data, start = make(), time.process_time()
        try:
            answer = str(read(data))
        except ValueError as error:
            answer = "no memory" if isinstance(error.__cause__, MemoryError) else str(error)
        print(f"{time.process_time() - start:.2f} s: {answer[:100]!r}", flush=True)
        assert expected in answer


if __name__ == "__main__":
    main()
