"""The tree of an answer as records and lists. A member is built in the caller's world when it is first asked for."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, Iterable, Iterator

from ._spelling import Origin
from ._world import Node, Tower, World, rational, whole

if TYPE_CHECKING:
    _List = list[Any]
else:
    _List = list

# What is shown of a record or a list. The values themselves are whole.
_SHOWN_TERMS = 200
_SHOWN_ITEMS = 20
_LONG_NUMBER = re.compile("'-?[0-9a-f]{1000}")

# The tree does not tell these from other lists and polynomials.
_MATRICES = ("intersections", "periods", "tau")
_CONSTANTS = ("j_invariant", "quadrics")
_MODULI = {"q": "z1", "p": "z2"}


class Answer:
    """What the records of one answer share. It imports SymPy or Sage only once a value needs them."""

    def __init__(self, setting: Node, origin: Origin) -> None:
        self.setting = setting
        self.origin = origin
        self._world: World | None = None

    def __reduce__(self) -> Any:
        return Answer, (self.setting, self.origin)

    @property
    def world(self) -> World:
        if self._world is not None:
            return self._world
        if self.origin.world == "sage":
            from ._to_sage import SageWorld

            self._world = SageWorld(self.setting, self.origin)
        elif self.origin.world == "sympy":
            from ._to_sympy import SympyWorld

            self._world = SympyWorld(self.setting, self.origin)
        else:
            from ._to_python import PythonWorld

            self._world = PythonWorld(self.setting, self.origin)
        return self._world


@dataclass(frozen=True)
class Scope:
    """Where a node stands: over which tower, and with how many digits in its complex numbers."""

    answer: Answer
    tower: Tower
    digits: int = 0

    def within(self, node: Node) -> Scope:
        members = node["members"]
        # The keys that a result copies from another record come without its tower.
        stated = {root: members[key] for key, root in _MODULI.items() if _is_modulus(members.get(key), root, 2)}
        tower = {root: modulus for root, modulus in node.get("tower", stated).items() if modulus}
        return replace(self, tower=tower or self.tower, digits=members.get("digits") or self.digits)

    def member(self, key: str, node: Any) -> Any:
        if node is None:
            return None
        if key in _MODULI and _is_modulus(node, _MODULI[key], 1):
            return self.answer.world.modulus(node, self.tower, _MODULI[key])
        if key in _MATRICES:
            return self.answer.world.matrix([list(row) for row in self.value(node)])
        if key in _CONSTANTS:
            return self.value(_as_constants(node))
        if key == "factor":
            return self.answer.world.condition([node])
        if key == "permutation":
            return self.answer.world.permutation(node)
        if key == "l_polynomial":
            return self.answer.world.integer_polynomial([int(c) for c in self.value(node)])
        if key == "radius":
            return self.answer.world.real(Decimal(node["value"][0]), self.digits)
        if key == "unless_factors":
            return Results([self.answer.world.condition([factor]) for factor in node], self, node)
        return self.value(node)

    def value(self, node: Any, order: int | None = None) -> Any:
        if isinstance(node, list):
            return Results([self.value(item) for item in node], self, node)
        if isinstance(node, int):
            return self.answer.world.integer(node) if self.answer.origin.world == "sage" else node
        if not isinstance(node, dict):
            return node
        kind = node["is"]
        if kind == "struct":
            return Record(node, self)
        if kind == "whole":
            return self.value(whole(node["value"]))
        world = self.answer.world
        if kind == "exact":
            return world.polynomial(node, self.tower, order)
        if kind == "series":
            return self.value(node["known"], node["order"])
        if kind == "ratio":
            return world.ratio(self.value(node["numerator"]), self.value(node["denominator"]))
        if kind == "product":
            return world.condition(node["factors"])
        if kind == "fraction":
            return world.fraction(*rational(node["value"]))
        if kind == "complex":
            parts = [Decimal(part) for part in node["value"]]
            return world.complex(parts[0], parts[1], self._digits(node, parts))
        rows = [(k, Decimal(real), Decimal(imag)) for k, (real, imag) in zip(node["terms"][::2], node["terms"][1::2])]
        return world.approximate(rows, self._digits(node, (part for row in rows for part in row[1:])), order)

    def _digits(self, node: Node, parts: Iterable[Decimal]) -> int:
        return max(node["digits"], self.digits, 1, *(len(part.as_tuple().digits) for part in parts))

    def latex(self, value: Any, node: Any) -> str:
        if isinstance(value, (Record, Results)):
            return value._latex_()
        if _is_long(node):
            return _words(f"[{_size(node)} terms]")
        if value is None or isinstance(value, str):
            return _words("none" if value is None else value)
        return self.answer.world.latex(value)


class Record:
    """A part of an answer. Its attributes are the keys of the command's JSON, which ``keys()`` lists.

    Each also has the ``field`` of the curve, and the ``moduli`` that vanish at the roots in its values.
    """

    def __init__(self, node: Node, scope: Scope) -> None:
        self._members: Node = node["members"]
        self._scope = scope.within(node)
        self._values: dict[str, Any] = {}

    def keys(self) -> list[str]:
        return list(self._members)

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __getitem__(self, key: str) -> Any:
        if key not in self._values:
            self._values[key] = self._build(key)
        return self._values[key]

    def _build(self, key: str) -> Any:
        scope = self._scope
        if key in self._members or key not in ("field", "moduli"):
            return scope.member(key, self._members[key])
        world = scope.answer.world
        if key == "field":
            return world.field()
        roots = [root for root in ("z2", "z1") if root in scope.tower]
        return [world.modulus(scope.tower[root], scope.tower, root) for root in roots] + world.field_moduli()

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        if key not in self._members and key not in ("field", "moduli"):
            raise AttributeError(f"this record has no {key!r}, only {', '.join(self._members)}, field and moduli")
        return self[key]

    def __dir__(self) -> list[str]:
        return [*self._members, "field", "keys", "moduli"]

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_values": {}}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record):
            return NotImplemented
        return self._members == other._members and self._scope.answer.setting == other._scope.answer.setting

    def __hash__(self) -> int:
        return hash(tuple(value for value in self._members.values() if isinstance(value, (int, str))))

    def __repr__(self) -> str:
        parts = []
        for key, node in self._members.items():
            parts.append(f"{key}=" + (f"<{_size(node)} terms>" if _is_long(node) else repr(self[key])))
        return f"Record({', '.join(parts)})"

    def _latex_(self) -> str:
        """A row for each formula, then one for the counts. A parametrisation or a point says what its centre is."""
        implied = ("q", "p", "gamma", "order") if "y" in self._members or "point" in self._members else ("p",)
        rows: list[str] = []
        counts: list[str] = []
        for key, node in self._members.items():
            if key not in implied and node is not None and node != []:
                is_shown = isinstance(node, list) or not _is_long(node)
                name = key if len(key) == 1 else _words(key.replace("_", " "))
                if key in ("x", "y"):
                    name = self._scope.answer.world.latex_name(key)
                text = f"{name} = {self._scope.latex(self[key] if is_shown else None, node)}"
                (rows if isinstance(node, (dict, list)) else counts).append(text)
        if "q" in self._members or "p" in self._members:
            nodes = [self._scope.tower.get("z2"), self._scope.tower.get("z1")]
            for modulus, node in zip(self.moduli, filter(None, nodes)):
                rows.append(rf"{_words('where ')} {self._scope.latex(modulus, node)} = 0")
        return _column(rows + [r",\quad ".join(counts)] * bool(counts))

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._latex_()}$"


class Results(_List):
    """A list. Where it is the answer of a command, the other keys of that answer are its attributes."""

    def __init__(self, items: list[Any], scope: Scope, nodes: list[Any]) -> None:
        super().__init__(items)
        self._scope = scope
        self._nodes = nodes
        self._whole: Record | None = None

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or self._whole is None:
            raise AttributeError(f"this list has no attribute {key!r}")
        return getattr(self._whole, key)

    def __dir__(self) -> list[str]:
        return [*dir(list), *([] if self._whole is None else dir(self._whole))]

    def _latex_(self) -> str:
        nodes = self._nodes if len(self._nodes) == len(self) else [None] * len(self)
        items = [self._scope.latex(value, node) for value, node in zip(self[:_SHOWN_ITEMS], nodes)]
        if len(self) > _SHOWN_ITEMS:
            items.append(_words(f"[{len(self) - _SHOWN_ITEMS} more]"))
        if self and isinstance(self[0], Record):
            return _column([rf"\left\{{{item}\right." if r"\\" in item else item for item in items], r"\\[1ex]")
        return rf"\left[{', '.join(items)}\right]"

    def _repr_latex_(self) -> str:
        rows = [self._latex_()]
        if self._whole is not None and self._whole._members.get("unless_factors"):
            rows.append(rf"{_words('unless ')} {self._scope.latex(self.unless, self._whole._members['unless'])} = 0")
        return rf"$\displaystyle {_column(rows)}$"


def listed(record: Record, key: str) -> Any:
    """The list that is the heart of an answer, which keeps the rest."""
    items = record._scope.member(key, record._members[key])
    items._whole = record
    return items


def field_name(record: Record) -> str:
    """Over another field, the label of a place would name another."""
    return record._scope.answer.setting["field"]


class Plot:
    """A picture, which a notebook shows. ``svg`` is its text."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<a plot: {len(self.svg)} characters of SVG>"


