"""A program that uses every public name. It must run unchanged on every later version: only add to it."""

import math
from pathlib import Path

import girderlib as gl
from girderlib.codes.japanese.ship import ship_web
from girderlib.theories.bending import bending_buckling, moment_curvature
from girderlib.theories.plate import Buckling, Rib, best_position, buckle, needed_rigidity
from girderlib.theories.shear import Interaction, interaction

assert isinstance(gl.__version__, str)

# Jobs and checks, on the textbook's example 8.1.
problem = gl.Job(
    title="G1",
    span="20 m",
    steel="E250",
    bracing="continuous",
    pattern_live=False,
    loads=[{"kind": "live", "udl": "105 kN/m"}],
)
job = problem.replace(section={"web": "1820 x 16", "flanges": "610 x 50"}, supports={"stiffener": "250 x 18"})
job.save("g1.toml")
assert gl.load("g1.toml") == gl.load(path=Path("g1.toml")) == gl.Job(**job.to_dict()) == job
assert 'span = "20 m"' in job.to_toml() and job.span == 20_000 and job.section.web == (1820, 16)

result = gl.check(job)
assert isinstance(result, gl.Result) and isinstance(result.sheet, gl.Sheet) and result.job == job
assert (
    result.ok and round(result.mass_kg) == 14406 and "fatigue" in result.not_checked and not result.warnings
)
assert {"bending", "shear", "deflection"} <= {check.id for check in result.checks}
worst = result.governing
assert isinstance(worst, gl.Check) and worst.ok and worst.ratio == worst.demand / worst.capacity
assert (worst.id, worst.kind, worst.unit, worst.x) == ("shear", "strength", "N", 0)
assert worst.title and worst.clause and worst.place
fields = result.to_dict()
assert set(fields) >= {
    "format",
    "title",
    "code",
    "ok",
    "mass_kg",
    "governing",
    "checks",
    "not_checked",
    "warnings",
}
assert set(fields["checks"][0]) >= {
    "id",
    "kind",
    "title",
    "clause",
    "place",
    "demand",
    "capacity",
    "unit",
    "ratio",
    "ok",
    "x",
}
for ending in ("pdf", "html", "ipynb"):
    result.save(f"g1.{ending}")
    assert Path(f"g1.{ending}").stat().st_size

try:
    job.replace(span="20")
except gl.InputError as error:
    assert isinstance(error, ValueError) and error.faults[0].field == "span" and error.faults[0].message
else:
    raise AssertionError("a span needs its unit")

# Design.
shares = []
plain = problem.replace(design={"intermediate_stiffeners": False})
best = gl.design(plain, progress=shares.append)
assert isinstance(best, gl.Design) and best.proven and best.mass_kg < 10538.2 and shares
assert best.alternatives[0].job == best.job and {"proven", "job"} <= set(best.to_dict())
try:
    gl.design(plain.replace(design={"max_depth": "0.3 m"}))
except gl.NoDesign as reason:
    assert str(reason)
else:
    raise AssertionError("nothing so shallow can pass")

codes = gl.compare_codes(job, design=False)
assert isinstance(codes, gl.Comparison) and not codes.designs and not codes.refusals
assert set(codes.checks) >= {"IS 800", "EN 1993", "AISC 360"}
codes.save("codes.html")

# Theories.
sizes = {"length": 1270, "depth": 1270, "thickness": 5, "flange_width": 310, "flange_thickness": 19.5}
panel = gl.Panel(**sizes, fy_web=253, fy_flange="259 MPa", E=200_000, cover_width=0, cover_thickness=0)
for theory in ("basler", "true-basler", "fujii", "chern-ostapenko", "cardiff", "hoglund", "rockey-skaloud"):
    shear = gl.shear_strength(panel, theory, units="US")
    assert isinstance(shear, gl.Strength) and math.isclose(shear.value, sum(shear.parts.values()))
assert shear.mode and shear.angle == math.pi / 4 and shear.hinge and shear.sheet and shear.warnings == []
for theory in ("basler-thurlimann", "fujii", "fukumoto"):
    moment = gl.bending_strength(panel, theory, unbraced_length=0)
    assert bending_buckling(panel).value < moment.value <= moment.details["plastic moment"]
assert moment_curvature(panel, [0, 1e-6], residual=0.5, tip_share=0.25)[0] == 0
polygon = interaction(panel, bending_strength=2.2e9)
assert isinstance(polygon, Interaction) and math.isclose(polygon.ratio(moment=1.1e9, shear=0), 0.5)
assert len(polygon.points) == 4 and polygon.unbuckled
assert (
    round(ship_web(depth="2 m", spacing="0.8 m", ship_length="150 m", position="unstiffened").thickness, 1)
    == 12.5
)

square = gl.buckle(aspect=1, direct=0, shear=1, psi=-1, flanges="pinned", ends="pinned")
assert isinstance(square, Buckling) and round(square.k, 2) == 9.32
assert square.buckles and square.converged and square.terms and not square.warnings
assert square.shape(nx=5, ny=3).shape == (3, 5)
rigid = buckle(aspect=1, direct=1, longitudinal=[Rib(at=0.2, rigidity=math.inf, area=0)], transverse=[])
assert round(rigid.k) == 129 and round(best_position(aspect=1, direct=1), 1) == 0.2
assert needed_rigidity(aspect=1, direct=1, at=0.2, share=0.99, area=0, direction="longitudinal") > 0

# Equations of one's own.
E = gl.Constant(200_000, gl.Stress)


@gl.equation("Hooke", symbol="delta", units=())
def stretch(P: gl.Force, L: gl.Distance, A: gl.Area) -> gl.Length:
    """Stretch of a tie."""
    return P * L / (A * E)


@gl.equation("Dimensions")
def kinds(
    M: gl.Moment, Z: gl.Modulus, I_y: gl.Inertia, I_w: gl.Warping, w: gl.LineLoad, q: gl.Flow, theta: gl.Angle
) -> gl.Ratio:
    """A number made of the other kinds."""
    return M / Z * I_y**2 / (I_w * E * q / w) / (I_y / Z) ** 2 * math.cos(theta)


assert stretch(1e5, 4000, A=1000) == 2 and list(stretch([1e5, 2e5], 4000, 1000)) == [2, 4]
assert {str(each) for each in stretch.sympy().free_symbols} == {"P", "L", "A"}
assert stretch.working(1e5, 4000, 1000) and kinds(2e5, 1, 1, 1, 1, 1, 0) == 1
sheet = gl.Sheet("Tie", units="US")
sheet.note("A note.")
assert sheet.add(stretch.named("e"), P=sheet.given("P", 1e5, gl.Force, "Pull."), L=4000, A=1000) == 2
try:

    @gl.equation("Nowhere")
    def nonsense(P: gl.Force, L: gl.Length) -> gl.Force:
        return P + L

except gl.EquationError as error:
    assert "dimensions" in str(error)
else:
    raise AssertionError("a force and a length do not add")
