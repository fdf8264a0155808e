"""One function for each command. Its keywords are its options, and ``_calls`` does the rest."""

from __future__ import annotations

from typing import Any

from ._calls import call


def series(
    curve: Any = None,
    *,
    at: Any = None,
    point: Any = None,
    order: int | None = None,
    split: bool | None = None,
    numeric: int | None = None,
    verify: bool | None = None,
    **options: Any,
) -> Any:
    """The list of all Puiseux expansions above one value of x. Each has ``x`` and ``y`` in t, ``e``, ``f`` and ``r``.

    Args:
        at: a value of x (0 by default), a polynomial in x for all its roots, or infinity
        point: in place of ``at``, only the branches through (x0, y0)
        order: y is known mod (x - x0)^order. The singular part is always given
        split: False factors nothing, so that the moduli are only square-free
        numeric: digits for the complex series, which the list has in its attribute ``numeric``
        verify: check the answer independently
    """
    return call("series", locals())


def desingularise(
    curve: Any = None,
    *,
    split: bool | None = None,
    numeric: int | None = None,
    verify: bool | None = None,
    **options: Any,
) -> Any:
    """The singular parts above all critical points and infinity, as ``series`` gives them, but not split by default."""
    return call("desingularise", locals())


def genus(
    curve: Any = None,
    *,
    prove: bool | None = None,
    epsilon: float | None = None,
    cases: bool | None = None,
    details: bool = False,
    **options: Any,
) -> Any:
    """The geometric genus. A curve that has none raises ReducibleCurveError, with its ``components``.

    Args:
        prove: over Q and number fields, the genus of a large curve is otherwise only probable
        epsilon: the largest chance of a wrong answer, 1e-9 by default
        cases: with one parameter, return the details, with the ``cases`` in which the answer changes
        details: return a record of ``genus``, ``certainty``, ``error_bound`` and ``components``, reducible or not
    """
    return call("genus", locals())


def factor(
    curve: Any = None, *, precision: int | None = None, at: Any = None, verify: bool | None = None, **options: Any
) -> Any:
    """The ``unit`` and the irreducible ``factors`` in K[[x]][y], mod x^precision (10 by default), above a centre."""
    return call("factor", locals())


def singularities(
    curve: Any = None, *, point: Any = None, split: bool | None = None, numeric: int | None = None, **options: Any
) -> Any:
    """The list of the singular points of the projective closure, in groups of ``count`` points that are alike.

    Each has its ``point``, ``multiplicity``, ``delta``, ``milnor``, ``branches``, ``name`` and ``intersections``.

    Args:
        point: look at this one alone, (x0, y0) or (x0, y0, z0)
        split: one group for each conjugacy class, which is the default over Q
        numeric: digits for the complex points, which the list has in its attribute ``numeric``
    """
    return call("singularities", locals())


def places(
    curve: Any = None,
    *,
    at: Any = None,
    point: Any = None,
    degree: int | None = None,
    list: bool | None = None,
    **options: Any,
) -> Any:
    """The list of the places above a centre or at a point: expansions with a ``label``, ``point`` and ``degree``.

    Args:
        degree: over a finite field, return the numbers of places of degree 1 to this
        list: with ``degree``, return those places, and their numbers in the attribute ``counts``
    """
    return call("places", locals())


def zeta(curve: Any = None, **options: Any) -> Any:
    """The ``l_polynomial`` in t, the ``class_number`` and the ``genus``, over a finite field."""
    return call("zeta", locals())


def integral_basis(curve: Any = None, *, at: Any = None, verify: bool | None = None, **options: Any) -> Any:
    """A triangular basis of the integral closure of K[x] in the function field, or one that holds at a centre."""
    return call("integral_basis", locals())


def differentials(curve: Any = None, *, verify: bool | None = None, **options: Any) -> Any:
    """The list of the polynomials A for which the A dx / F_y are a basis of the holomorphic differentials."""
    return call("differentials", locals())


