"""The life of the JVM. Deadlines only keep a failure from hanging."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from samples import without_sage

import puiseux
from puiseux import _jvm

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are watched through /proc")

ENDLESS = {"curve": "(x + y + 1)^1200 + (x - 2*y)^1199 + x", "field": "GF(32003)"}


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def status(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return ["Z"]


def is_gone(pid):
    return status(pid)[0] == "Z"


def ticks(pid):
    return int(status(pid)[11])


def is_idle(pid):
    before = ticks(pid)
    time.sleep(0.3)
    return ticks(pid) == before


def jvm():
    assert puiseux.genus("y^2 = x^3 + 1") == 1
    return _jvm._current.process.pid


def once_busy(pid, action):
    """Acts from another thread, when the JVM has taken a job and worked on it."""

    def watch():
        until(lambda: any(job.taken for job in list(_jvm._current.jobs.values())))
        begun = ticks(pid)
        until(lambda: ticks(pid) > begun + 20)
        action()

    threading.Thread(target=watch, daemon=True).start()


def python(program, *options, **environment):
    """Another Python, in a process group of its own."""
    return subprocess.Popen(
        [sys.executable, *options, "-c", f"import os, sys, puiseux\nENDLESS = {ENDLESS}\n{program}"],
        env={**os.environ, "PYTHONPATH": str(Path(puiseux.__file__).parents[1]), **environment},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


@pytest.mark.parametrize("work", [lambda: puiseux.genus(**ENDLESS), lambda: puiseux.map(puiseux.genus, [ENDLESS] * 9)])
def test_ctrl_c_cancels_the_work_and_keeps_the_jvm(work):
    pid = jvm()
    once_busy(pid, lambda: os.kill(os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        work()
    until(lambda: is_idle(pid))
    assert jvm() == pid


@without_sage
def test_the_ctrl_c_of_a_terminal_does_not_reach_the_jvm():
    child = python(
        """
import signal, time
signal.signal(signal.SIGINT, signal.default_int_handler)
puiseux.genus("y - x")
first = puiseux._jvm._current
try:
    os.killpg(os.getpid(), signal.SIGINT)
    time.sleep(60)
except KeyboardInterrupt:
    time.sleep(0.5)
    print(puiseux.genus("y - x"), puiseux._jvm._current is first)
"""
    )
    assert child.communicate(timeout=60)[0] == "0 True\n"


def test_a_timeout_ends_the_work():
    pid = jvm()
    with pytest.raises(TimeoutError, match="time limit of 0.2 s"):
        puiseux.genus(**ENDLESS, timeout=0.2)
    until(lambda: is_idle(pid))
    assert jvm() == pid


def test_a_jvm_that_died_is_replaced():
    pid = jvm()
    os.kill(pid, signal.SIGKILL)
    other = jvm()
    assert other != pid
    once_busy(other, lambda: os.kill(other, signal.SIGKILL))
    with pytest.raises(puiseux.JavaError, match="by signal 9 during the call"):
        puiseux.genus(**ENDLESS)
    assert jvm() != other


@pytest.mark.parametrize(
    "ending",
    [
        "sys.exit()",
        "os.kill(os.getpid(), 9)",
        # A child that lives on must not keep it alive, whether Python or C has forked it.
        "os.kill(os.getpid(), 9) if os.fork() else sys.stdin.read()",
        "import ctypes; c = ctypes.PyDLL(None); os.kill(os.getpid(), 9) if c.fork() else c.getchar(); os._exit(0)",
    ],
)
@without_sage
def test_no_jvm_outlives_python(ending):
    program = f"""
import threading, time
threading.Thread(target=lambda: puiseux.genus(**ENDLESS), daemon=True).start()
while not (puiseux._jvm._current and any(job.taken for job in list(puiseux._jvm._current.jobs.values()))):
    time.sleep(0.02)
print(puiseux._jvm._current.process.pid, flush=True)
{ending}
"""
    with python(program) as child:
        pid = int(child.stdout.readline())
        child.wait(60)
        until(lambda: is_gone(pid))


def test_threads_share_one_jvm_and_get_their_own_answers():
    pid = jvm()
    with ThreadPoolExecutor(8) as pool:
        genera = list(pool.map(lambda n: puiseux.genus(f"y^2 = x^{n} + 1", world="python"), range(3, 120)))
    assert genera == [(n - 1) // 2 for n in range(3, 120)]
    assert jvm() == pid


def in_child(n):
    return puiseux.gaps(f"y^2 = x^{n} + 1", place=(-1, 0), world="python"), jvm()


def test_a_forked_child_has_its_own_jvm():
    pid = jvm()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        (gaps, child), (_, same) = pool.map(in_child, [5, 7])
    assert gaps == [1, 3] and child == same != pid
    until(lambda: is_gone(child))
    assert jvm() == pid


@without_sage
def test_a_small_heap_fails_one_call_alone():
    program = """
try:
    puiseux.series("y^2 - y - x", order=9_000_000, field="GF(2^61-1)")
except ValueError as error:
    print(str(error)[:13], puiseux.genus("y - x"))
"""
    assert python(program, PUISEUX_JAVA_OPTS="-Xmx48m").communicate(timeout=60)[0] == "out of memory 0\n"


@without_sage
def test_it_needs_only_java(tmp_path):
    """No SymPy, no Sage, and no shell."""
    (tmp_path / "java").symlink_to(puiseux._java.executable())
    child = python("print(puiseux.series('y^2 - x^3')[0].y)", "-S", PATH=str(tmp_path), JAVA_HOME="")
    assert child.communicate(timeout=60)[0] == "t^3 + O(t^4)\n"


@pytest.mark.parametrize("java", [None, "#!/bin/sh\necho 'Unrecognized option: -Xlog:disable' >&2; exit 1"])
@without_sage
def test_it_says_that_java_is_missing_or_too_old(java, tmp_path):
    if java:
        (tmp_path / "java").write_text(java)
        (tmp_path / "java").chmod(0o755)
    program = "try: puiseux.genus('y - x')\nexcept puiseux.JavaError as error: print(error)"
    assert "needs Java 17 or later" in python(program, PATH=str(tmp_path), JAVA_HOME="").communicate(timeout=60)[0]
