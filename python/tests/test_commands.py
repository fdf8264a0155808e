"""The functions against the command line, and what all of them share."""

import inspect
import json
import os
import pickle
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from samples import CALLS, each_call, leaves, without_sage

import puiseux
from puiseux import _java
from puiseux._request import COMMON

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def command(cache):
    def run(*arguments, **environment):
        environment = {**os.environ, "XDG_CACHE_HOME": cache, **environment}
        line = [sys.executable, "-m", "puiseux", *arguments]
        return subprocess.run(line, capture_output=True, text=True, env=environment)

    return run


@without_sage
def test_every_command_and_option_has_a_counterpart(command):
    script = command("completion").stdout
    found = re.findall(r'function _picocli_puiseux_(\w+)\(\).*?flag_opts="(.*?)".*?arg_opts="(.*?)"', script, re.S)
    names = {name.replace("-", ""): name.replace("-", "_") for name in re.findall(r"cmds\d+=\(([\w-]+)\)", script)}
    assert len(found) == len(names) > 20
    # Text is never shortened here, and split=False is the same as no_split.
    needless = {"help", "version", "full", "no_split"}
    for short, switches, others in found:
        name = names[short]
        if name not in ("batch", "completion"):
            options = {flag.replace("-", "_") for flag in re.findall(r"--([\w-]+)", switches + " " + others)}
            own = set(inspect.signature(getattr(puiseux, name)).parameters)
            taken = own | (COMMON if "options" in own else set())
            assert options - needless <= {keyword.rstrip("_") for keyword in taken}, name
            assert own - {"curve", "options", "details"} <= options, name
            assert name in puiseux.__all__
            assert name in {"plot", "backends", "crosscheck"} | {call[0] for call in CALLS}
            assert f"`{name}`" in (ROOT / "docs/users/python.md").read_text()


@without_sage
def test_the_command_runs_with_its_archive(command, cache):
    assert command("genus", "-y^2 + x^5 + 1").stdout == "genus 2 (proved)\n"
    assert [file.stat().st_size > 0 for file in Path(cache, "puiseux").iterdir()] == [True]
    assert command("--version", PUISEUX_JAVA_OPTS="-Xshare:on").returncode == 0
    assert command("genus", "(x").returncode == 2


@without_sage
def test_the_command_says_that_it_needs_java(command):
    result = command("genus", "x - y", PATH="", JAVA_HOME="")
    assert result.returncode == 1
    assert re.fullmatch("error: no java found on the PATH.* needs Java 17 or later\n", result.stderr)


def test_the_jvm_gets_the_options_of_the_launcher():
    lines = (ROOT / "cli" / "src" / "main" / "distribution" / "puiseux").read_text().splitlines()
    always = [word for line in lines for words in re.findall(r"^options\+?=\((.*)\)$", line) for word in words.split()]
    assert sorted(always) == sorted(_java.OPTIONS + _java.SHORT_RUN)


@each_call
@pytest.mark.parametrize("world", [None, "python"])
def test_an_answer_is_built_shown_and_pickled(function, curve, keywords, variables, world):
    answer = function(curve, world=world, **keywords)
    if function is not puiseux.show:
        text = json.loads(function(curve, format="json", **keywords))
        assert all(key in dir(answer) for key in text if key != "parameters")
        latex = answer._repr_latex_()
        assert latex.replace(r"\{", "").count("{") == latex.count("}")
    assert list(map(repr, leaves(pickle.loads(pickle.dumps(answer))))) == list(map(repr, leaves(answer)))


def test_plain_values_hold_their_terms():
    [branch] = puiseux.series("v^2 - 2*u^2 - u^3", vars="u,v", order=3, world="python")
    assert branch.y.variables == ("z2", "t")
    assert branch.y.terms == {(1, 1): 1, (1, 2): Fraction(1, 4)}
    assert (str(branch.y), str(branch.moduli)) == ("z2*t + 1/4*z2*t^2 + O(t^3)", "[z2^2 - 2]")
    assert puiseux.coefficients("y^2 = 1 + x", start=Fraction(1), count=3, world="python") == [1, 0.5, -0.125]
    root = puiseux.monodromy("y^2 = x^2 + 2", digits=30, world="python").branch_points[0].x
    assert str(abs(root.imag)).startswith("1.4142135623730950488016887") and complex(root).real == 0


def test_numbers_past_pythons_limit_on_decimals():
    big = 7**20000
    assert puiseux.coefficients("y = x + 7^20000", start=[big], count=2, world="python") == [big, 1]
    [branch] = puiseux.series("y = x + 7^20000", order=2)
    assert "y=<2 terms>" in repr(branch) and "[2 terms]" in branch._repr_latex_()


