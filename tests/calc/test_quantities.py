"""Quantities are read as engineers type them, or refused. They are never guessed."""

import contextlib
import math

import forallpeople
import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from girderlib.calc import units as u
from girderlib.calc.quantities import read_quantity, read_size, write_quantity, write_size
from girderlib.calc.units import Area, Distance, Force, Length, LineLoad, Moment, Ratio, Stress, unit

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=400)
Q = pint.UnitRegistry().Quantity
MM, INCH = unit("mm"), unit("in")
INNER = {Length: "mm", Distance: "mm", Area: "mm**2", u.Modulus: "mm**3", u.Inertia: "mm**4", Force: "N"}
INNER |= {u.Warping: "mm**6", Moment: "N*mm", Stress: "MPa", LineLoad: "N/mm", u.Flow: "N/mm", Ratio: ""}


def spellings():
    """Ours, pint's, and the kind."""
    metric = ({name: name for name in ("N", "kN", "MN", "kgf", "tf")}, ("mm", "cm", "m"))
    imperial = (
        {"lb": "lbf", "lbf": "lbf", "lbs": "lbf", "kip": "kip", "kips": "kip", "k": "kip"},
        ("in", "ft"),
    )
    for forces, lengths in (metric, imperial):
        yield from ((ours, theirs, Force) for ours, theirs in forces.items())
        for length in lengths:
            yield length, length, Length
            for power, measure in {2: Area, 3: u.Modulus, 4: u.Inertia, 6: u.Warping}.items():
                yield f"{length}{power}", f"{length}**{power}", measure
            for ours, theirs in forces.items():
                yield from ((ours + sign + length, f"{theirs}*{length}", Moment) for sign in ("", *" ·-.*"))
                yield f"{ours}/{length}", f"{theirs}/{length}", LineLoad
                for square in ("2", "²", "^2", "**2"):
                    yield f"{ours}/{length}{square}", f"{theirs}/{length}**2", Stress
    yield from ((name, name, Stress) for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi"))
    yield from ((name, name, Length) for name in ("inch", "inches", "feet", "metres", "millimeter"))
    yield from [("klf", "kip/ft", LineLoad), ("plf", "lbf/ft", LineLoad), ("ft-kips", "kip*ft", Moment)]


def test_every_unit_agrees_with_pint():
    for ours, theirs, measure in spellings():
        expected = Q(2.5, theirs).m_as(INNER[measure])
        for typed in (f"2.5 {ours}", f"2.5{ours}", f" 2.5 {ours.upper()} "):
            assert read_quantity(typed, measure) == pytest.approx(expected, rel=1e-12), typed


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("5/16 in", 7.9375), ('1 1/2"', 38.1), ("1-1/2 in.", 38.1), ("1½″", 38.1), ("¾ in", 19.05),
        ("-1 1/2 in", -38.1), ("50'-6\"", 15392.4), ("50’ 6”", 15392.4), ("50 ft 6 in", 15392.4),
        ("1'-0 1/2\"", 317.5), ("-0'-6\"", -152.4), ("50'", 15240), ("6''", 152.4),
        ("1,5 m", 1500), ("0,125 m", 125), ("1,25 m", 1250), ("1.500 m", 1500), (".5 m", 500),
        ("1 500 mm", 1500), ("1\u202f500,5\u00a0mm", 1500.5), ("1,500.5 mm", 1500.5), ("1.500,5 mm", 1500.5),
        ("1,500,000 mm", 1.5e6), ("1.5e3 mm", 1500), ("−2 m", -2000), ("+2 m", 2000), ("0", 0), (0, 0),
    ],
)  # fmt: skip
def test_lengths(text, millimetres):
    assert read_quantity(text, Length) == millimetres


@pytest.mark.parametrize(
    ("text", "measure", "named"),
    [
        ("1,500 mm", Length, ["1500", "1.500"]),
        ("1,500e3 mm", Length, ["1500e3", "1.500e3"]),
        ("5 ton", Force, ["metric", "US"]),
        ("5 tons/ft", LineLoad, ["metric", "US"]),
        (30, Distance, ['"30 m"', '"30 mm"']),
        ("30", Distance, ['"30 m"', '"30 mm"']),
        ("5 t", Force, ["mass", "tf"]),
        ("2400 kg/cm2", Stress, ["mass", "kgf"]),
        ("5 mN", Force, ["millinewtons", "meganewtons"]),
        ("5 mNm", Moment, ["millinewtons", "meganewtons"]),
        ("5 kN", Length, ["not a length", "mm"]),
        ("5 m", Area, ["not an area"]),
        ("5 m", Ratio, ["plain number"]),
        ("5 yd", Length, ["unknown unit", "yd"]),
    ],
)
def test_a_refusal_names_the_readings_or_the_remedy(text, measure, named):
    with pytest.raises(ValueError) as refusal:
        read_quantity(text, measure)
    assert all(word in str(refusal.value) for word in named), refusal.value


