"""The one JVM of this process. The Java class ``Server`` describes the protocol.

Threads of its own do all reading and writing, so a caller that is interrupted never leaves half a line in a pipe.
"""

from __future__ import annotations

import atexit
import itertools
import json
import os
import subprocess
import threading
from collections import deque
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any, Iterator, cast

from . import _java
from ._errors import JavaError

# On some systems, and under some handlers, a signal does not end a wait.
_POLL_SECONDS = 0.1

_lock = threading.RLock()
_numbers = itertools.count(1)
_current: Jvm | None = None


class Job:
    """One command line for the JVM. It puts itself into ``finished`` once it has a reply or its JVM has died."""

    def __init__(self, arguments: list[str], finished: SimpleQueue[Job]) -> None:
        self.number = b"%d" % next(_numbers)
        self.finished = finished
        self.taken = False
        self.reply: bytes | None = None
        self._request = b"%s %s\n" % (self.number, json.dumps(arguments).encode())
        self._jvms: list[Jvm] = []

    def start(self) -> None:
        global _current
        with _lock:
            if _current is None or _current.has_died or _current.owner != os.getpid():
                _current = Jvm()
            self._jvms.append(_current)
            _current.jobs[self.number] = self
            _current.outbox.put(self._request)

    def cancel(self) -> None:
        """Does nothing to a job that has finished."""
        for jvm in self._jvms:
            if jvm.jobs.pop(self.number, None) is not None:
                jvm.outbox.put(self.number + b"\n")

    def restart(self) -> bool:
        """Starts it again if its JVM had died unnoticed before it came."""
        if self.reply is not None or self.taken or len(self._jvms) > 1:
            return False
        self.start()
        return True

    def answer(self) -> dict[str, Any]:
        if self.reply is None:
            raise JavaError(self._jvms[-1].obituary())
        return json.loads(self.reply)


def next_finished(finished: SimpleQueue[Job]) -> Job:
    while True:
        with suppress(Empty):
            job = finished.get(timeout=_POLL_SECONDS)
            if not job.restart():
                return job


class Jvm:
    """A process, with the jobs that it has yet to answer."""

    def __init__(self) -> None:
        self.owner = os.getpid()
        self.jobs: dict[bytes, Job] = {}
        self.outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self.has_died = False
        self._has_served = False
        self._last_words: deque[bytes] = deque(maxlen=20)
        command = _java.command("Server", ["-XX:-ShrinkHeapInSteps"], many_jobs=True) + [str(self.owner)]
        self._java = command[0]
        try:
            # Apart from our process group, it does not get the Ctrl-C of a terminal or a notebook. Unbuffered pipes
            # have no lock that a fork could leave held.
            self.process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env=_java.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise JavaError(f"cannot start {self._java}: {error}") from error
        pipes = cast("list[IO[bytes]]", [self.process.stdin, self.process.stdout, self.process.stderr])
        self._stdin, self._stdout, self._stderr = pipes
        self._listener = threading.Thread(target=self._listen, name="puiseux", daemon=True)
        try:
            self._listener.start()
            for task in (self._write, self._read):
                threading.Thread(target=task, name="puiseux", daemon=True).start()
        except BaseException:
            self.process.kill()
            raise

    def _write(self) -> None:
        with suppress(OSError), self._stdin:
            for request in iter(self.outbox.get, None):
                rest = memoryview(request)
                while rest:
                    rest = rest[self._stdin.write(rest) :]

    def _listen(self) -> None:
        self._last_words.extend(_lines(self._stderr))

    def _read(self) -> None:
        try:
            for line in _lines(self._stdout):
                self._receive(line)
        finally:
            self.stop()
            self._listener.join(1)
            with _lock:
                self.has_died = True
            self.outbox.put(None)
            for job in list(self.jobs.values()):
                job.finished.put(job)

    def _receive(self, line: bytes) -> None:
        number, _, reply = line.partition(b" ")
        job = self.jobs.pop(number, None) if reply else self.jobs.get(number)
        if not number.isdigit():
            self._last_words.append(line)
        elif job is not None and reply:
            job.reply = reply
            job.finished.put(job)
        elif job is not None:
            job.taken = self._has_served = True

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()

    def disown(self) -> None:
        """In a child of ours. While it held the input open, the JVM would not see its end."""
        self.process.returncode = 0
        for pipe in (self._stdin, self._stdout, self._stderr):
            pipe.close()

    def obituary(self) -> str:
        status = self.process.returncode
        cause = f"by signal {-status}" if status < 0 else f"with status {status}"
        words = b"".join(b"\n" + line[:500] for line in list(self._last_words)).decode(errors="replace")
        if self._has_served:
            return f"the JVM ended {cause} during the call; the next call starts another{words}"
        is_old = "UnsupportedClassVersionError" in words or "Unrecognized" in words
        return f"{self._java} ended {cause} as it started{': Puiseux needs Java 17 or later' * is_old}{words}"


def _lines(pipe: IO[bytes]) -> Iterator[bytes]:
    """The whole lines of a pipe, which is then closed."""
    pieces: list[bytes] = []
    with pipe:
        for block in iter(lambda: pipe.read(1 << 16), b""):
            *ends, rest = block.split(b"\n")
            for end in ends:
                line, pieces = b"".join([*pieces, end]), []
                yield line
            pieces.append(rest)


def _stop() -> None:
    if _current is not None and _current.owner == os.getpid():
        _current.stop()


def _after_fork() -> None:
    global _current, _lock
    _lock = threading.RLock()
    if _current is not None:
        _current.disown()
        _current = None


atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _lock.acquire(), after_in_parent=lambda: _lock.release(), after_in_child=_after_fork
    )
