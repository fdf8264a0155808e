"""The command ``puiseux``."""

from __future__ import annotations

import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from . import _java
from ._errors import JavaError


def main() -> None:
    options = list(_java.SHORT_RUN)
    if os.isatty(1):
        options.append("-Dpuiseux.terminal.out=true")
    if os.isatty(2) and os.environ.get("TERM", "dumb") != "dumb":
        options.append("-Dpuiseux.terminal.err=true")
    try:
        archive = _java.archive()
        if not _java.is_current(archive):
            with suppress(OSError):
                _write(archive)
        command = _java.command("Main", options, many_jobs=sys.argv[1:2] == ["batch"]) + sys.argv[1:]
        if os.name == "posix":
            os.execve(command[0], command, _java.environment())
        sys.exit(subprocess.call(command))
    except (JavaError, OSError) as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def _write(archive: Path) -> None:
    """An archive of parsed classes halves the start-up. An empty one records that none could be made."""
    draft = archive.with_suffix(f".{os.getpid()}")
    classes = archive.with_suffix(f".{os.getpid()}.list")
    rehearse = _java.command("Rehearsal", ["-XX:TieredStopAtLevel=1", f"-XX:DumpLoadedClassList={classes}"])
    dump = [_java.executable(), "-XX:MaxRAMPercentage=75", "-Xshare:dump", "-cp", _java.class_path()]
    dump += [f"-XX:SharedClassListFile={classes}", f"-XX:SharedArchiveFile={draft}"]
    archive.parent.mkdir(parents=True, exist_ok=True)
    try:
        # Where nothing can be written, each run would rehearse in vain.
        classes.touch()
        if not all(_succeeds(command) for command in (rehearse, dump)):
            draft.unlink(missing_ok=True)
            draft.touch()
        draft.replace(archive)
    finally:
        draft.unlink(missing_ok=True)
        classes.unlink(missing_ok=True)


def _succeeds(command: list[str]) -> bool:
    nowhere = subprocess.DEVNULL
    return subprocess.call(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, env=_java.environment()) == 0


if __name__ == "__main__":
    main()
