"""Finds Java, and makes the command that starts the jars of the wheel."""

from __future__ import annotations

import os
import re
import shutil
import sys
import zlib
from pathlib import Path

from ._errors import JavaError

LIB = Path(__file__).resolve().parent / "lib"

# The launcher of the distribution gives the reasons for these, and a test keeps the two alike.
OPTIONS = (
    "-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75"
    " -XX:InlineSmallCode=600 -XX:FreqInlineSize=100 -XX:MaxRecursiveInlineLevel=0"
).split()
SHORT_RUN = (
    "-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=300 -XX:Tier3CompileThreshold=8000"
    " -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000"
).split()


def executable() -> str:
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if found is None:
        where = f"in JAVA_HOME, {home}" if home else "on the PATH, and JAVA_HOME is not set"
        raise JavaError(f"no java found {where}: Puiseux needs Java 17 or later")
    return os.path.realpath(found)


def class_path() -> str:
    jars = sorted(LIB.glob("*.jar"))
    if not jars:
        raise JavaError(f"there are no jars in {LIB}: install the package with pip, which builds them")
    return os.pathsep.join(map(str, jars))


def archive() -> Path:
    """The archive of parsed classes for this JVM and this place of the jars, which may not exist."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return Path(cache, "puiseux", f"{zlib.crc32(os.fsencode(executable() + str(LIB))):08x}.jsa")


def is_current(file: Path) -> bool:
    try:
        return file.stat().st_mtime >= max(os.stat(executable()).st_mtime, LIB.stat().st_mtime)
    except OSError:
        return False


def command(main: str, options: list[str], many_jobs: bool = False) -> list[str]:
    """The command for a main class of the command line's package. The user's options have the last word."""
    own = os.environ.get("PUISEUX_JAVA_OPTS", "")
    given = " ".join(
        [own] + [os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")]
    )
    words = [executable(), *OPTIONS, *options]
    if not re.search("-Xm[snx]|HeapSize|RAM", given):
        words.append("-Xms128m")
    if not re.search("Use.*GC", given):
        words.append("-XX:+UseParallelGC" if many_jobs and (os.cpu_count() or 1) > 4 else "-XX:+UseSerialGC")
    if _has_large_pages():
        words.append("-XX:+UseTransparentHugePages")
    classes = archive()
    if is_current(classes) and classes.stat().st_size > 0:
        words += [f"-XX:SharedArchiveFile={classes}", "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"]
    return [*words, *own.split(), "-cp", class_path(), "org.puiseux.internal.cli." + main]


def _has_large_pages() -> bool:
    try:
        return "[madvise]" in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return False


def environment() -> dict[str, str]:
    """In the C locale the JVM would lose every character of a path or an argument that is not ASCII."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        return {**os.environ, "LC_ALL": "C.UTF-8"}
    return dict(os.environ)
