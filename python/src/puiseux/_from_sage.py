"""Sage's polynomials, curves and fields as text."""

from __future__ import annotations

from typing import Any, Iterable

from sage.all import QQ, SR, ZZ, ComplexField, FunctionFields, infinity
from sage.rings.abc import IntegerModRing
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.fraction_field import FractionField_generic
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_ring import PolynomialRing_general

from ._errors import InputError
from ._spelling import NAME, Spelling, coordinates, decimal, fresh, rank, univariate, world_of

_POLYNOMIALS = (PolynomialRing_general, MPolynomialRing_base, LaurentPolynomialRing_generic)


class SageSpelling(Spelling):
    """The ring of a curve is a stack: its variables, perhaps parameters, and at the bottom the constants."""

    def __init__(self) -> None:
        super().__init__("sage")
        self._generator = ""
        self._to_absolute: Any = None
        self._variables: list[str] = []

    def prepare(self, options: dict[str, Any]) -> None:
        curve: Any = options.get("curve")
        field = options.get("field")
        variables: list[str] = []
        parameters: list[str] = []
        constants = QQ
        is_ours = world_of(curve) == "sage"
        is_symbolic = is_ours and hasattr(curve, "parent") and curve.parent() is SR
        if is_symbolic:
            variables = sorted(map(str, curve.variables()))
            curve = str(curve)
        elif is_ours:
            curve, is_projective = _polynomial(curve)
            levels, constants = self._descend(curve.parent())
            variables = levels.pop(0)
            if len(variables) > 2 and not is_projective:
                variables = [str(v) for v in curve.parent().gens() if curve.degree(v) > 0]
            elif len(variables) == 1 and levels:
                variables = levels.pop(0) + variables
            parameters = [name for level in reversed(levels) for name in level]
        if field is None and constants is QQ:
            rings = [value.parent() for value in coordinates(options) if world_of(value) == "sage"]
            field = next((ring for ring in rings if isinstance(ring, NumberField) and ring is not QQ), None)
        if world_of(field) == "sage":
            levels, given = self._descend(field)
            parameters += [name for level in reversed(levels) for name in level if name not in parameters]
            if not given.has_coerce_map_from(constants) and constants is not QQ:
                raise InputError(f"the curve lies over {constants}, which is no part of {given}")
            constants = given
        elif field is not None and constants is not QQ:
            raise InputError(f"the curve lies over {constants}, so it takes no field={field!r}")
        if world_of(field) == "sage" or constants is not QQ:
            options["field"] = self._field(constants, variables + parameters)
        parameters += [name for name in self.names(options.get("parameters")) if name not in parameters]
        options["parameters"] = parameters
        if is_ours:
            declared = parameters + (NAME.findall(field)[1:] if isinstance(field, str) else [])
            if "vars" not in options:
                options["vars"] = self.roles([v for v in variables if v not in declared], options, not is_symbolic)
            self._variables = self.names(options["vars"])
            options["curve"] = self.formula(curve)

    def _descend(self, ring: Any) -> tuple[list[list[str]], Any]:
        """The names on each level of a ring from the top, and the constants below them."""
        levels = []
        while _has_variables(ring):
            if not isinstance(ring, LaurentPolynomialRing_generic):
                self.origin.rings.append(ring)
            levels.append(list(ring.variable_names()))
            ring = ring.constant_base_field() if _is_rational_function_field(ring) else ring.base_ring()
        return levels, QQ if ring is ZZ else ring

    def _field(self, constants: Any, taken: list[str]) -> str:
        if not isinstance(constants, (NumberField, FiniteField, IntegerModRing)):
            raise InputError(
                f"the coefficients lie in {constants}: change the ring to Q, a number field or a finite field"
            )
        self.origin.constants = constants
        prime = f"GF({constants.characteristic()})" if constants.characteristic() else "Q"
        if constants is QQ or isinstance(constants, IntegerModRing):
            return prime
        name = self._generator = fresh(constants.variable_name(), taken)
        absolute = constants
        self.origin.generator = constants.gen()
        if isinstance(constants, NumberField) and not constants.is_absolute():
            name = self._generator = fresh("a", [*taken, *constants.variable_names()])
            absolute = constants.absolute_field(name)
            from_absolute, self._to_absolute = absolute.structure()
            self.origin.generator = from_absolute(absolute.gen())
        return (
            prime if absolute.degree() == 1 else f"{prime}[{name}]/({univariate(absolute.polynomial().list(), name)})"
        )

    def embedding(self) -> int:
        field = self.origin.constants
        if not isinstance(field, NumberField) or self.origin.generator is None or field.coerce_embedding() is None:
            return 1
        complexes = ComplexField(200)
        roots = field.absolute_polynomial().roots(complexes, multiplicities=False)
        return rank(complex(complexes(self.origin.generator)), [complex(root) for root in roots])

    def point(self, value: Any) -> Iterable[Any]:
        """A point of a scheme has its coordinates in the order of the ring, which may not be that of x and y."""
        names = value.codomain().ambient_space().variable_names() if hasattr(value, "codomain") else ()
        if names and sorted(names) == sorted(self._variables):
            return [value[names.index(name)] for name in self._variables]
        return value

    def formula(self, value: Any) -> str:
        if world_of(value) != "sage":
            return super().formula(value)
        ring = value.parent()
        if ring is QQ or ring is ZZ:
            return str(value)
        if ring is SR:
            # The reader would choose among the conjugates of a radical, where the embedding of the field has chosen.
            if self._generator and not value.variables() and value in self.origin.constants:
                return self._constant(self.origin.constants(value))
            return "infinity" if value.is_infinity() else str(value)
        if value is infinity or str(ring).endswith("Infinity Ring"):
            return "infinity"
        if isinstance(ring, _POLYNOMIALS):
            names = ring.variable_names()
            return " + ".join(self._term(c, names, exponents) for exponents, c in value.dict().items()) or "0"
        if _has_variables(ring):
            return f"({self.formula(value.numerator())})/({self.formula(value.denominator())})"
        if not ring.is_exact() and value.is_real():
            return decimal(float(value))
        return self._constant(value)

    def _term(self, coefficient: Any, names: tuple[str, ...], exponents: Any) -> str:
        powers = zip(names, [exponents] if len(names) == 1 and not hasattr(exponents, "__len__") else exponents)
        return "*".join([f"({self.formula(coefficient)})", *(f"{name}^{k}" for name, k in powers if k)])

    def _constant(self, value: Any) -> str:
        """Its digits would mean another number in another field."""
        field = self.origin.constants
        if field is None or not field.has_coerce_map_from(value.parent()):
            if value.parent().characteristic() == 0 and value in QQ:
                return str(QQ(value))
            raise InputError(f"{value} lies in {value.parent()}, which is no part of the field of the curve")
        value = field(value)
        if not self._generator:
            return str(value)
        if self._to_absolute is not None:
            value = self._to_absolute(value)
        return univariate(value.polynomial().list(), self._generator) if value.parent().degree() > 1 else str(value)


def _is_rational_function_field(ring: Any) -> bool:
    return ring in FunctionFields() and ring.base_field() is ring


def _has_variables(ring: Any) -> bool:
    return isinstance(ring, (*_POLYNOMIALS, FractionField_generic)) or _is_rational_function_field(ring)


def _polynomial(curve: Any) -> tuple[Any, bool]:
    """The equation of a curve, an ideal or a function field, and whether it is a projective one."""
    if hasattr(curve, "polynomial") and curve in FunctionFields():
        return curve.polynomial(), False
    is_scheme = hasattr(curve, "defining_polynomials")
    if is_scheme or hasattr(curve, "is_principal"):
        equations = curve.defining_polynomials() if is_scheme else curve.gens()
        if len(equations) != 1 or (is_scheme and curve.ambient_space().dimension_relative() != 2):
            raise InputError(f"{curve} is no plane curve with one equation")
        return equations[0], is_scheme and curve.ambient_space().is_projective()
    if not (hasattr(curve, "parent") and _has_variables(curve.parent())):
        raise TypeError(f"{curve!r} is no curve")
    return curve.numerator() if curve.parent().is_field() else curve, False
