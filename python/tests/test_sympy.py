"""SymPy's values, in and out."""

import doctest
import re
from pathlib import Path

import mpmath
import pytest
import sympy
from samples import each_call, without_sage
from sympy import Add, Eq, I, O, Poly, Rational, Symbol, oo, sqrt, symbols
from sympy.combinatorics import PermutationGroup

import puiseux

x, y, t, s, a, z1, z2 = symbols("x y t s a z1 z2")


def test_a_series_is_the_expression_that_sympy_would_build():
    [b] = puiseux.series(y**2 - x**3 - x**4, order=4)
    assert (b.x, b.y) == (t**2, (t**3 * sqrt(1 + t**2)).series(t, 0, 8))
    assert (y**2 - x**3 - x**4).subs({x: b.x, y: b.y}).expand() == O(t**11)
    [b] = puiseux.series(y**2 - 2 * x**3 - 1, at=oo, order=3)
    assert (b.x, b.y) == (1 / (2 * t**2), 1 / (2 * t**3) + t**3 + O(t**6))


def test_sums_are_canonical():
    f = sympy.expand((Rational(1, 2) - x + 3 * y + x * y - 2 * x**2) ** 3 + y**7 - x**9 + x**8 / 2)
    assert puiseux.show(f) == f
    for b in puiseux.desingularise(y**3 - (x**2 - 2) ** 2 * (x + 3) * y - x * (x**2 - 2) ** 4):
        assert b.y == Add(*(term.func(*term.args) if term.args else term for term in Add.make_args(b.y)))


def test_roots_are_symbols_with_their_moduli():
    f = y**2 - (x**2 - 2) ** 2 * (x + 3)
    [b] = puiseux.series(f, at=x**2 - 2, order=3)
    assert b.moduli == [b.p, b.q] and b.q == z1**2 - 2
    rest = sympy.reduced(f.subs({x: b.x, y: b.y.removeO()}).expand(), b.moduli, z2, z1, t)[1]
    assert min(Poly(rest, t).monoms()) == (4,)


def test_the_callers_symbols_come_back():
    u, w = Symbol("x2", positive=True), sympy.Dummy("w")
    assert puiseux.show(w**2 - u**3, vars=(u, w)) == w**2 - u**3
    with pytest.warns(puiseux.Note, match="x is taken to be s and y to be t"):
        [b] = puiseux.series(t**2 - s**3)
    assert b.y.free_symbols.isdisjoint({s, t})
    assert puiseux.coefficients(Eq(a, 1 + s * a**2), for_=a, start=1, count=5) == [1, 1, 2, 5, 14]
    odd = Symbol(r"\alpha'")
    assert puiseux.differentials(y**2 - odd**5 - 1) == [1, odd]


@pytest.mark.filterwarnings("ignore:the equation is multiplied")
def test_kinds_of_curves():
    z = Symbol("z")
    assert puiseux.genus(Eq(y**2, x + 1 / x**4)) == 2
    assert puiseux.genus(Poly(y**2 - x**5 - 1, x, y, modulus=5)) == 0
    ring, u, v = sympy.ring("u,v", sympy.GF(5))
    assert puiseux.genus(v**2 - u**5 - 1) == 0
    assert [b.e for b in puiseux.series(Poly(a**2 - s**3, a))] == [2]
    assert (
        puiseux.genus(Poly(y**2 - x**3 - s, x, y, domain=sympy.GF(7)[s]), no_conditions=True, details=True).field
        == "GF(7)(s)"
    )
    assert puiseux.show(y + (x - 1) ** -2 - 0.25) == puiseux.show("y + 1/(x - 1)^2 - 1/4", world="sympy")
    with pytest.warns(puiseux.Note, match="projective"):
        assert puiseux.genus(x**3 * y + y**3 * z + z**3 * x) == 3


@pytest.mark.parametrize(
    "curve, message",
    [
        (y - sympy.sin(x), "not algebraic"),
        (y - sympy.pi * x, "algebraic"),
        (y - x / 3.0, "rounded"),
        (y - s * x - 1, "three"),
    ],
)
def test_what_is_no_curve(curve, message):
    with pytest.raises(ValueError, match=message):
        puiseux.genus(curve)


