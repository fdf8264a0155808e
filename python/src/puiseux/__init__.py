"""Puiseux series, singularities, genus and function fields of plane curves, computed exactly.

>>> import puiseux
>>> puiseux.genus("y^2 - x^5 - 1")
2

A curve is a string, a SymPy expression, or a Sage polynomial or curve, and the answer comes back in the same system.
Each function is a command of ``puiseux``, with its options as keywords. All those about a curve also take:

    field       "GF(7)", "Q[a]/(a^2 + 1)" or a field of Sage; by default that of the coefficients
    parameters  the symbols that are parameters; no_conditions=True skips working out ``unless``
    vars, for_  the variables that are x and y, or the one that is y
    file, name  read the curve from a file; take this definition of a script
    squarefree  take each repeated factor once
    format      return text: "text", "latex", "json", "magma", "gp" and so on
    world       "sympy", "sage" or "python": the system of the answer
    timeout     in seconds
    backend, d5, algorithm, no_shortcuts, plugin, seed, threads, stats: as on the command line
"""

from ._calls import map as map  # noqa: F401
from ._commands import (
    asymptotics,
    backends,
    coefficients,
    crosscheck,
    desingularise,
    differentials,
    factor,
    gaps,
    genus,
    integral_basis,
    model,
    monodromy,
    parametrise,
    periods,
    places,
    plot,
    riemann_roch,
    series,
    show,
    singularities,
    zeta,
)
from ._errors import Error, InputError, JavaError, Note, ReducibleCurveError, TimeLimitError
from ._results import Plot, Record

desingularize = desingularise
parametrize = parametrise

# Without map, which would hide Python's own after "from puiseux import *".
__all__ = [
    "Error",
    "InputError",
    "JavaError",
    "Note",
    "Plot",
    "Record",
    "ReducibleCurveError",
    "TimeLimitError",
    "asymptotics",
    "backends",
    "coefficients",
    "crosscheck",
    "desingularise",
    "desingularize",
    "differentials",
    "factor",
    "gaps",
    "genus",
    "integral_basis",
    "model",
    "monodromy",
    "parametrise",
    "parametrize",
    "periods",
    "places",
    "plot",
    "riemann_roch",
    "series",
    "show",
    "singularities",
    "zeta",
]