class Text(str):
    """What the command line would print. A prompt shows it so, without quotes."""

    def __repr__(self) -> str:
        return self.rstrip("\n")


def _is_modulus(node: Any, root: str, degree: int) -> bool:
    return isinstance(node, dict) and node.get("domain") == "tower" and max(node.get(root, [0])) >= degree


def _as_constants(node: Any) -> Any:
    if isinstance(node, list):
        return [_as_constants(item) for item in node]
    return {**node, "domain": "tower"} if isinstance(node, dict) else node


def _is_long(node: Any) -> bool:
    return _size(node) > _SHOWN_TERMS or _LONG_NUMBER.search(repr(node)) is not None


def _size(node: Any) -> int:
    if isinstance(node, list):
        return sum(map(_size, node))
    if not isinstance(node, dict):
        return 1
    if node.get("is") == "exact":
        return len(node["coefficients"])
    return sum(_size(value) for value in node.values() if isinstance(value, (list, dict))) or 1


def _words(text: str) -> str:
    return r"\_".join(rf"\text{{{part}}}" for part in text.split("_"))


def _column(rows: list[str], separator: str = r"\\") -> str:
    return rows[0] if len(rows) == 1 else rf"\begin{{array}}{{l}} {f' {separator} '.join(rows)} \end{{array}}"
