"""SymPy's expressions as text."""

from __future__ import annotations

from typing import Any, Iterator

import mpmath
import sympy
from sympy.polys.numberfields import primitive_element
from sympy.polys.polyerrors import NotAlgebraic

from ._errors import InputError
from ._spelling import NAME, Spelling, coordinates, decimal, fraction, fresh, rank, univariate, world_of


class SympySpelling(Spelling):
    """Algebraic numbers are sent as polynomials in one generator, so that the answer can have them back."""

    def __init__(self) -> None:
        super().__init__("sympy")
        self._names: dict[Any, str] = {}
        self._numbers: dict[Any, str] = {}
        self._modulus: Any = None

    def prepare(self, options: dict[str, Any]) -> None:
        curve: Any = options.get("curve")
        if world_of(curve) != "sympy":
            return
        ring = getattr(curve, "ring", curve)
        ordered: Any = getattr(ring, "symbols", None) or getattr(ring, "gens", ())
        if ordered:
            curve = curve.as_expr()
            if len(ordered) == 2 and not options.keys() & {"field", "parameters", "vars"}:
                options["parameters"] = sorted(curve.free_symbols - set(ordered), key=str)
            constants = ring.domain.domain if ring.domain.is_Composite else ring.domain
            if constants.is_FiniteField:
                options.setdefault("field", f"GF({constants.characteristic()})")
        if not isinstance(curve, sympy.Basic):
            raise TypeError(f"{curve!r} is no curve")
        values = [curve, *(value for value in coordinates(options) if isinstance(value, sympy.Basic))]
        # As in K[u][v], the generators come last.
        symbols = sorted(curve.free_symbols, key=lambda s: (ordered.index(s) if s in ordered else -1, str(s)))
        names = [self.name(symbol) for symbol in symbols]
        declared = NAME.findall(str(options.get("field", "")))[1:] + self.names(options.get("parameters"))
        if "vars" not in options:
            options["vars"] = self.roles([name for name in names if name not in declared], options, bool(ordered))
        if "field" not in options:
            self._adjoin({number for value in values for number in _algebraic_numbers(value)}, options)
        options["curve"] = self.formula(curve)

    def _adjoin(self, numbers: set[Any], options: dict[str, Any]) -> None:
        if not numbers:
            return
        generators = sorted(numbers, key=sympy.default_sort_key)
        try:
            modulus, weights, images = primitive_element(generators, sympy.Dummy(), ex=True, polys=True)
        except (NotAlgebraic, NotImplementedError) as error:
            raise InputError(f"the coefficients must be algebraic numbers: {error}") from None
        generator = sympy.Add(*(weight * number for weight, number in zip(weights, generators)))
        name = fresh("a", self.origin.symbols)
        if modulus.degree() == 1:
            name = f"({-modulus.nth(0) / modulus.nth(1)})"
        else:
            options["field"] = f"Q[{name}]/({univariate(modulus.all_coeffs()[::-1], name)})"
            self.origin.generator = generator
            self._modulus = modulus
        self._numbers = {number: f"({univariate(image[::-1], name)})" for number, image in zip(generators, images)}

    def embedding(self) -> int:
        if self._modulus is None:
            return 1
        roots = mpmath.polyroots([int(c) for c in self._modulus.clear_denoms()[1].all_coeffs()], 1000, extraprec=500)
        return rank(complex(self.origin.generator.evalf(30)), [complex(root) for root in roots])

    def name(self, variable: Any) -> str:
        if isinstance(variable, str):
            return variable
        variable = variable.as_expr()
        if variable not in self._names:
            wanted = str(variable)
            name = fresh(wanted if NAME.fullmatch(wanted) and wanted[0] != "_" else "v", self.origin.symbols)
            self._names[variable] = name
            self.origin.symbols[name] = variable
        return self._names[variable]

    def formula(self, value: Any) -> str:
        """SymPy's own printer sorts the terms, which takes minutes on a large curve."""
        if not isinstance(value, sympy.Basic):
            return super().formula(value)
        if value.is_Rational:
            return fraction(value.p, value.q)
        if value in self._numbers:
            return self._numbers[value]
        if value.is_Symbol or isinstance(value, sympy.Indexed):
            return self.name(value)
        if value.is_Add:
            return " + ".join(map(self.formula, value.args)).replace("+ -", "- ")
        if value.is_Mul:
            return "*".join(self._factor(factor, i == 0) for i, factor in enumerate(value.args))
        if value.is_Pow:
            return f"{self._factor(value.base)}^{self._factor(value.exp)}"
        if value.is_Equality:
            return f"{self.formula(value.lhs)} = {self.formula(value.rhs)}"
        if value.is_Float:
            return decimal(float(value))
        if value.is_Poly:
            return self.formula(value.as_expr())
        if value in (sympy.oo, -sympy.oo, sympy.zoo):
            return "infinity"
        if value is sympy.I:
            return "sqrt(-1)"
        raise InputError(f"{value} is not algebraic, or not in the field")

    def _factor(self, value: Any, first: bool = False) -> str:
        bare = value.is_Symbol or (value.is_Integer and value.p >= 0) or (first and value.is_Rational)
        return self.formula(value) if bare or (first and value.is_Pow) else f"({self.formula(value)})"


def _algebraic_numbers(value: Any) -> Iterator[Any]:
    """The irrational constants of which an expression is made by the operations of a field."""
    if value.is_Poly:
        yield from _algebraic_numbers(value.as_expr())
    elif value.is_Add or value.is_Mul or value.is_Equality or isinstance(value, sympy.Tuple):
        for part in value.args:
            yield from _algebraic_numbers(part)
    elif value.is_Pow and (value.exp.is_Integer or not value.is_number):
        yield from _algebraic_numbers(value.base)
    elif value.is_number and not value.is_Number and value is not sympy.zoo:
        yield value
