"""Builds the jars of the checkout into the wheel, which takes its version from them."""

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


def version() -> str:
    if not (ROOT / "pom.xml").is_file():
        raise SystemExit("error: this folder builds only within a checkout of Puiseux; elsewhere, install a wheel")
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


def run(*command: str) -> None:
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("error: the jars could not be built: that needs Maven (mvn) and a JDK 17 or later")


def jars() -> Path:
    """The folder of the jars. The launcher builds them only if a source has changed, but it needs bash."""
    if os.name == "posix" and shutil.which("bash"):
        run("bash", str(ROOT / "puiseux"), "--version")
        return ROOT / ".launcher" / (ROOT / ".launcher" / "current").read_text().strip() / "home" / "lib"
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("error: building Puiseux needs Maven (mvn) and a JDK 17 or later")
    skipped = [f"-Dmaven.{part}.skip" for part in ("test", "javadoc", "source")]
    run(maven, "-B", "-q", "-pl", "cli", "-am", "clean", "package", "-Ddistribution.format=dir", *skipped)
    return next(ROOT.glob("cli/target/puiseux-*/puiseux-*/lib"))


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        built = Path(self.build_lib) / "puiseux"
        # Whatever an earlier build left there would go into the wheel.
        shutil.rmtree(built, ignore_errors=True)
        super().run()
        lib = (HERE / "src" / "puiseux" if getattr(self, "editable_mode", False) else built) / "lib"
        shutil.rmtree(lib, ignore_errors=True)
        shutil.copytree(jars(), lib)


setup(version=version(), cmdclass={"build_py": BuildWithJars})
