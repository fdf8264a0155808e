"""Runs calls on the JVM, and gives their answers the shape that each function promises."""

from __future__ import annotations

import inspect
import os
import sys
import warnings
from queue import SimpleQueue
from typing import Any, Callable, Iterable, Iterator

from ._errors import Error, InputError, Note, ReducibleCurveError, TimeLimitError
from ._jvm import Job, next_finished
from ._request import COMMON, request
from ._results import Answer, Plot, Record, Scope, Text, field_name, listed

# Where an answer has one of its command's keys here, the function returns that list.
_LISTS = {
    "series": "expansions",
    "desingularise": "expansions",
    "singularities": "points",
    "integral_basis": "basis",
    "differentials": "numerators",
    "gaps": "gaps",
    "coefficients": "coefficients",
}


class _Call:
    """One call of a function, from its keywords to its value."""

    def __init__(self, function: str, keywords: dict[str, Any], finished: SimpleQueue[Job]) -> None:
        self._function = function
        keywords = dict(keywords)
        options = keywords.pop("options", {})
        for key in options:
            if key not in COMMON and not (key == "no_split" and "split" in keywords):
                raise TypeError(f"{function}() got an unexpected keyword argument {key!r}")
        self._details = keywords.pop("details", False) or keywords.get("cases")
        self._output = keywords.pop("output", None)
        if keywords.get("b_file"):
            options = {"format": "text", **options}
        self._request = request(function.replace("_", "-"), {**keywords, **options})
        self.job = Job(self._request.arguments, finished)

    def value(self) -> Any:
        answer = self.job.answer()
        for note in ([] if "error" in answer else self._request.notes) + answer.get("notes", []):
            _warn(note)
        if answer.get("messages"):
            print(answer["messages"].rstrip(), file=sys.stderr)
        if "error" in answer:
            raise {"input": InputError, "timeout": TimeLimitError}.get(answer.get("cause", ""), Error)(answer["error"])
        if "text" in answer:
            return self._picture(answer["text"]) if self._function == "plot" else Text(answer["text"])
        for place in self._request.places:
            if field_name(place) != answer["setting"]["field"]:
                raise InputError(
                    f"the place lies over {field_name(place)}, and the curve over {answer['setting']['field']}"
                )
        record = Record(answer["tree"], Scope(Answer(answer["setting"], self._request.origin), {}))
        if self._function == "genus" and not self._details:
            return _genus(record)
        if self._function == "show":
            return record.curve
        if self._function == "places":
            return listed(record, "places" if "places" in record else "counts")
        if self._function in _LISTS and "recurrence" not in record:
            return listed(record, _LISTS[self._function])
        return record

    def _picture(self, svg: str) -> Plot:
        plot = Plot(svg)
        if self._output is not None:
            plot.save(self._output)
        return plot


def _genus(record: Record) -> Any:
    """A number has no room for a condition, which must not be lost."""
    if "unless_factors" in record and record.unless_factors:
        _warn(f"the answer holds unless {record.unless} = 0 (details=True returns the condition)")
    if record.genus is not None:
        return record.genus
    genera = [one.genus for one in record.components for _ in range(one.conjugates)]
    shown = ", ".join(str(genus) for genus in genera[:10]) + (", ..." if len(genera) > 10 else "")
    raise ReducibleCurveError(
        f"the curve is geometrically reducible: it has {len(genera)} components, of genus {shown}", record.components
    )


def _warn(message: str) -> None:
    """In the name of the first caller outside the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, Note, stacklevel=level)


def call(function: str, keywords: dict[str, Any]) -> Any:
    """Whatever interrupts the wait, as Ctrl-C does, cancels the job."""
    finished: SimpleQueue[Job] = SimpleQueue()
    one = _Call(function, keywords, finished)
    try:
        one.job.start()
        next_finished(finished)
    finally:
        one.job.cancel()
    return one.value()


def map(
    function: Callable[..., Any],
    curves: Iterable[Any],
    *,
    threads: int | None = None,
    return_errors: bool = False,
    **keywords: Any,
) -> list[Any]:
    """The values of one of our functions on many curves, in their order, worked out on all cores.

    >>> puiseux.map(puiseux.genus, ["y^2 - x^3 - 1", {"curve": "y^2 - x^5 - 1", "field": "GF(7)"}])
    [1, 2]

    Args:
        function: a function of this package, such as ``puiseux.genus``
        curves: each is a curve, or a dictionary with ``curve`` and other keywords of the function
        threads: how many are worked on at once, each on one thread unless its dictionary has ``threads``
        return_errors: put the error of a curve into the list. Otherwise the first to occur ends all the work
        keywords: those for every curve. A ``timeout`` applies to each
    """
    if getattr(function, "__module__", "") != f"{__package__}._commands" or function.__name__ == "backends":
        raise TypeError("map takes one of the functions about a curve, such as puiseux.genus, and then the curves")
    if isinstance(curves, str):
        raise TypeError("map takes many curves, and this is one string")
    width = _cores() if threads is None else int(threads)
    if width < 1:
        raise InputError(f"threads takes a whole number from 1 on, not {threads}")
    finished: SimpleQueue[Job] = SimpleQueue()
    running: dict[Job, tuple[int, _Call]] = {}
    values: list[Any] = []

    def failed(index: int, error: Error) -> None:
        if not return_errors:
            if hasattr(error, "add_note"):
                error.add_note(f"at index {index} of the curves")
            raise error
        values[index] = error

    def collect() -> None:
        index, one = running.pop(next_finished(finished))
        try:
            values[index] = one.value()
        except Error as error:
            failed(index, error)

    try:
        for index, arguments in enumerate(_bound(function, curves, keywords)):
            values.append(None)
            try:
                one = _Call(function.__name__, arguments, finished)
            except InputError as error:
                failed(index, error)
                continue
            if len(running) >= width:
                collect()
            running[one.job] = index, one
            one.job.start()
        while running:
            collect()
    finally:
        for job in running:
            job.cancel()
    return values


def _bound(function: Callable[..., Any], curves: Iterable[Any], keywords: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """For each curve, the arguments as the function would see them."""
    signature = inspect.signature(function)
    for curve in curves:
        bound = signature.bind(**{"threads": 1, **keywords, **(curve if type(curve) is dict else {"curve": curve})})
        bound.apply_defaults()
        yield dict(bound.arguments)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