@pytest.mark.parametrize(
    "value",
    [
        "", "mm", "1 5 m", "1 50 mm", "1.2.3 m", "1,50,0 mm", "1/0 in", "1 3/2 in", "1.5/2 in", "5-6 m",
        "2 m 50", "5' 6", "10³ mm", "10⁻³ m", "²5 mm", "1₂ mm", "2 + 3 m", "--5 m", "1_000 mm", "nan mm",
        "1e400 mm", "1e-400 mm", math.nan, math.inf, 10**400, True, None, [5],
    ],
    ids=lambda value: ascii(value)[:20],
)  # fmt: skip
def test_what_is_not_a_length_is_refused(value):
    with pytest.raises(ValueError):
        read_quantity(value, Length, MM)


@pytest.mark.parametrize("text", ["5 mm-2", "5 mm^-2", "5 mm⁻²", "5 mm*2", "5 m.2"])
def test_only_a_square_is_an_area(text):
    with pytest.raises(ValueError):
        read_quantity(text, Area)


def test_a_bare_number_takes_the_unit_offered():
    assert [read_quantity(each, Length, INCH) for each in (2, "2", np.int64(2), "50.8 mm")] == [50.8] * 4
    assert [read_quantity(each, Ratio) for each in (0.2, "0,2", "1/5")] == [0.2] * 3


def test_pint_and_forallpeople_quantities():
    si = forallpeople
    si.environment("structural")
    for value, measure, expected in [
        (Q(1.5, "m"), Length, 1500), (Q(2, "kN*m"), Moment, 2e6), (Q(250e6, "Pa"), Stress, 250),
        (1500 * si.mm, Length, 1500), (900 * si.mm, Length, 900), (2 * si.ft, Length, 609.6),
        (2 * si.kN * si.m, Moment, 2e6), (250 * si.MPa, Stress, 250), (30 * si.kN / si.m, LineLoad, 30),
    ]:  # fmt: skip
        assert read_quantity(value, measure, INCH) == pytest.approx(expected, rel=1e-12)
    for value in (Q(5, "lb"), Q(5, "m"), Q([1, 2], "kN"), Q(math.nan, "N"), 5 * si.kg, 5 * si.m):
        with pytest.raises(ValueError):
            read_quantity(value, Force)


@pytest.mark.parametrize(
    ("value", "bare", "size"),
    [
        ("1820×16", MM, (1820, 16)), ("2 250 X 12,5", MM, (2250, 12.5)), ("70 x 5/16", INCH, (1778, 7.9375)),
        ('24 x 1 1/2"', MM, (609.6, 38.1)), ("2 m x 16 mm", INCH, (2000, 16)), ("610 mm*50", MM, (610, 50)),
        ((610, 50), MM, (610, 50)), (["2 m", 16], MM, (2000, 16)), ((Q(2, "m"), "16 mm"), INCH, (2000, 16)),
    ],
)  # fmt: skip
def test_plate_sizes(value, bare, size):
    assert read_size(value, bare) == size


@pytest.mark.parametrize(
    "value", ["610", "610 x", "1 x 2 x 3", "2 m x 16", "1,820 x 16", "6 x 5 kN", 610, [610], (610, "2 in")]
)
def test_unclear_plate_sizes_are_refused(value):
    with pytest.raises(ValueError):
        read_size(value, MM)


def test_values_are_written_as_they_were_typed():
    assert write_quantity(30_000, Distance, "SI") == "30 m"
    assert write_quantity(7.9375, Length, "US") == "5/16 in"
    assert write_quantity(250, Stress, "US") == "250 MPa"
    assert write_size(609.6, 38.1, "US") == "24 x 1 1/2 in"
    assert write_size(1820, 16, "SI") == "1820 x 16 mm"


SYSTEMS = st.sampled_from(["SI", "US"])
VALUES = st.floats(-1e20, 1e20) | st.integers(-9999, 9999).map(lambda n: n * 254 / 160)


@seeded
@given(VALUES | VALUES.map(np.float64), st.sampled_from(list(INNER)), SYSTEMS)
def test_what_is_written_reads_back_exactly(value, measure, system):
    assert read_quantity(write_quantity(value, measure, system), measure) == value


@seeded
@given(VALUES, VALUES, SYSTEMS, st.sampled_from([MM, INCH]))
def test_a_size_reads_back_exactly_in_any_job(width, thickness, system, bare):
    assert read_size(write_size(width, thickness, system), bare) == (width, thickness)


PIECES = [*"0123456789 .,/-+'\"ex×^²½٣", "000", "e999", " mm", " m", " in", "ft", "kN", "ton", "\n"]


@settings(seeded, max_examples=1000)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=8).map("".join), st.sampled_from(list(INNER)))
def test_any_text_gives_a_value_or_a_value_error(text, measure):
    with contextlib.suppress(ValueError):
        assert math.isfinite(read_quantity(text, measure))
    with contextlib.suppress(ValueError):
        assert all(map(math.isfinite, read_size(f"{text} x {text}", MM)))
