"""Sage's values, in and out, and Sage's own answers."""

import pytest
from sage.all import (
    CC,
    GF,
    QQ,
    RR,
    SR,
    ZZ,
    AffineSpace,
    Curve,
    CyclotomicField,
    EllipticCurve,
    FunctionField,
    HyperellipticCurve,
    LaurentPolynomialRing,
    NumberField,
    PermutationGroup,
    PolynomialRing,
    QuadraticField,
    Zmod,
    elliptic_j,
    infinity,
    latex,
    matrix,
    polygen,
)
from sage.repl.preparse import preparse_file
from samples import each_call

import puiseux

X = polygen(QQ)
R = PolynomialRing(QQ, "x,y")
x, y = R.gens()
TOWER = QuadraticField(2, "r").extension(X**2 - 3, "w")
FIELDS = [
    QQ,
    GF(7),
    GF(2**89 - 1),
    GF(49),
    GF(49, "w", modulus=X**2 + 1),
    GF(3**11, "b"),
    GF(2**20, "c"),
    NumberField(2 * X**3 - 3, "c"),
    CyclotomicField(5),
    TOWER,
]


@pytest.mark.parametrize("field", FIELDS, ids=str)
def test_the_base_ring_gives_the_field(field):
    u, v = PolynomialRing(field, "u,v").gens()
    c = field.gen() + field.base_ring().gen() + 3
    f = v**3 - c * u**2 * v + (c**3 + 1) * u**3 + u**4 + c * u * v**3
    shown = puiseux.show(f)
    assert shown == f and shown.parent() is f.parent()
    branches = puiseux.series(f, order=5)
    assert sum(b.e * b.f for b in branches) == 3
    for b in branches:
        assert b.field is field and b.y.base_ring().is_field() and b.y.prec() == b.order
        value = sum(k * b.x**i * b.y**j for (i, j), k in f.dict().items())
        assert value == 0 and value.prec() > b.order
    assert puiseux.series(v - u**2, at=c, order=1)[0].y[0] == c**2


def test_the_modulus_matters():
    for modulus, genus in ((X**2 + 1, 0), (X**2 + X + 3, 1)):
        field = GF(49, "w", modulus=modulus)
        u, v = PolynomialRing(field, "u,v").gens()
        assert puiseux.genus(v**2 - u**3 - field.gen() ** 2 - 1) == genus


def test_a_tower_with_zero_divisors():
    f = (y**2 - 1) * (y**2 - 4) - (x**2 - 1) * (x**2 - 4) * (y**2 - x**3)
    for b in puiseux.desingularise(y**3 - (x**2 - 1) ** 2) + puiseux.series(
        f, at=(x**2 - 1) * (x**2 - 4), split=False
    ):
        assert b.x.base_ring() is b.y.base_ring()
    [b] = puiseux.series(y**2 - x**2 * (x - 1) ** 2 * (x + 1), at=x * (x - 1), split=False, order=3)
    assert not b.y.base_ring().base_ring().is_field()
    assert b.y**2 == b.x**2 * (b.x - 1) ** 2 * (b.x + 1)


def test_kinds_of_curves():
    f = y**2 - x**5 - 1
    u = polygen(GF(5), "u")
    v = polygen(u.parent(), "v")
    rational = FunctionField(QQ, "u")
    symbolic = SR.var("y") ** 2 == SR.var("x") ** 5 + 1
    curves = [
        f,
        f.change_ring(ZZ),
        f.change_ring(Zmod(7)),
        R.ideal(f),
        Curve(f),
        Curve(f).projective_closure(),
        symbolic,
    ]
    curves += [
        HyperellipticCurve(X**5 + 1),
        rational.extension(polygen(rational, "v") ** 2 - rational.gen() ** 5 - 1),
    ]
    assert [puiseux.genus(curve) for curve in curves] == [2] * len(curves)
    assert puiseux.genus(f).parent() is ZZ
    assert puiseux.genus(EllipticCurve([0, 1])) == 1
    assert (
        puiseux.genus(v**2 - u**5 - 1)
        == puiseux.genus(f, field=GF(5))
        == puiseux.genus("y^2 - x^5", field=GF(5))
        == 0
    )
    assert [b.e for b in puiseux.series(v**2 - u**3, at=infinity)] == [2]
    p, q = LaurentPolynomialRing(QQ, "x,y").gens()
    with pytest.warns(puiseux.Note, match="denominators"):
        assert puiseux.show(p + q + 1 / (p * q)) == x**2 * y + x * y**2 + 1
    second, first = PolynomialRing(QQ, "y,x").gens()
    assert puiseux.show(second**2 - first**3) == second**2 - first**3
    cusp = Curve(second**2 - first**3)
    assert puiseux.places(cusp, point=cusp(8, 4))[0].point == [4, 8, 1]


def test_what_is_refused():
    space = AffineSpace(QQ, 3, "u,v,w")
    u, v = PolynomialRing(QuadraticField(2, "r"), "u,v").gens()
    for message, curve, keywords in [
        ("change the ring", (x - y).change_ring(RR), {}),
        ("no field has 6", (x - y).change_ring(Zmod(6)), {}),
        ("no plane curve", space.curve(space.gens()[:2]), {}),
        ("no part of the field", u - v, {"at": QuadraticField(3, "r").gen()}),
        ("no part of the field", x - y, {"at": GF(7)(3)}),
        ("takes no field", u - v, {"field": "GF(7)"}),
    ]:
        with pytest.raises(ValueError, match=message):
            puiseux.series(curve, **keywords)