def test_a_reducible_curve_carries_its_components():
    with pytest.raises(puiseux.ReducibleCurveError, match="3 components") as caught:
        puiseux.genus("(x^2 + y^2)*(y^2 - x^3 - 1)", world="python")
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert isinstance(error, ValueError)
        assert [(str(c.polynomial), c.conjugates, c.genus) for c in error.components] == [
            ("y^2 + x^2", 2, 0),
            ("y^2 - x^3 - 1", 1, 1),
        ]


@pytest.mark.parametrize(
    "keywords, message",
    [
        ({"curve": "y^2 - (x"}, "this bracket is never closed"),
        ({"curve": "--help"}, "."),
        ({"curve": ""}, "."),
        ({}, "no curve is given"),
        ({"curve": "y - x", "field": "GF(91)"}, "no field has 91 elements"),
        ({"curve": "y - x", "order": -1}, "order takes a whole number"),
        ({"curve": "y - x", "at": 1 / 3}, "seems to be rounded"),
        ({"curve": "y - x", "world": "maple"}, "world is one of"),
        ({"file": "no such file"}, "no such file"),
    ],
)
def test_bad_input_is_a_value_error(keywords, message):
    with pytest.raises(ValueError, match=message):
        puiseux.series(**keywords)


def test_wrong_types_and_keywords():
    with pytest.raises(TypeError, match="'oder'"):
        puiseux.series("y - x", oder=3)
    with pytest.raises(TypeError, match="is no formula"):
        puiseux.genus(object())
    with pytest.raises(TypeError, match="is no point"):
        puiseux.series("y - x", point=3)


def test_notes_are_warnings_at_the_callers_line():
    with pytest.warns(puiseux.Note, match="x is taken to be u") as caught:
        assert puiseux.genus("v^2 - u^3 - 1") == 1
    assert caught[0].filename == __file__


def test_a_genus_does_not_lose_its_condition():
    with pytest.warns(puiseux.Note, match="unless .*s"):
        assert puiseux.genus("y^2 = x^3 + s", parameters="s") == 1
    assert puiseux.genus("y^2 = x^3 + s", parameters="s", no_conditions=True) == 1


def test_places_name_divisors_and_points():
    curve = "y^2 = x^2*(x^3 + 1)"
    first, second = puiseux.places(curve, point=(0, 0))
    assert puiseux.riemann_roch(curve, divisor={first: 4, second: -1, (2, 6): 2}).dimension == 5
    assert puiseux.riemann_roch(curve, divisor={first: -1}).degree == -1
    assert puiseux.gaps(curve, place=first) == [1]
    with pytest.raises(ValueError, match="the place lies over Q, and the curve over GF"):
        puiseux.gaps(curve, place=first, field="GF(7)")


def test_files_follow_the_working_folder(tmp_path, monkeypatch):
    puiseux.genus("y - x")
    monkeypatch.chdir(tmp_path)
    Path("cubic é.txt").write_text("y^2 = x^3 + 1")
    assert puiseux.genus(file="cubic é.txt") == puiseux.genus(Path("cubic é.txt")) == 1
    plot = puiseux.plot("y^2 - x^3", output="cusp.svg")
    assert "<svg" in plot._repr_svg_() and Path("cusp.svg").read_text(encoding="utf-8") == plot.svg


def test_text_answers(capsys):
    assert puiseux.genus("y^2 = x^3 + 1", format="text", stats=True) == "genus 1 (proved)\n"
    assert "stage" in capsys.readouterr().err
    assert puiseux.coefficients("y = 1 + x*y", count=2, b_file=True) == "0 1\n1 1\n"
    assert "dynamic" in puiseux.backends()
    assert "No disagreement" in puiseux.crosscheck("y^2 - x^3", only=["fast", "dynamic"], tasks="genus")


def test_map_keeps_the_order_and_takes_keywords():
    curves = (f"y^2 = x^{n} + 1" for n in range(40, 2, -1))
    assert puiseux.map(puiseux.genus, curves, field="GF(101)") == [(n - 1) // 2 for n in range(40, 2, -1)]
    jobs = ["y^2 - x^3", {"curve": "y^2 - x^3", "order": 5}]
    assert [b.order for [b] in puiseux.map(puiseux.series, jobs, order=3, threads=1)] == [6, 10]


def test_map_raises_or_returns_errors():
    curves = ["y - x", "x*y", {"curve": "y - x", "timeout": "soon"}]
    with pytest.raises(ValueError):
        puiseux.map(puiseux.genus, curves)
    kinds = [type(value) for value in puiseux.map(puiseux.genus, curves, return_errors=True)[1:]]
    assert kinds == [puiseux.ReducibleCurveError, puiseux.InputError]
    with pytest.raises(TypeError):
        puiseux.map(len, curves)
