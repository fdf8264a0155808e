"""Answers as SymPy's expressions and mpmath's numbers."""

from __future__ import annotations

from decimal import Decimal
from functools import cmp_to_key
from typing import Any

import mpmath
import sympy
from mpmath.libmp import from_rational
from sympy import Add, Mul, Pow, Rational

from ._world import ComplexTerm, Node, Tower, World, bits, occurring, powers, rational, terms

_CANONICAL = cmp_to_key(sympy.Basic.compare)


class SympyWorld(World):
    """Sums are put together in SymPy's canonical order by hand, as its Add tests each term against the O() slowly."""

    # The fewest of any number that it has built.
    _digits = 0

    def _symbol(self, name: str) -> Any:
        known = self.origin.symbols.get(name)
        return sympy.Symbol(name) if known is None else known

    def fraction(self, numerator: int, denominator: int) -> Any:
        return Rational(numerator, denominator)

    def complex(self, re: Decimal, im: Decimal, digits: int) -> Any:
        return mpmath.mp.make_mpc((self.real(re, digits)._mpf_, self.real(im, digits)._mpf_))

    def real(self, value: Decimal, digits: int) -> Any:
        """It does not depend on mpmath's working precision, which all threads share."""
        self._digits = min(self._digits or digits, digits)
        return mpmath.mp.make_mpf(from_rational(*value.as_integer_ratio(), max(53, bits(digits)), "n"))

    def polynomial(self, node: Node, tower: Tower, order: int | None = None) -> Any:
        variables = occurring(node)
        bases = [self._symbol(self.name(variable, node["domain"])) for variable in variables]
        has_number = "a" in node and self.origin.generator is not None
        if not has_number and not any(isinstance(c, dict) for c in node["coefficients"][:1]):
            # SymPy compares terms by their coefficients first, so its own sort is left with a few runs to merge.
            rows = sorted(((*rational(c), exponents) for c, exponents in terms(node, variables)), key=_roughly)
            return self._sum([_term(p, q, bases, exponents) for p, q, exponents in rows], order)
        summands = []
        numbers = [sympy.S.One]
        for coefficient, exponents in terms(node, variables):
            factors = [base**k for base, k in zip(bases, exponents)]
            while has_number and len(numbers) <= exponents[0]:
                numbers.append(sympy.expand(numbers[-1] * self.origin.generator))
            parts = Add.make_args(numbers[exponents[0]]) if has_number else numbers
            scalar = self._coefficient(coefficient)
            summands += [Mul(scalar, part, *factors[has_number:]) for part in parts]
        return self._sum(list(Add.make_args(Add(*summands))), order)

    def _coefficient(self, coefficient: Any) -> Any:
        if not isinstance(coefficient, dict):
            return Rational(*rational(coefficient))
        bases = [self._symbol(name) for name in self.parameters]
        return Mul(
            *(
                self._sum([_term(p, q, bases, exponents) for exponents, (p, q) in base.items()]) ** exponent
                for base, exponent in powers(coefficient)
            )
        )

    def _sum(self, summands: list[Any], order: int | None = None) -> Any:
        """Of terms that are canonical and unlike."""
        if order is not None:
            t = self._symbol(self.name("t"))
            summands.append(sympy.Order(t**order, t))
        constants = [term for term in summands if term.is_Number and term is not sympy.S.Zero]
        return Add(
            *constants, *sorted((term for term in summands if not term.is_Number), key=_CANONICAL), evaluate=False
        )

    def approximate(self, terms: list[ComplexTerm], digits: int, order: int | None = None) -> Any:
        t = self._symbol(self.name("t"))
        summands = []
        for k, re, im in terms:
            parts = [sympy.Float(self.real(part, digits), digits) for part in (re, im)]
            # The factor 1 is left out, so that a power of t stays exact.
            summands.append(t ** k if str(re) == "1" and not im else (parts[0] + sympy.I * parts[1]) * t**k)
        return self._sum(list(Add.make_args(Add(*summands))), order)

    def ratio(self, numerator: Any, denominator: Any) -> Any:
        return numerator if denominator == 1 else numerator / denominator

    def integer_polynomial(self, coefficients: list[int]) -> Any:
        t = self._symbol(self.name("t"))
        return self._sum([_term(c, 1, [t], (k,)) for k, c in enumerate(coefficients) if c])

    def matrix(self, rows: list[list[Any]]) -> Any:
        if rows and rows[0] and isinstance(rows[0][0], mpmath.mpc):
            return mpmath.matrix(rows)
        return sympy.Matrix(rows)

    def permutation(self, images: list[int]) -> Any:
        from sympy.combinatorics import Permutation

        return Permutation([image - 1 for image in images])

    def latex(self, value: Any) -> str:
        return sympy.latex(self._printable(value))

    def latex_name(self, variable: str) -> str:
        return sympy.latex(self._symbol(self.name(variable)))

    def _printable(self, value: Any) -> Any:
        """A number of mpmath does not know how many of its digits are right."""
        if isinstance(value, mpmath.matrix):
            return sympy.Matrix([[self._printable(entry) for entry in row] for row in value.tolist()])
        if isinstance(value, (mpmath.mpf, mpmath.mpc)):
            return sympy.Float(value.real, self._digits) + sympy.I * sympy.Float(value.imag, self._digits)
        return value


def _roughly(row: tuple[int, int, tuple[int, ...]]) -> Any:
    return (row[1] == 1, *row)


def _term(p: int, q: int, bases: list[Any], exponents: tuple[int, ...]) -> Any:
    factors = [base if k == 1 else Pow(base, k, evaluate=False) for base, k in zip(bases, exponents) if k]
    if len(factors) > 1:
        factors.sort(key=_CANONICAL)
    if p != q or not factors:
        factors.insert(0, sympy.Integer(p) if q == 1 else Rational(p, q))
    return Mul(*factors, evaluate=False)
