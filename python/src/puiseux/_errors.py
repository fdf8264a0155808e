"""What a call may raise, or warn of."""

from __future__ import annotations

from typing import Any


class Error(Exception):
    """Any error of Puiseux. One of no subclass is an internal fault or a failed check."""


class InputError(Error, ValueError):
    """Bad input, or work past a limit."""


class TimeLimitError(InputError, TimeoutError):
    """There was no answer within ``timeout``."""


class ReducibleCurveError(InputError):
    """A curve has no genus, as it is geometrically reducible.

    Each of its ``components`` has a ``polynomial``, which is a union of ``conjugates`` curves of that ``genus``.
    """

    def __init__(self, message: str, components: Any = ()) -> None:
        super().__init__(message)
        self.components = components


class JavaError(Error, RuntimeError):
    """There is no suitable Java, or the JVM died during the call. The next call starts another."""


class Note(UserWarning):
    """A choice that was made in reading the input, or a condition on the answer."""
