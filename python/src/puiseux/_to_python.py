"""Answers where there is neither SymPy nor Sage: plain values that hold terms and do no arithmetic."""

from __future__ import annotations

import builtins
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, Sequence

from . import _spelling
from ._world import ComplexTerm, Node, Tower, World, occurring, powers, rational, terms


class Complex(NamedTuple):
    """A complex number with all its digits. ``complex(z)`` rounds it."""

    real: Decimal
    imag: Decimal

    def __complex__(self) -> builtins.complex:
        return complex(float(self.real), float(self.imag))

    def __repr__(self) -> str:
        return f"({self.real}{self.imag:+}j)"


@dataclass(frozen=True, repr=False)
class Polynomial:
    """A sum of terms, or with an ``order`` a series whose last variable is known to that power.

    ``terms`` maps the exponents of the ``variables`` to a Fraction, a Complex, or with parameters a Product.
    """

    variables: tuple[str, ...]
    terms: dict[tuple[int, ...], Any]
    order: int | None = None

    def __repr__(self) -> str:
        summands = []
        for exponents, coefficient in self.terms.items():
            factors = [_power(name, k) for name, k in zip(self.variables, exponents) if k]
            if isinstance(coefficient, Fraction):
                coefficient = _spelling.fraction(coefficient.numerator, coefficient.denominator)
            text = "*".join([str(coefficient), *factors])
            summands.append(text.replace("1*", "", 1) if text.startswith(("1*", "-1*")) else text)
        if self.order is not None:
            summands.append(f"O({_power(self.variables[-1], self.order)})")
        return " + ".join(summands).replace("+ -", "- ") or "0"


@dataclass(frozen=True, repr=False)
class Product:
    """Polynomials, each with an exponent. A quotient is its numerator with 1 and its denominator with -1."""

    factors: tuple[tuple[Any, int], ...]

    def __repr__(self) -> str:
        return "*".join(_power(f"({base})", k) for base, k in self.factors) or "1"


def _power(base: str, k: int) -> str:
    return base if k == 1 else f"{base}^{k}" if k >= 0 else f"{base}^({k})"


class PythonWorld(World):
    """A polynomial in no variable is its coefficient."""

    def fraction(self, numerator: int, denominator: int) -> Any:
        return Fraction(numerator, denominator)

    def complex(self, re: Decimal, im: Decimal, digits: int) -> Any:
        return Complex(re, im)

    def real(self, value: Decimal, digits: int) -> Any:
        return value

    def polynomial(self, node: Node, tower: Tower, order: int | None = None) -> Any:
        own: Sequence[str] = {"tower": "", "univariate": "t", "series": "t"}.get(node["domain"], "xy")
        variables = [variable for variable in occurring(node) if variable not in own] + list(own)
        found = {exponents: self._coefficient(c) for c, exponents in terms(node, variables)}
        if not variables:
            return found.get((), Fraction(0))
        return Polynomial(tuple(self.name(variable, node["domain"]) for variable in variables), found, order)

    def _coefficient(self, coefficient: Any) -> Any:
        if not isinstance(coefficient, dict):
            return Fraction(*rational(coefficient))
        return Product(
            tuple(
                (Polynomial(tuple(self.parameters), {k: Fraction(*c) for k, c in base.items()}), exponent)
                for base, exponent in powers(coefficient)
            )
        )

    def approximate(self, terms: list[ComplexTerm], digits: int, order: int | None = None) -> Any:
        return Polynomial((self.name("t"),), {(k,): Complex(re, im) for k, re, im in terms}, order)

    def ratio(self, numerator: Any, denominator: Any) -> Any:
        is_one = [(any(k), c) for k, c in denominator.terms.items()] in ([(False, 1)], [(False, (1, 0))])
        return numerator if is_one else Product(((numerator, 1), (denominator, -1)))

    def integer_polynomial(self, coefficients: list[int]) -> Any:
        return Polynomial((self.name("t"),), {(k,): Fraction(c) for k, c in enumerate(coefficients) if c})

    def condition(self, factors: list[Node]) -> Any:
        bases = [self.polynomial({**factor, "domain": "tower"}, {}) for factor in factors]
        return Product(tuple(f for base in bases for f in (base.factors if isinstance(base, Product) else [(base, 1)])))

    def latex(self, value: Any) -> str:
        return rf"\verb|{value}|"
