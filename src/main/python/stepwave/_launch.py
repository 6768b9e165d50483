"""Finds Java and Stepwave's classes, and chooses the JVM's flags."""

import locale
import os
import re
import shutil
import sys
from pathlib import Path

from stepwave._errors import JavaNotAvailableError

OLDEST_JAVA = 17
REMEDY = f"install Java {OLDEST_JAVA} or later, or set JAVA_HOME to it."

_PACKAGE = Path(__file__).resolve().parent


def java_command() -> Path:
    """The `java` of JAVA_HOME, or else of the PATH."""
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=Path(home, "bin") if home else None)
    if found is None:
        cause = f"JAVA_HOME is {home}, which has no bin/java" if home else "Java is missing"
        raise JavaNotAvailableError(f"{cause}: {REMEDY}")
    command = Path(found).resolve()
    release = command.parent.parent / "release"
    text = release.read_text("utf-8", "replace") if release.is_file() else ""
    if version := re.search(r'^JAVA_VERSION="(?:1\.)?(\d+)', text, re.MULTILINE):
        require_version(int(version[1]), str(command))
    return command


def require_version(version: int, which: str) -> None:
    if version < OLDEST_JAVA:
        raise JavaNotAvailableError(f"{which} is Java {version}: {REMEDY}")


def class_path() -> list[Path]:
    """The jar that a wheel carries or, in a checkout, those that bin/stepwave has built."""
    jars = list(_PACKAGE.glob("*.jar")) or sorted(
        _PACKAGE.parent.parent.parent.parent.glob("target/app/lib/*.jar")
    )
    if not jars:
        raise JavaNotAvailableError(
            "Stepwave's jar is missing. Install the package with pip or, to use it from a"
            " checkout, run bin/stepwave once."
        )
    return jars


def flags(*extra: str) -> list[str]:
    """Those of bin/common.sh, then these, and then the user's, since the last one wins."""
    return [
        "-XX:+UseParallelGC",
        "-XX:MaxRAMPercentage=85",
        "-Xlog:disable",
        "-Dfile.encoding=UTF-8",
        *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []),
        *extra,
        *os.environ.get("STEPWAVE_JAVA_OPTS", "").split(),
    ]


def locale_settings() -> dict[str, str]:
    """What Java's environment needs: in the C locale it knows no names but ASCII ones."""
    plain = sys.platform == "linux" and locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX")
    return {"LC_ALL": "C.UTF-8"} if plain else {}
