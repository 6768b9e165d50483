"""Chooses the JVM's flags, as bin/jvm-flags.sh does."""

import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from stepwave import _ranks

VARIABLES = "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "STEPWAVE_JAVA_OPTS", "_JAVA_OPTIONS"
"""The user's options, in the order in which Java reads them."""

COLLECTOR = re.compile(r"-XX:([+-])(Use(?:Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC)")


def users_options(*variables: str) -> list[str]:
    """The words of these variables or of all, and of the files of options that they name."""
    words = []
    for word in _words(" ".join(os.environ.get(name, "") for name in variables or VARIABLES)):
        text = word
        if file := re.fullmatch("(?:@|-XX:VMOptionsFile=)(.+)", word):
            with suppress(OSError):
                text = re.sub("#.*", "", Path(file[1]).read_text("utf-8", "replace"))
        words += _words(text)
    return words


def for_command(*extra: str) -> list[str]:
    """The defaults that the user has not set, these, and then the user's, since the last wins."""
    options = users_options()
    collectors, taken = _collectors(options), set(map(_name, options))
    defaults = [
        "-XX:MaxRAMPercentage=85",
        *([] if collectors else ["-XX:+UseParallelGC"]),
        *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []),
        *_ranks.job_memory_flags(),
    ]
    return [
        "-Xlog:disable",
        "-Dfile.encoding=UTF-8",
        *(flag for flag in defaults if _name(flag) not in taken),
        *extra,
        *os.environ.get("STEPWAVE_JAVA_OPTS", "").split(),
        *(f"-XX:-{name}" for name in collectors[:-1]),  # With two, Java would refuse to start.
    ]


def for_this_process(*extra: str) -> list[str]:
    return for_command(
        "-Xrs",  # Leaves Ctrl-C and the other signals to Python.
        "--enable-native-access=ALL-UNNAMED",
        "-XX:+DisableExplicitGC",  # JPype would have the whole heap collected time and again.
        "-XX:Tier3BackEdgeThreshold=2000",  # A first call's long loops are compiled sooner.
        *extra,
        # Only the java command reads this variable, and some of its options are that command's.
        *(word for word in users_options("JDK_JAVA_OPTIONS") if re.match("-XX:|-Xm[snx]", word)),
    )


def _collectors(flags: list[str]) -> list[str]:
    """Those that are switched on, with the latest last."""
    chosen: list[str] = []
    for sign, name in COLLECTOR.findall(" ".join(flags)):
        chosen = [other for other in chosen if other != name] + [name] * (sign == "+")
    return chosen


def _name(flag: str) -> str:
    return re.sub("^-XX:[+-]?|=.*", "", flag)


def _words(text: str) -> list[str]:
    return re.sub("[\"']", "", text).split()
