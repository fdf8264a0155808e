"""A call of each function, in each shape of its answer, for the tests that go through them all."""

import sys

import pytest

import puiseux

CATALAN = "y = 1 + x*y^2"
NODES = "(x^2 + 3)^2 - (y^2 - 2)^2*y"

# The function, the curve, the keywords, and pairs of a variable of its scripts and the way to the same value.
CALLS = [
    ("series", "y^2 - (x^2 - 2)^2*(x + 3)", {"at": "x^2 - 2", "order": 3}, {}),
    ("series", "y^2 + y + a*x^3", {"field": "GF(2)[a]/(a^2 + a + 1)", "at": "infinity"}, {}),
    ("series", "y^2 - x^2*(x - s)/b", {"field": "Q(s,b)", "order": 3}, {"unlessFactors": "unless_factors"}),
    ("series", "y^3 - 2*x^2 - x^3", {"order": 2, "numeric": 12}, {}),
    ("desingularise", "y^3 - x^2*(x^2 - 1)^2", {}, {}),
    ("desingularise", "(y^2 - 1)*(y^2 - 4) - (x^2 - 1)*x^4", {}, {}),
    ("genus", "y^3 - x^5 + x", {"details": True}, {"geometricGenus": "genus"}),
    ("genus", "y^2 - x*(x - 1)*(x^2 - s^2 + 2)", {"field": "Q(s)", "cases": True}, {"geometricGenus": "genus"}),
    ("factor", "y^2 - x^2 + 2", {"at": "(x^2 - 2)*(x^2 - 3)", "precision": 3}, {}),
    ("singularities", NODES, {}, {}),
    ("singularities", NODES, {"numeric": 8}, {}),
    ("places", "y^2 - x^5 - x - 3", {"field": "GF(7)", "degree": 2, "list": True}, {"placeCounts": "counts"}),
    ("zeta", "y^2 - x^5 - x - 3", {"field": "GF(7)"}, {"classNumber": "class_number"}),
    ("integral_basis", "y^3 - a*x^7 - x^5", {"field": "Q[a]/(a^2 + 1)"}, {"basisList": "basis"}),
    ("differentials", "y^3 - x^2*(x^5 - 1)", {}, {"numerators": "numerators"}),
    ("riemann_roch", "y^2 - x^3 - 1", {"divisor": "3*(0,1) - (2,-3)"}, {"basisList": "basis"}),
    ("gaps", "y^3 - x^5 - 1", {"place": "(0:1:0)"}, {"gapList": "gaps"}),
    ("parametrise", "y^2 - x^3 - x^2", {}, {"xOfT": "x", "yOfT": "y"}),
    ("parametrise", "x^2 + y^2 + 1", {}, {}),
    ("parametrise", "x^2 + y^2 - s", {"field": "Q(s)"}, {}),
    ("model", "x^3 + y^3 - 1", {}, {"modelCurve": "curve", "modelMap": "map"}),
    ("model", "y^3 - x^5 - x - 1", {}, {"modelMap": "map"}),
    ("monodromy", "y^3 - y - x", {}, {"groupOrder": "group_order"}),
    ("periods", "y^2 - x^5 + 1", {"digits": 12}, {"numerators": "numerators"}),
    ("coefficients", CATALAN, {"start": [1], "count": 6, "recurrence": True}, {"recurrence": "recurrence"}),
    ("coefficients", CATALAN, {"start": [1], "count": 6}, {"seriesCoefficients": "coefficients"}),
    ("asymptotics", CATALAN, {"start": [1]}, {"errorExponent": "error_exponent"}),
    ("show", "(y - x)*(y + x) = x^3/2", {}, {}),
]

each_call = pytest.mark.parametrize(
    "function, curve, keywords, variables",
    [pytest.param(getattr(puiseux, name), *rest, id=f"{name}-{i}") for i, (name, *rest) in enumerate(CALLS)],
)

# For a test on which Sage has no bearing, as it runs in another process or is long.
without_sage = pytest.mark.skipif("sage.all" in sys.modules, reason="the run without Sage covers it")


def leaves(value):
    """Builds every value of an answer."""
    if isinstance(value, puiseux.Record):
        return [leaf for key in [*value.keys(), "moduli", "field"] for leaf in leaves(value[key])]
    return [leaf for item in value for leaf in leaves(item)] if isinstance(value, list) else [value]