def riemann_roch(curve: Any = None, *, divisor: Any = None, verify: bool | None = None, **options: Any) -> Any:
    """The ``dimension`` and a ``basis`` of L(D), and the ``degree`` of D.

    Args:
        divisor: text such as ``"3*poles(x) - 2*(0,1) + K"``, or a dictionary from places to multiplicities
    """
    return call("riemann_roch", locals())


def gaps(curve: Any = None, *, place: Any = None, verify: bool | None = None, **options: Any) -> Any:
    """The list of the Weierstrass gaps, with the ``generators`` of the semigroup as an attribute.

    Args:
        place: one of ``places``, its label, or the point at which it alone is centred
    """
    return call("gaps", locals())


def parametrise(curve: Any = None, *, place: Any = None, verify: bool | None = None, **options: Any) -> Any:
    """A proper parametrisation ``x``, ``y`` in t of a curve of genus 0, and its ``inverse``.

    Args:
        place: a rational place, which spares the search for one
    """
    return call("parametrise", locals())


def model(curve: Any = None, *, place: Any = None, verify: bool | None = None, **options: Any) -> Any:
    """A simplest model: its ``kind``, its ``curve`` if it is plane, the ``map`` to it, and in genus 1 ``j_invariant``.

    Args:
        place: a rational place, such as the origin of an elliptic curve
    """
    return call("model", locals())


def monodromy(curve: Any = None, *, digits: int | None = None, embedding: int | None = None, **options: Any) -> Any:
    """The ``branch_points``, each with its ``x`` and its ``permutation`` of the ``sheets``, and the ``group_order``.

    Args:
        digits: the significant digits of complex numbers
        embedding: which complex root the generator of the field is, from 1; by default the one that it is to you
    """
    return call("monodromy", locals())


def periods(curve: Any = None, *, digits: int | None = None, embedding: int | None = None, **options: Any) -> Any:
    """The matrices ``tau`` and ``periods``, and the ``numerators`` of the differentials. See ``monodromy``."""
    return call("periods", locals())


def coefficients(
    curve: Any = None,
    *,
    start: Any = None,
    count: int | None = None,
    recurrence: bool | None = None,
    b_file: bool | None = None,
    **options: Any,
) -> Any:
    """The list of the first ``count`` coefficients of a power series y(x).

    Args:
        start: enough of its first coefficients to tell it from the other roots
        recurrence: return a record of ``recurrence``, ``differential_equation`` and the ``coefficients``
        b_file: return the text of an OEIS b-file
    """
    return call("coefficients", locals())


def asymptotics(
    curve: Any = None,
    *,
    start: Any = None,
    terms: int | None = None,
    digits: int | None = None,
    embedding: int | None = None,
    **options: Any,
) -> Any:
    """The growth of those ``coefficients``: the ``radius``, and ``terms`` constant * singularity^-n * n^exponent.

    Args:
        terms: keep those whose exponent is above the largest less this
    """
    return call("asymptotics", locals())


def show(curve: Any = None, **options: Any) -> Any:
    """The polynomial of the curve, as it was read."""
    return call("show", locals())


def plot(
    curve: Any = None,
    *,
    kind: str | None = None,
    at: Any = None,
    point: Any = None,
    window: Any = None,
    embedding: int | None = None,
    output: Any = None,
    **options: Any,
) -> Any:
    """A Plot, which a notebook shows.

    Args:
        kind: the Newton "polygon" ``at`` a centre, the contact "tree" at a ``point``, "monodromy" or "real"
        window: (x0, x1, y0, y1), the part of the plane to draw
        output: also save it in this file
    """
    return call("plot", locals())


def backends(*, plugin: Any = None, field: Any = None) -> Any:
    """A table of the backends and the fields that each serves, as text."""
    return call("backends", locals())


def crosscheck(
    curve: Any = None,
    *,
    random: int | None = None,
    only: Any = None,
    tasks: Any = None,
    at: Any = None,
    order: int | None = None,
    **options: Any,
) -> Any:
    """Compares all backends and algorithms on a curve, or on ``random`` ones. Returns a summary, or raises Error."""
    return call("crosscheck", locals())
