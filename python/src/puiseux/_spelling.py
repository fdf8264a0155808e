"""Python's values as the text that the reader of curves takes."""

from __future__ import annotations

import math
import numbers
import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Iterable, Iterator, Sequence

from ._errors import InputError

NAME = re.compile(r"[^\W\d]\w*")

# A float with more digits is likely a fraction that was rounded.
_MEANT_DIGITS = 10


@dataclass
class Origin:
    """What the answer needs to know of the input, to come back in its terms.

    Attributes:
        world: "sympy", "sage" or "python"
        symbols: SymPy's symbols, by the names under which they were sent
        generator: the caller's value for the generator of the field, if it has one
        constants: Sage's field below any parameters
        rings: Sage's rings above it, which are used again where they fit
    """

    world: str
    symbols: dict[str, Any] = field(default_factory=dict)
    generator: Any = None
    constants: Any = None
    rings: list[Any] = field(default_factory=list)


class Spelling:
    """Spells the curve and the options of one call. This class knows strings and numbers; subclasses know a system."""

    def __init__(self, world: str) -> None:
        self.origin = Origin(world)
        self.notes: list[str] = []

    def prepare(self, options: dict[str, Any]) -> None:
        """Turns the curve into text, and sets the field and the variables where its type tells them."""

    def embedding(self) -> int:
        """The number of the complex root that the caller's generator is."""
        return 1

    def name(self, variable: Any) -> str:
        return str(variable)

    def point(self, value: Any) -> Iterable[Any]:
        """Its coordinates, that of x first."""
        return value

    def formula(self, value: Any) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, numbers.Integral):
            return integer(int(value))
        if isinstance(value, Fraction):
            return fraction(value.numerator, value.denominator)
        if isinstance(value, Decimal):
            return str(value)
        if isinstance(value, float):
            return "infinity" if math.isinf(value) else decimal(value)
        if world_of(value) in ("sympy", "sage"):
            return str(value)
        raise TypeError(f"{value!r} is no formula: give a string, a number, or a value of SymPy or Sage")

    def roles(self, names: Sequence[str], options: dict[str, Any], ordered: bool) -> list[str]:
        """The variables for ``vars``. The names x and y keep their roles, and the others fill the rest in order."""
        rest = list(names)
        unknown = options.pop("for_", None)
        chosen = {}
        if unknown is not None:
            chosen["y"] = self.name(unknown)
            if chosen["y"] not in rest:
                raise InputError(f"the unknown {chosen['y']} is no variable of the curve")
            rest.remove(chosen["y"])
        for role in "xy":
            same = [name for name in rest if name == role] or [name for name in rest if name == role.upper()]
            if same and role not in chosen:
                chosen[role] = same[0]
                rest.remove(same[0])
        if not chosen and len(rest) == 2 and not ordered:
            self.notes.append(f"x is taken to be {rest[0]} and y to be {rest[1]} (vars= or for_= overrides this)")
        for role in "xy":
            if role not in chosen:
                chosen[role] = rest.pop(0) if rest else fresh(role, names)
        if rest and not ordered:
            self.notes.append(f"the curve is read as a projective one, in the chart {rest[0]} = 1")
        return [chosen["x"], chosen["y"], *rest]

    def names(self, variables: Any) -> list[str]:
        if variables is None:
            return []
        if isinstance(variables, str):
            return variables.replace(",", " ").split()
        return [self.name(one) for one in (variables if isinstance(variables, (list, tuple)) else [variables])]


def coordinates(options: dict[str, Any]) -> Iterator[Any]:
    """The values among the options that must lie in the field of the curve."""
    return _flat([options.get(key) for key in ("at", "point", "place", "divisor", "start")])


def _flat(value: Any) -> Iterator[Any]:
    if isinstance(value, (list, tuple, dict)):
        for item in value:
            yield from _flat(item)
    elif value is not None:
        yield value


def world_of(value: Any) -> str:
    """Tells without importing either system."""
    packages = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return "sage" if "sage" in packages else "sympy" if "sympy" in packages else "python"


def integer(value: int) -> str:
    """Python's own str refuses more than 4,300 digits."""
    return str(value if value.bit_length() < 2000 else Decimal(value))


def fraction(numerator: int, denominator: int) -> str:
    return integer(numerator) + ("" if denominator == 1 else "/" + integer(denominator))


def decimal(value: float) -> str:
    text = repr(float(value))
    if not math.isfinite(value) or len(Decimal(text).normalize().as_tuple().digits) > _MEANT_DIGITS:
        raise InputError(f"the float {text} seems to be rounded: give an exact number, such as a fraction")
    return text


def univariate(coefficients: Iterable[Any], name: str) -> str:
    """A polynomial from its rational coefficients, the constant one first."""
    return " + ".join(f"({c})*{name}^{k}" for k, c in enumerate(coefficients) if c) or "0"


def fresh(name: str, taken: Iterable[str]) -> str:
    used = set(taken)
    return next(one for one in (name, *(f"{name}_{i}" for i in range(len(used) + 1))) if one not in used)


def rank(root: complex, roots: Sequence[complex]) -> int:
    """The number of a root as ``embedding`` counts: the real ones, then the others, each by falling parts."""
    scale = max(abs(z) for z in roots)
    own = min(roots, key=lambda z: abs(z - root))
    # Real parts that are equal may differ by the noise of the root finder, which is far below that of a float.
    tied = [z for z in roots if abs(z.real - own.real) <= 1e-40 * scale]
    near = [z for z in roots if abs(z.real - own.real) < 1e-12 * scale]
    if len(near) > len(tied) or sum(abs(z - own) < 1e-12 * scale for z in tied) > 1:
        raise InputError("the conjugates of the generator are too close to tell which it is: give embedding=")
    order = sorted(roots, key=lambda z: (z.imag != 0, -(own if z in tied else z).real, -z.imag))
    return 1 + order.index(own)
