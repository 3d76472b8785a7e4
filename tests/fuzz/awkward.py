"""Text that people paste or mistype, and small damage to what was sound."""

from hypothesis import strategies as st

from calculators.engine import problems

NUMBERS = [
    *("0", "-0", "-1", "1", "2", "0.5", "3.3", "40", "250", "99999", "1e15", "1e-15", "1e308"),
    *("1e-320", "1e999", "nan", "inf", "9**9**9", "1/0", "0:0", "1 1/2", "1,20,000", "12,5", "."),
    *("1.2×10⁵", "10^999", "²", "①", "٣", "−40", "9" * 30, "9" * 5000),
]
WORDS = [
    *("", " ", "mm", "kN", "N/mm²", "kW", "r.p.m.", "%", "°", "M", "x", "to", "true", "अनिल", "ß"),
    *(
        "İ",
        "😀",
        "\0",
        "\r\n",
        "\t",
        "\x1b",
        "\u202e",
        "\u2028",
        "\uffff",
        "_",
        "^",
        "\\",
        "'",
        '"',
    ),
    *(",", ";", ":", "/", "(", ")", "{", "}", "{load}", "{0}", "%s", "{{ 7*7 }}", "</style>", "&"),
    "=1+1",
]
EXAMPLES = [(one, example.given) for one in problems().values() for example in one.examples]

pieces = st.sampled_from(NUMBERS) | st.sampled_from(WORDS) | st.text(max_size=8)
texts = st.one_of(
    pieces,
    st.floats(1e-3, 1e6).map("{:.4g}".format),
    st.builds(str.join, st.sampled_from(["", " "]), st.lists(pieces, max_size=6)),
    st.builds(str.__mul__, st.sampled_from(WORDS), st.sampled_from([50, 1000])),
)
examples = st.integers(0, len(EXAMPLES) - 1).map(EXAMPLES.__getitem__)
json_values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | texts | st.just("\ud800"),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3),
    max_leaves=4,
)


def edits(values=texts, most=3):
    """(place, value) pairs. A place is taken modulo the size of whatever is edited."""
    return st.lists(st.tuples(st.integers(0, 9999), values), max_size=most)


def with_edits(values, changes, more_names=()):
    names = [*values, *more_names]
    return dict(values) | {names[place % len(names)]: value for place, value in changes if names}


def spliced(whole, changes):
    """Text or bytes, with each value put in over up to three of its characters."""
    for place, value in changes:
        start = place * len(whole) // 10_000
        whole = whole[:start] + value + whole[start + place % 4 :]
    return whole


def with_json_edits(document, changes):
    for place, value in changes:
        places = list(_places(document))
        holder, key = places[place % len(places)]
        holder[key] = value
    return document


def _places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from _places(value[key])
