"""Starts the JVM, or joins the one that is running, and loads Stepwave's classes into it."""

import os
import threading
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import jpype
import jpype.config

from stepwave_launcher import flags
from stepwave_launcher.archive import Archive
from stepwave_launcher.java import (
    JavaNotAvailableError,
    class_path,
    find_java,
    locale_settings,
    require_start,
    require_version,
)

_FIRST_CLASSES = (
    "org.stepwave.internal.store.Csr",
    "org.stepwave.internal.parallel.Task",
    "org.stepwave.internal.python.Calls",
)
_SECONDS_BETWEEN_SIGNALS = 0.05

_classes: dict[str, Any] = {}
_lock = threading.Lock()
_loader: Future[Any] | None = None
_forked_from_jvm = False


def java_class(name: str) -> Any:
    """A class of Stepwave's, of its libraries or of the JDK."""
    require_own_process()
    found = _classes.get(name)
    if found is None:
        loader = _await_loader()
        with _lock:
            found = _classes[name] = jpype.JClass(name, loader=loader)
    return found


def is_running() -> bool:
    """Whether `java_class` has no start to wait for."""
    return bool(_classes) and not _forked_from_jvm


def require_own_process() -> None:
    """A fork copies none of the JVM's threads, so the child would wait for them for ever."""
    if _forked_from_jvm:
        raise JavaNotAvailableError(
            "Java cannot run in a process that was forked after it started. Use threads, or"
            ' multiprocessing.get_context("spawn").'
        )


def _await_loader() -> Any:
    """Java starts on a thread of its own, which Ctrl-C cannot stop half way."""
    global _loader
    with _lock:
        if _loader is None or (_loader.done() and _loader.exception() is not None):
            _loader = Future()
        loader = _loader
        if not loader.done() and not loader.running():
            threading.Thread(target=_fill, args=[loader], name="stepwave-start").start()
    while True:
        with suppress(TimeoutError):
            return loader.result(_SECONDS_BETWEEN_SIGNALS)


def _fill(loader: Future[Any]) -> None:
    with _lock:
        if loader.done() or loader.running():
            return
        loader.set_running_or_notify_cancel()
    try:
        loader.set_result(_make_loader())
    except BaseException as error:
        loader.set_exception(error)
    finally:
        if jpype.isJVMStarted():  # At exit the JVM would wait for this thread for ever.
            jpype.JClass("java.lang.Thread").detach()


def _make_loader() -> Any:
    """A loader with which the program's other jars and ours cannot clash."""
    jars = class_path()
    # Only on the class path are classes archived whole. The wheel's one jar may go there, since its
    # libraries are renamed. For a path that is not ASCII, JPype turns archives off.
    on_class_path = (
        not jpype.isJVMStarted()
        and len(jars) == 1
        and f"{jars[0]}{jpype.__file__}".isascii()
        and not jpype.getClassPath()
    )
    if not jpype.isJVMStarted():
        _start(jars[0] if on_class_path else None)
    loaders = jpype.JClass("java.lang.ClassLoader")
    if on_class_path:
        loader = loaders.getSystemClassLoader()
    else:
        require_version(jpype.getJVMVersion()[0], "The JVM that is already running")
        urls = [jpype.JClass("java.net.URL")(Path(jar).as_uri()) for jar in jars]
        loader = jpype.JClass("java.net.URLClassLoader")(urls, loaders.getPlatformClassLoader())
    for name in _FIRST_CLASSES:
        jpype.JClass(name, loader=loader)
    return loader


def _start(jar: str | None) -> None:
    java = find_java(in_process=True)
    archive = Archive.of(java, [jar, jpype.__file__], "stepwave._training") if jar else None
    chosen = flags.choose_inside_python(*(archive.flags() if archive else []))
    require_start(java, chosen)
    try:
        with _environment(locale_settings()):
            jpype.startJVM(*chosen, jvmpath=java.library, classpath=jar, interrupt=False)
    except (OSError, RuntimeError, ValueError) as error:
        raise JavaNotAvailableError(
            f"Java did not start ({error}). Check JAVA_HOME and STEPWAVE_JAVA_OPTS."
        ) from error
    if archive:
        archive.make_if_missing()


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


def _has_lost_its_threads() -> bool:
    """Whether a JVM that another package started was left behind by a fork. Only Linux tells."""
    names = []
    for thread in Path("/proc/self/task").glob("*/comm"):
        with suppress(OSError):  # It has just ended.
            names.append(thread.read_bytes())
    own = (b"VM Thread", b"Python Referenc")  # HotSpot's and JPype's, cut to 15 letters.
    return bool(names) and not any(name.startswith(own) for name in names)


def _note_fork() -> None:
    global _forked_from_jvm, _lock
    _lock = threading.Lock()
    _forked_from_jvm = jpype.isJVMStarted() or (_loader is not None and not _loader.done())
    if _forked_from_jvm:
        jpype.config.onexit = False  # To shut the JVM down would hang too.


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_note_fork)
if jpype.isJVMStarted() and _has_lost_its_threads():
    _note_fork()
