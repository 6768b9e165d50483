"""Chooses the JVM's flags. docs/performance.md says what each one gains."""

from __future__ import annotations

import os
import re
import sys

from stepwave_launcher import ranks

VARIABLES = "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "STEPWAVE_JAVA_OPTS", "_JAVA_OPTIONS"
"""The user's options, in the order in which Java reads them."""

COLLECTOR = r"-XX:([+-])(Use(?:Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC)"

FOR_SHORT_WORK = "-XX:TieredStopAtLevel=1", "-XX:Tier3BackEdgeThreshold=5000", "-XX:-UsePerfData"
"""Such work is over before the optimising compiler would have earned its time."""


def for_timing(*, under_mpi: bool = False) -> list[str]:
    """Memory is slow when it is first touched, and no trial should pay for that by chance."""
    percent = ranks.share(16) if under_mpi else "8"
    return [f"-XX:InitialRAMPercentage={percent}", "-XX:+AlwaysPreTouch"]


def choose(*extra: str) -> list[str]:
    """The defaults that the user has not set, these, and then the user's, since the last wins."""
    options = users_options()
    collectors, taken = _collectors(options), set(map(_name, options))
    defaults = [
        "-XX:MaxRAMPercentage=85",
        *([] if collectors else ["-XX:+UseParallelGC"]),
        *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []),
        *ranks.job_memory_flags(),
    ]
    return [
        "-Xlog:disable",  # The JVM's own log would go to standard output.
        "-Dfile.encoding=UTF-8",
        "--enable-native-access=ALL-UNNAMED",  # For JPype and MPI.
        *(flag for flag in defaults if _name(flag) not in taken),
        *extra,
        *os.environ.get("STEPWAVE_JAVA_OPTS", "").split(),
        *(f"-XX:-{name}" for name in collectors[:-1]),  # With two, Java would refuse to start.
    ]


def choose_inside_python(*extra: str) -> list[str]:
    return choose(
        "-Xrs",  # Leaves Ctrl-C and the other signals to Python.
        "-XX:+DisableExplicitGC",  # JPype would have the whole heap collected time and again.
        "-XX:Tier3BackEdgeThreshold=2000",  # A first call's long loops are compiled sooner.
        *extra,
        # Only the java command reads this variable, and some of its options are that command's.
        *(word for word in users_options("JDK_JAVA_OPTIONS") if re.match("-XX:|-Xm[snx]", word)),
    )


def users_options(*variables: str) -> list[str]:
    """The words of these variables or of all, and of the files of options that they name."""
    words = []
    for word in _words(" ".join(os.environ.get(name, "") for name in variables or VARIABLES)):
        file = re.fullmatch("(?:@|-XX:VMOptionsFile=)(.+)", word)
        text = text_of(file[1]) if file else None
        words += [word] if text is None else _words(re.sub("#.*", "", text))
    return words


def of_memory(options: list[str]) -> list[str]:
    """Those that choose the collector or the size of the heap."""
    pattern = rf"-Xm[snx]|-XX:([+-]Unlock|\w+RAM|\w+HeapSize)|{COLLECTOR}"
    return [option for option in options if re.match(pattern, option)]


def environment_with(options: list[str]) -> dict[str, str]:
    """This process's environment, with these in place of all the user's options."""
    others = {name: value for name, value in os.environ.items() if name not in VARIABLES}
    return others | {"STEPWAVE_JAVA_OPTS": " ".join(options)}


def text_of(file: str) -> str | None:
    """A file of Java's settings, or None if it cannot be read."""
    try:
        with open(file, encoding="utf-8", errors="replace") as stream:
            return stream.read()
    except OSError:
        return None


def _collectors(options: list[str]) -> list[str]:
    """Those that are switched on, with the latest last."""
    chosen: list[str] = []
    for option in options:
        if switch := re.fullmatch(COLLECTOR, option):
            sign, name = switch.groups()
            chosen = [other for other in chosen if other != name] + [name] * (sign == "+")
    return chosen


def _name(flag: str) -> str:
    return flag.removeprefix("-XX:").lstrip("+-").partition("=")[0]


def _words(text: str) -> list[str]:
    return text.replace('"', "").replace("'", "").split()