def test_algebraic_numbers_come_back_as_they_were():
    f = y**2 - (sqrt(2) + I) * x**3 - sqrt(2) * I / 3
    assert puiseux.show(f) == f.expand()
    root = sqrt(3)
    branches = puiseux.series(y**2 - x**2 - 1, at=root, order=2)
    assert {b.y for b in branches} == {sign * (2 + root * t / 2).expand() + O(t**2) for sign in (1, -1)}
    assert branches[0].x == root + t and branches[0].moduli == []
    [pole] = set(puiseux.riemann_roch(y - I * x, divisor={(-root, -root * I): 1}).basis) - {1}
    assert sympy.denom(pole) == x + root


def test_a_generator_in_the_field_is_a_symbol():
    [b] = puiseux.series(y - a**3 * x, field="GF(7)[a]/(a^2 + 1)", order=2)
    assert (b.y, b.moduli) == (6 * a * t + O(t**2), [a**2 + 1])


def test_the_embedding_is_the_callers():
    for k in range(5):
        root = sympy.CRootOf(x**5 - 4 * x + 2, k)
        point = puiseux.monodromy(y**2 - x + root).branch_points[0].x
        assert abs(complex(point) - complex(root.evalf(12))) < 1e-9


def test_conjugates_with_one_real_part_are_told_apart():
    for k in range(4):
        root = sympy.CRootOf(x**4 + 10 * x**2 + 1, k)
        point = puiseux.monodromy(y**2 - x + root).branch_points[0].x
        assert abs(complex(point) - complex(root.evalf(12))) < 1e-9


def test_parameters():
    legendre = y**2 - x * (x - 1) * (x - s)
    answer = puiseux.genus(legendre, parameters=[s], cases=True)
    assert answer.unless == s * (s - 1) and [case.genus for case in answer.cases] == [0, 0]
    assert puiseux.genus(Poly(legendre, x, y), details=True).unless_factors == answer.unless_factors
    terms = puiseux.coefficients(y * (s - x) - sqrt(2), parameters=s, count=3)
    assert terms == [sqrt(2) / s**k for k in (1, 2, 3)]


def test_complex_numbers_keep_their_digits():
    answer = puiseux.periods(y**2 - x**3 + x, digits=40)
    assert mpmath.mp.dps == 15
    with mpmath.workdps(50):
        assert abs(answer.tau[0, 0] - 1j) < 1e-39
        growth = puiseux.asymptotics(Eq(y, 1 + x * y**2), start=1, digits=40)
        assert abs(growth.terms[0].constant - 1 / mpmath.sqrt(mpmath.pi)) < 1e-39
    assert (growth.radius, growth.terms[0].exponent) == (0.25, Rational(-3, 2))


def test_permutations_generate_the_group():
    answer = puiseux.monodromy(y**4 - 2 * y**2 - x)
    assert PermutationGroup([point.permutation for point in answer.branch_points]).order() == answer.group_order == 8


@without_sage
def test_a_hundred_thousand_terms():
    [b] = puiseux.series(y * (1 - 3 * x) - 1, field="GF(32003)", order=100_000)
    assert len(b.y.args) == 100_001 and pow(3, 99_999, 32003) * t**99_999 in b.y.args
    assert "<100000 terms>" in repr(b) and "[100000 terms]" in b._repr_latex_()


@without_sage
@each_call
def test_our_scripts_run_and_agree(function, curve, keywords, variables):
    names = {}
    exec(function(curve, format="sympy", **keywords), names)
    answer = function(curve, world="sympy", **keywords)
    field = keywords.get("field", "Q")

    def same(ours, theirs):
        if isinstance(ours, list):
            return len(ours) == len(theirs) and all(map(same, ours, theirs))
        difference = sympy.cancel(sympy.sympify(ours - theirs).removeO())
        return difference == 0 or (
            "characteristic" in names and Poly(difference, x, modulus=names["characteristic"]).is_zero
        )

    if "GF(2)" not in field:
        assert same(puiseux.show(curve, field=field, world="sympy"), names["F"])
    for variable, key in variables.items():
        assert same(getattr(answer, key), names[variable]), variable
    for b, (moduli, x_of_t, y_of_t) in zip(answer, names["expansions"]) if "expansions" in names else ():
        assert same([*b.moduli, b.x, b.y], [*moduli, x_of_t, y_of_t]) and b.y.getO() == y_of_t.getO()


def test_the_manual():
    page = (Path(__file__).resolve().parents[2] / "docs/users/python.md").read_text()
    examples = "\n".join(re.findall(r"^```pycon\n(.*?)^```", page, re.S | re.M))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, "python.md", None, 0))
    assert result.attempted and not result.failed
