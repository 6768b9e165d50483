"""Starts the JVM, or joins the one that is running, and loads Stepwave's classes into it."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import jpype

from stepwave import _launch
from stepwave._errors import JavaNotAvailableError

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")

_starting = threading.Lock()
_forked_from_jvm = False


def java_class(name: str) -> Any:
    """A class of Stepwave's, of its libraries or of the JDK."""
    require_own_process()
    with _starting:
        return _load(name)


def require_own_process() -> None:
    """A fork copies none of the JVM's threads, so the child would wait for them for ever."""
    if _forked_from_jvm:
        raise JavaNotAvailableError(
            "Java cannot run in a process that was forked after it started. Use threads, or"
            ' multiprocessing.get_context("spawn").'
        )


@cache
def _load(name: str) -> Any:
    loader = _loader()
    return jpype.JClass(name, loader=loader)


@cache
def _loader() -> Any:
    """A loader of our own, so that the program's other jars and ours cannot clash."""
    jars = _launch.class_path()
    if not jpype.isJVMStarted():
        _start()
    _launch.require_version(jpype.getJVMVersion()[0], "The JVM that is already running")
    urls = [jpype.JClass("java.net.URL")(jar.as_uri()) for jar in jars]
    platform = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")(urls, platform)


def _start() -> None:
    home = _launch.java_command().parent.parent
    # Where `java` is a version manager's shim there is no library beside it, and JPype searches.
    library = next((home / name for name in _LIBRARIES if (home / name).exists()), None)
    # -Xrs leaves Ctrl-C and the other signals to Python.
    flags = _launch.flags("-Xrs", "--enable-native-access=ALL-UNNAMED")
    try:
        with _environment(_launch.locale_settings()):
            jpype.startJVM(*flags, jvmpath=library, interrupt=False)
    except (OSError, RuntimeError, ValueError) as error:
        raise JavaNotAvailableError(
            f"Java did not start ({error}). Check JAVA_HOME and STEPWAVE_JAVA_OPTS."
        ) from error
    # At exit the JVM would wait for ever for a starter that is not the main thread. Once detached,
    # it comes back as a daemon.
    jpype.JClass("java.lang.Thread").detach()


@contextmanager
def _environment(settings: dict[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in settings if name in os.environ}
    os.environ.update(settings)
    try:
        yield
    finally:
        for name in settings:
            del os.environ[name]
        os.environ.update(before)


def _note_fork() -> None:
    global _forked_from_jvm
    _forked_from_jvm = jpype.isJVMStarted()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_note_fork)
