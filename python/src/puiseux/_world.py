"""What a system must supply for answers to come back in its values, and the terms from which it builds them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from decimal import Decimal
from typing import Any, Dict, Iterator, Sequence, Tuple

from ._spelling import Origin

# An object of the tree that the Java class TypedTree writes.
Node = Dict[str, Any]

# The moduli of z1 and z2, where there are any.
Tower = Dict[str, Node]

# A term of a series with complex coefficients: its exponent, and the two parts of its coefficient.
ComplexTerm = Tuple[int, Decimal, Decimal]


class World(ABC):
    """Builds the values of one answer."""

    def __init__(self, setting: Node, origin: Origin) -> None:
        self.setting = setting
        self.origin = origin
        self.characteristic = whole(setting["characteristic"])
        self.parameters: list[str] = setting["parameters"]

    def name(self, variable: str, domain: str = "curve") -> str:
        """The caller's name for a variable. Away from 0, the x of an analytic factor is a local coordinate."""
        return self.setting["names"]["local" if variable == "x" and domain == "shifted" else variable]

    def field(self) -> Any:
        return self.setting["field"]

    def integer(self, value: int) -> Any:
        return value

    @abstractmethod
    def fraction(self, numerator: int, denominator: int) -> Any:
        """A rational number, whatever the characteristic."""

    @abstractmethod
    def complex(self, re: Decimal, im: Decimal, digits: int) -> Any:
        """A number that keeps so many digits."""

    @abstractmethod
    def real(self, value: Decimal, digits: int) -> Any:
        """Likewise."""

    @abstractmethod
    def polynomial(self, node: Node, tower: Tower, order: int | None = None) -> Any:
        """An element of the node's domain, or with an order a series in t."""

    @abstractmethod
    def approximate(self, terms: list[ComplexTerm], digits: int, order: int | None = None) -> Any:
        """The same with complex coefficients."""

    @abstractmethod
    def ratio(self, numerator: Any, denominator: Any) -> Any:
        """The quotient of two polynomials that have no common factor."""

    @abstractmethod
    def integer_polynomial(self, coefficients: list[int]) -> Any:
        """A polynomial in t over the integers, whatever the field."""

    def modulus(self, node: Node, tower: Tower, variable: str) -> Any:
        """A polynomial in one root of the tower, over what lies below that."""
        return self.polynomial(node, tower)

    def field_moduli(self) -> list[Any]:
        """The modulus of the field, if its generator is only a symbol."""
        modulus = self.setting["modulus"]
        return [] if modulus is None or self.origin.generator is not None else [self.modulus(modulus, {}, "a")]

    def condition(self, factors: list[Node]) -> Any:
        """A product of polynomials in the parameters."""
        product = self.polynomial({"domain": "tower", "coefficients": [1]}, {})
        for factor in factors:
            product *= self.polynomial(factor, {})
        return product

    def matrix(self, rows: list[list[Any]]) -> Any:
        return rows

    def permutation(self, images: list[int]) -> Any:
        """From the images of 1, 2 and so on."""
        return images

    @abstractmethod
    def latex(self, value: Any) -> str:
        """Any value that it has built."""

    def latex_name(self, variable: str) -> str:
        return self.name(variable)


def whole(number: int | str) -> int:
    return number if isinstance(number, int) else int(number, 16)


def rational(number: Any) -> tuple[int, int]:
    return (whole(number[0]), whole(number[1])) if isinstance(number, list) else (whole(number), 1)


def terms(node: Node, variables: Sequence[str]) -> Iterator[tuple[Any, tuple[int, ...]]]:
    """Each coefficient with its exponents. It is one for ``rational``, or with parameters for ``powers``."""
    coefficients = node["coefficients"]
    columns = [node.get(variable) or [0] * len(coefficients) for variable in variables]
    return zip(coefficients, zip(*columns) if columns else [()] * len(coefficients))


def powers(function: Node) -> Iterator[tuple[dict[tuple[int, ...], tuple[int, int]], int]]:
    """The factors of a function of the parameters, each a polynomial with its exponent."""
    for exponent, *base in function["powers"]:
        yield {tuple(exponents): rational(coefficient) for coefficient, *exponents in base}, exponent


def occurring(node: Node) -> list[str]:
    return [variable for variable in ("a", "z1", "z2", "x", "y", "t") if variable in node]


def bits(digits: int) -> int:
    """Enough to keep so many digits, and few enough for Sage to print no more."""
    return math.ceil((digits + 1) * math.log2(10))