@pytest.mark.parametrize("constants", [QQ, GF(11), QuadraticField(-1, "i")], ids=str)
def test_parameters(constants):
    base = PolynomialRing(constants, "s").fraction_field()
    s = base.gen()
    u, v = PolynomialRing(base, "u,v").gens()
    answer = puiseux.genus(v**2 - u * (u - 1) * (u - s), details=True)
    assert answer.field is base and answer.unless == s * (s - 1) and answer.unless.parent() is base.ring()
    c = constants.gen()
    assert puiseux.coefficients(v * (s - u) - c, count=3) == [c / s**k for k in (1, 2, 3)]


def test_the_embedding_is_the_callers():
    for root in (X**4 - 2).roots(CC, multiplicities=False):
        field = NumberField(X**4 - 2, "r", embedding=root)
        u, v = PolynomialRing(field, "u,v").gens()
        assert abs(puiseux.monodromy(v**2 - u + field.gen()).branch_points[0].x - root) < 1e-12


def test_a_centre_brings_its_field():
    field = QuadraticField(2, "r", embedding=RR(-1.4))
    assert puiseux.series(y - x**3, at=field.gen())[0].y[0] == 2 * field.gen()
    assert puiseux.series((y - x).change_ring(field), at=SR(2).sqrt())[0].y[0] == -field.gen()


def test_a_hundred_thousand_terms():
    u, v = PolynomialRing(GF(32003), "u,v").gens()
    [b] = puiseux.series(v * (1 - 3 * u) - 1, order=100_000)
    assert b.y * (1 - 3 * b.x) == 1 and b.y.prec() == 100_000


def test_latex():
    assert r"t^{3} + O(t^{4})" in latex(puiseux.series(y**2 - x**3))


@pytest.mark.parametrize(
    "f",
    [y**3 - x**2 * (x**5 - 1), (x**2 + y**2) ** 2 + 3 * x**2 * y - y**3, y**4 - x**7 - x**2 * y],
)
def test_genus_against_sage(f):
    for field in (QQ, GF(101)):
        curve = Curve(f.change_ring(field))
        assert puiseux.genus(curve) == curve.genus()


def test_zeta_against_sage():
    u = polygen(GF(11))
    curve = HyperellipticCurve(u**5 + 3 * u + 1)
    assert puiseux.zeta(curve).l_polynomial.list() == curve.frobenius_polynomial().list()[::-1]


def test_function_field_against_sage():
    rational = FunctionField(GF(7), "x")
    field = rational.extension(polygen(rational, "y") ** 3 - rational.gen() ** 2 * (rational.gen() ** 2 - 1) ** 2, "y")

    def element(h):
        return h.numerator()(rational.gen(), field.gen()) / h.denominator()(rational.gen(), field.gen())

    ours = matrix(rational, [field(element(h)).list() for h in puiseux.integral_basis(field)])
    theirs = matrix(rational, [field(h).list() for h in field.maximal_order().basis()])
    change = ours * ~theirs
    assert all(entry.denominator() == 1 for entry in change.list() + (~change).list())
    divisor = 3 * field(rational.gen()).divisor_of_poles() - field(rational.gen()).divisor_of_zeros()
    assert puiseux.riemann_roch(field, divisor="3*poles(x) - zeros(x)").dimension == divisor.dimension()
    assert puiseux.places(field, degree=1) == [len(field.places(1))]


def test_elliptic_curve_against_sage():
    curve = EllipticCurve([1, -1, 1, -3, 7])
    f = curve.defining_polynomial()(x, y, 1)
    j = puiseux.model(f).j_invariant
    assert j == curve.j_invariant() and j.parent() is QQ
    assert abs(elliptic_j(puiseux.periods(f, digits=40).tau[0, 0]) / j - 1) < 1e-30


def test_monodromy_against_sage():
    answer = puiseux.monodromy(y**4 - 2 * y**2 - x)
    assert PermutationGroup([point.permutation for point in answer.branch_points]).order() == answer.group_order


def test_a_parametrisation_is_ready_to_compute_with():
    for f in ((x**2 + y**2) ** 2 + 3 * x**2 * y - y**3, x**2 + y**2 + 1):
        answer = puiseux.parametrise(f)
        assert f(answer.x, answer.y) == 0
        assert answer.inverse(answer.x, answer.y) == answer.x.parent().gen()


def known(series):
    return SR(str(series.truncate(series.prec())))


@each_call
def test_our_scripts_run_and_agree(function, curve, keywords, variables):
    names = {}
    exec("from sage.all import *", names)
    exec(preparse_file(function(curve, format="sage", **keywords)), names)
    answer = function(curve, **keywords)
    # A script has rings of its own, so the values are compared as Sage prints them.
    assert str(puiseux.show(curve, field=keywords.get("field"))) == str(names["F"])
    for variable, key in variables.items():
        assert str(getattr(answer, key)) == str(names[variable]), variable
    for b, entry in zip(answer, names["expansions"]) if "expansions" in names else ():
        assert str(b.y) == str(entry[1]) or (known(b.y) - known(entry[1])).is_zero() and b.order == entry[1].prec()
