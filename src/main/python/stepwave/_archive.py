"""Keeps an archive of the classes that a first call loads, from which the JVM starts sooner.

The first process that finds none has one made in the background, and goes on without. From Java 25
it is an ahead-of-time cache, which also tells the compiler what will be hot. A JVM ignores an
archive that does not suit it.
"""

import hashlib
import os
import re
import subprocess
import sys
import threading
import time
import zlib
from contextlib import suppress
from pathlib import Path

import jpype

from stepwave import _flags, _launch

KEPT_ARCHIVES = 4
_FIRST_JAVA_WITH_PROFILES = 25
_SUM_BYTES = 4
_SECONDS_BEFORE_A_RETRY = 24 * 3600


def place_for(java: _launch.Java, jar: Path) -> Path | None:
    """Where the archive of this JVM, jar and memory belongs, or None if there is to be none."""
    choice = os.environ.get("STEPWAVE_CACHE")
    options = _flags.users_options()
    # Any other option might clash with an archive, or must not be repeated in a second process.
    if choice == "none" or not all(re.match("-Xm[sx]|-Dstepwave", option) for option in options):
        return None
    try:
        files = [java.library or java.command, jar, Path(jpype.__file__)]
        stamps = [(file, file.stat().st_size, file.stat().st_mtime) for file in files]
        pages = os.sysconf("SC_PHYS_PAGES") >> 20 if hasattr(os, "sysconf") else 0
        folder = Path(choice).expanduser().absolute() if choice else _user_cache() / "stepwave"
    except (OSError, RuntimeError, ValueError):  # There may be no home, for one.
        return None
    key = hashlib.sha256(repr((stamps, options, pages)).encode()).hexdigest()
    return folder / f"classes-{key[:16]}.archive"


def flags_to_use(java: _launch.Java, archive: Path) -> list[str]:
    """There are none without an archive. A damaged one would crash the JVM, and is removed."""
    try:
        content = memoryview(archive.read_bytes())
        if len(content) <= _SUM_BYTES or _checksum(content[:-_SUM_BYTES]) != content[-_SUM_BYTES:]:
            archive.unlink()
            return []
    except OSError:
        return []
    option = "AOTCache" if java.version >= _FIRST_JAVA_WITH_PROFILES else "SharedArchiveFile"
    return [f"-XX:{option}={archive}", "-XX:-VerifySharedSpaces"]


def make_in_background(archive: Path) -> None:
    """Does nothing if another process is at it, or has lately failed."""
    if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.startswith("python"):
        return
    mark = archive.with_suffix(".tried")
    with suppress(OSError):
        archive.parent.mkdir(0o700, parents=True, exist_ok=True)
        if mark.exists() and time.time() - mark.stat().st_mtime > _SECONDS_BEFORE_A_RETRY:
            mark.unlink()
        mark.touch(exist_ok=False)
        nowhere = subprocess.DEVNULL
        maker = subprocess.Popen(
            _python("_archive", "make(sys.argv[1])", str(archive)),
            stdin=nowhere,
            stdout=nowhere,
            stderr=nowhere,
            process_group=0,  # Safe from Ctrl-C. In a new session, its priority would not count.
        )
        threading.Thread(target=maker.wait, daemon=True).start()
        if hasattr(os, "setpriority"):
            os.setpriority(os.PRIO_PROCESS, maker.pid, 19)


def make(file: str) -> None:
    """Records a training run in another process, and has Java make the archive of that."""
    archive, java = Path(file), _launch.find_java(in_process=True)
    record, draft = archive.with_suffix(".record"), archive.with_suffix(".draft")
    # The options of the environment are split at spaces, so the files are named from their folder.
    if java.version >= _FIRST_JAVA_WITH_PROFILES:
        recording = f"-XX:AOTMode=record -XX:AOTConfiguration={record.name}"
        dump = "-XX:AOTMode=create", f"-XX:AOTConfiguration={record}", f"-XX:AOTCache={draft}"
    else:
        recording = f"-XX:DumpLoadedClassList={record.name}"
        dump = "-Xshare:dump", f"-XX:SharedClassListFile={record}", f"-XX:SharedArchiveFile={draft}"
    options = f"{os.environ.get('STEPWAVE_JAVA_OPTS', '')} {recording}"
    try:
        environment = os.environ | {"STEPWAVE_JAVA_OPTS": options}
        training = _python("_training", "run()")
        said = subprocess.check_output(training, cwd=archive.parent, env=environment, timeout=600)
        class_path = os.fsdecode(said.splitlines()[0])
        command = [str(java.command), *_flags.for_this_process(), *dump, "-cp", class_path]
        subprocess.run(command, check=True, timeout=600)
        content = draft.read_bytes()
        draft.chmod(0o600)  # Java leaves it read-only.
        draft.write_bytes(content + _checksum(content))
        draft.replace(archive)
        archive.with_suffix(".tried").unlink(missing_ok=True)
    finally:
        record.unlink(missing_ok=True)
        draft.unlink(missing_ok=True)
    by_age = sorted(archive.parent.glob("classes-*.archive"), key=lambda old: -old.stat().st_mtime)
    for old in by_age[KEPT_ARCHIVES:]:
        old.unlink()


def _checksum(content: bytes | memoryview) -> bytes:
    """It ends the file, after all that Java reads."""
    return zlib.crc32(content).to_bytes(_SUM_BYTES)


def _python(module: str, call: str, *arguments: str) -> list[str]:
    """A command that finds the packages that this process finds."""
    path = [str(Path(entry).absolute()) for entry in sys.path]
    program = f"import sys; sys.path[:] = {path!r}; from stepwave import {module}; {module}.{call}"
    return [sys.executable, "-c", program, *arguments]


def _user_cache() -> Path:
    if sys.platform == "darwin":
        return Path.home() / "Library/Caches"
    chosen = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(chosen).absolute() if chosen else Path.home() / ".cache"
