"""Answers as Sage's fields, polynomials, series and matrices."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from sage.all import (
    GF,
    QQ,
    ZZ,
    ComplexField,
    LaurentSeriesRing,
    NumberField,
    Permutation,
    PolynomialRing,
    RealField,
    latex,
    matrix,
)
from sage.misc.latex import latex_variable_name
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.laurent_series_ring_element import LaurentSeries

from ._spelling import Origin
from ._world import ComplexTerm, Node, Tower, World, bits, powers, rational, terms

_ROOTS = ("a", "z1", "z2")


class _Algebra:
    """A ring, with the values in it of a, z1 and z2 as far as they go."""

    def __init__(self, ring: Any, roots: list[Any]) -> None:
        self.ring = ring
        self.roots = [ring(root) for root in roots]
        self._monomials: dict[tuple[int, ...], Any] = {}

    def monomial(self, exponents: tuple[int, ...]) -> Any:
        if exponents not in self._monomials:
            product = self.ring.one()
            for i, k in enumerate(exponents):
                if k:
                    product *= self.roots[i] ** k
            self._monomials[exponents] = product
        return self._monomials[exponents]


class SageWorld(World):
    """Values lie over the caller's own field. A tower is a field if its moduli are irreducible, else a quotient."""

    def __init__(self, setting: Node, origin: Origin) -> None:
        super().__init__(setting, origin)
        self._prime = QQ
        if self.characteristic:
            own = origin.constants
            self._prime = own.prime_subfield() if hasattr(own, "prime_subfield") else _finite(self.characteristic)
        self._algebras: dict[str, _Algebra] = {}
        self._constants, generator = self._bottom()
        field = self._constants
        if self.parameters:
            self._cover = PolynomialRing(field, self.parameters)
            own = [ring for ring in origin.rings if ring.variable_names() == self._cover.variable_names()]
            field = (own[0] if own and own[0].gen().numerator().base_ring() is field else self._cover).fraction_field()
        self._base = _Algebra(field, [generator])

    def _bottom(self) -> tuple[Any, Any]:
        """The field below any parameters, and its generator."""
        node, own = self.setting["modulus"], self.origin.constants
        if node is None:
            return own if self.characteristic and own is not None else self._prime, 0
        if self.origin.generator is not None:
            return own, self.origin.generator
        name = self.name("a")
        modulus = PolynomialRing(self._prime, "x")({k: self._scalar(c) for c, (k,) in terms(node, ["a"])})
        if self.characteristic:
            field = _finite(self.characteristic ** modulus.degree(), name=name, modulus=modulus)
        else:
            field = NumberField(modulus, name, check=False)
        return field, field.gen()

    def field(self) -> Any:
        return self._base.ring

    def field_moduli(self) -> list[Any]:
        return []

    def integer(self, value: int) -> Any:
        return ZZ(value)

    def fraction(self, numerator: int, denominator: int) -> Any:
        return ZZ(numerator) / denominator

    def complex(self, re: Decimal, im: Decimal, digits: int) -> Any:
        return ComplexField(bits(digits))(self.real(re, digits), self.real(im, digits))

    def real(self, value: Decimal, digits: int) -> Any:
        return RealField(bits(digits))(str(value))

    def _scalar(self, coefficient: Any) -> Any:
        if not isinstance(coefficient, dict):
            return self._number(*rational(coefficient))
        parts = [self._cover.one(), self._cover.one()]
        for base, exponent in powers(coefficient):
            factor = self._cover({k if len(k) > 1 else k[0]: self._number(*c) for k, c in base.items()})
            parts[exponent < 0] *= factor ** abs(exponent)
        return self._base.ring(parts[0]) / self._base.ring(parts[1])

    def _number(self, numerator: int, denominator: int) -> Any:
        return self._prime(numerator) if denominator == 1 else self._prime(numerator) / denominator

    def _coefficients(self, node: Node, variables: list[str], algebra: _Algebra) -> dict[tuple[int, ...], Any]:
        """By their exponents in some variables. A root among these is no part of the coefficients."""
        found: dict[tuple[int, ...], Any] = {}
        count = len(variables)
        for coefficient, exponents in terms(node, [*variables, *(root for root in _ROOTS if root not in variables)]):
            key = exponents[:count]
            value = self._scalar(coefficient) * algebra.monomial(exponents[count:])
            found[key] = found[key] + value if key in found else value
        return found

    def _algebra(self, tower: Tower) -> _Algebra:
        algebra = self._base
        for depth, root in enumerate(_ROOTS[1:], 2):
            key = repr([tower.get(name) for name in _ROOTS[1:depth]])
            if key not in self._algebras:
                self._algebras[key] = self._adjoin(algebra, tower, root)
            algebra = self._algebras[key]
        return algebra

    def _adjoin(self, below: _Algebra, tower: Tower, root: str) -> _Algebra:
        if root not in tower:
            return _Algebra(below.ring, [*below.roots, 0])
        modulus = self._univariate(tower[root], root, below)
        if modulus.degree() == 1:
            return _Algebra(below.ring, [*below.roots, -modulus[0]])
        if self.parameters or not _is_irreducible(modulus):
            ring = modulus.parent().quotient(modulus, self.name(root))
        else:
            ring = below.ring.extension(modulus, self.name(root))
        return _Algebra(ring, [*below.roots, ring.gen()])

    def _univariate(self, node: Node, variable: str, algebra: _Algebra) -> Any:
        coefficients = self._coefficients(node, [variable], algebra)
        return PolynomialRing(algebra.ring, self.name(variable))({k: c for (k,), c in coefficients.items()})

    def modulus(self, node: Node, tower: Tower, variable: str) -> Any:
        below = {"z1": tower["z1"]} if variable == "z2" and "z1" in tower else {}
        return self._univariate(node, variable, self._algebra(below))

    def polynomial(self, node: Node, tower: Tower, order: int | None = None) -> Any:
        domain = node["domain"]
        algebra = self._algebra(tower)
        if domain == "tower":
            return self._coefficients(node, [], algebra).get((), algebra.ring.zero())
        if domain == "univariate":
            return self._univariate(node, "t", algebra)
        if domain == "series":
            return self._series(
                algebra.ring, {k: c for (k,), c in self._coefficients(node, ["t"], algebra).items()}, order
            )
        names = (self.name("x", domain), self.name("y"))
        for ring in self.origin.rings:
            if sorted(ring.variable_names()) == sorted(names) and ring.base_ring() is algebra.ring:
                variables = ["x", "y"] if ring.variable_names() == names else ["y", "x"]
                return ring(self._coefficients(node, variables, algebra))
        return PolynomialRing(algebra.ring, names)(self._coefficients(node, ["x", "y"], algebra))

    def _series(self, scalars: Any, coefficients: dict[int, Any], order: int | None) -> Any:
        ring = LaurentSeriesRing(scalars, self.name("t"))
        least = min(coefficients, default=0)
        zero = scalars.zero()
        dense = [coefficients.get(k, zero) for k in range(least, max(coefficients, default=0) + 1)]
        series = ring(ring.power_series_ring()(dense)).shift(least)
        return series if order is None else series.add_bigoh(order)

    def approximate(self, terms: list[ComplexTerm], digits: int, order: int | None = None) -> Any:
        return self._series(ComplexField(bits(digits)), {k: self.complex(re, im, digits) for k, re, im in terms}, order)

    def ratio(self, numerator: Any, denominator: Any) -> Any:
        if isinstance(numerator, LaurentSeries):
            if len(denominator.coefficients()) == 1:
                return (numerator * ~denominator.coefficients()[0]).shift(-denominator.valuation())
            # As a series, the quotient would be cut off at the default precision.
            cover = PolynomialRing(numerator.base_ring(), self.name("t"))
            numerator, denominator = (cover(f.power_series().list()) for f in (numerator, denominator))
        ring = numerator.parent()
        if ring.ngens() == 1:
            return numerator / denominator
        # Sage would look for a common factor, which is slow, and over some fields not implemented.
        return FractionFieldElement(ring.fraction_field(), numerator, denominator, reduce=False)

    def integer_polynomial(self, coefficients: list[int]) -> Any:
        return PolynomialRing(ZZ, self.name("t"))(coefficients)

    def condition(self, factors: list[Node]) -> Any:
        return self._cover(super().condition([{**factor, "domain": "tower"} for factor in factors]).numerator())

    def matrix(self, rows: list[list[Any]]) -> Any:
        return matrix(rows)

    def permutation(self, images: list[int]) -> Any:
        return Permutation(images)

    def latex(self, value: Any) -> str:
        return str(latex(value))

    def latex_name(self, variable: str) -> str:
        return latex_variable_name(self.name(variable))


def _finite(size: int, **keywords: Any) -> Any:
    """A field made without proof is not the one that the user gets from GF, but a long prime takes hours to prove."""
    return GF(size, **keywords, **({"proof": False} if size.bit_length() > 1000 else {}))


def _is_irreducible(modulus: Any) -> bool:
    """Over a quotient Sage cannot tell."""
    try:
        return modulus.base_ring().is_field() and modulus.is_irreducible()
    except NotImplementedError:
        return False
