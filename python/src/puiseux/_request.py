"""A call as the arguments of a command line."""

from __future__ import annotations

import functools
import importlib.util
import numbers
import os
import sys
from dataclasses import dataclass
from typing import Any

from ._errors import InputError
from ._results import Record
from ._spelling import Origin, Spelling, coordinates, world_of

# Every function about a curve takes these besides its own.
COMMON = frozenset(
    "file field parameters vars for_ name squarefree format no_conditions world"
    " backend d5 algorithm no_shortcuts plugin seed threads timeout stats".split()
)

_WORLDS = ("sympy", "sage", "python")
_INEXACT = ("epsilon", "timeout", "window")


@dataclass
class Request:
    """The arguments for the JVM, and what its answer is read with."""

    arguments: list[str]
    origin: Origin
    notes: list[str]
    places: list[Record]


def request(command: str, keywords: dict[str, Any]) -> Request:
    """Keywords that are None are left out."""
    options = {key: value for key, value in keywords.items() if value is not None}
    world = options.pop("world", None)
    spelling = _spelling(options)
    spelling.prepare(options)
    if world is not None and world != spelling.origin.world:
        if world not in _WORLDS:
            raise InputError(f"world is one of {', '.join(_WORLDS)}, not {world!r}")
        origin = Origin(world)
    else:
        origin = spelling.origin
    parameters = spelling.names(options.pop("parameters", None))
    if parameters:
        options["field"] = f"{options.get('field', 'Q')}({','.join(parameters)})"
    if "embedding" in keywords and "embedding" not in options and spelling.embedding() != 1:
        options["embedding"] = spelling.embedding()
    elif "numeric" in options and spelling.embedding() != 1:
        spelling.notes.append("numeric does not follow the embedding of the field: see numeric.a for its generator")
    curve = options.pop("curve", None)
    arguments = [command]
    for key, value in options.items():
        flag = "--" + key.rstrip("_").replace("_", "-")
        values = value if key == "plugin" and isinstance(value, (list, tuple)) else [value]
        arguments += [f"{flag}={_text(key, one, spelling)}" for one in values]
    if isinstance(curve, os.PathLike):
        arguments.append("--file=" + os.path.abspath(curve))
    elif curve is not None:
        arguments += ["--", spelling.formula(curve)]
    places = [value for value in coordinates(options) if isinstance(value, Record)]
    return Request(arguments, origin, spelling.notes, places)


def _spelling(options: dict[str, Any]) -> Spelling:
    """That of the curve's system. A string takes that of another argument, or else of the session."""
    world = world_of(options.get("curve"))
    if world == "python":
        values = [
            part
            for value in options.values()
            for part in (value if isinstance(value, (list, tuple)) else [value])
            if not isinstance(part, numbers.Number) or world_of(part) == "sage"
        ]
        world = next((one for one in map(world_of, values) if one != "python"), world)
    if world == "sage":
        from ._from_sage import SageSpelling

        return SageSpelling()
    if world == "sympy":
        from ._from_sympy import SympySpelling

        return SympySpelling()
    return Spelling("sage" if "sage.all" in sys.modules else "sympy" if _has_sympy() else "python")


@functools.lru_cache(maxsize=None)
def _has_sympy() -> bool:
    return importlib.util.find_spec("sympy") is not None


def _text(key: str, value: Any, spelling: Spelling) -> str:
    if key in ("file", "plugin", "output"):
        # The JVM stays in the folder in which it started.
        return os.path.abspath(value)
    if isinstance(value, (str, bool)) or key == "field":
        return str(value)
    if key in ("vars", "for_"):
        return ",".join(spelling.names(value))
    if key in ("point", "place"):
        return _place(value, spelling)
    if key == "divisor":
        return _divisor(value, spelling)
    if isinstance(value, (list, tuple, range)):
        return ",".join(_text(key, item, spelling) for item in value)
    return repr(float(value)) if key in _INEXACT else spelling.formula(value)


def _place(value: Any, spelling: Spelling) -> str:
    """A label, one of the records of ``places``, or the coordinates of a point."""
    if isinstance(value, str):
        return value
    if isinstance(value, Record):
        return value.label
    try:
        coordinates = [spelling.formula(coordinate) for coordinate in spelling.point(value)]
    except TypeError:
        raise TypeError(f"{value!r} is no point: give its coordinates, as in (0, 1)") from None
    return "(" + (":" if len(coordinates) == 3 else ",").join(coordinates) + ")"


def _divisor(value: Any, spelling: Spelling) -> str:
    """From places with their multiplicities, as a dictionary or as pairs."""
    if isinstance(value, numbers.Integral):
        return spelling.formula(value)
    text = ""
    for place, multiplicity in value.items() if isinstance(value, dict) else value:
        text += f" {'-' if multiplicity < 0 else '+'} {abs(multiplicity)}*{_place(place, spelling)}"
    return text.lstrip(" +") or "0"
