"""Keeps archives of the classes that a typical run loads, from which the JVM starts sooner.

The first process that finds none has one made in the background, and goes on without. From Java 25
it is an ahead-of-time cache, which also tells the compiler what will be hot. A JVM ignores an
archive that does not suit it.
"""

from __future__ import annotations

import mmap
import os
import re
import sys
import time
import zlib
from contextlib import suppress
from os import path

from stepwave_launcher import flags, ranks
from stepwave_launcher.java import CHECKOUT, Java

_KEPT_ARCHIVES = 6
_FIRST_JAVA_WITH_PROFILES = 25
_SUM_BYTES = 4
_SECONDS_TO_MAKE = 600
_SECONDS_BEFORE_A_RETRY = 24 * 3600
_CLASHING_OPTION = "-Xshare|-XX:.*(AOT|Archive|Shared|ClassList|Compressed|CompactObject)"
"""With these the user has an archive of their own, or objects that ours would not fit."""


class Archive:
    """The archive of one Java, program and heap. Its file may not have been made yet.

    `trainer` names a module whose `train()` makes a typical run of the program, and first prints
    that JVM's class path, for which alone the archive will hold.
    """

    def __init__(self, file: str, java: Java, trainer: str) -> None:
        self._file = file
        self._java = java
        self._trainer = trainer
        self._has_profiles = java.version >= _FIRST_JAVA_WITH_PROFILES
        self._workshop = f"{file}.making"

    @staticmethod
    def of(java: Java, program_files: list[str], trainer: str) -> Archive | None:
        """The one for these files as they are now, or None if there is to be none."""
        options, folder = flags.users_options(), _folder()
        if folder is None or any(re.match(_CLASHING_OPTION, option) for option in options):
            return None
        files = [java.library or java.command, *program_files]
        stamps = [(file, path.getsize(file), path.getmtime(file)) for file in files]
        gigapages = os.sysconf("SC_PHYS_PAGES") >> 20 if hasattr(os, "sysconf") else 0
        key = zlib.crc32(ascii((trainer, stamps, flags.of_memory(options), gigapages)).encode())
        return Archive(path.join(folder, f"classes-{key:08x}.archive"), java, trainer)

    def flags(self) -> list[str]:
        """There are none without its file. A damaged one would crash the JVM, and is removed."""
        try:
            if not _is_whole(self._file):
                os.remove(self._file)
                return []
        except OSError:
            return []
        option = "AOTCache" if self._has_profiles else "SharedArchiveFile"
        return [f"-XX:{option}={self._file}", "-XX:-VerifySharedSpaces"]

    def make_if_missing(self, *, wait: bool = False) -> None:
        """Does nothing if another process is at it or has lately failed, or beside a job's work."""
        is_python = path.basename(sys.executable or "").startswith("python")
        if path.exists(self._file) or getattr(sys, "frozen", False) or not is_python:
            return
        if ranks.job_memory_flags() and not wait:  # Slurm might end the job for a second JVM.
            return
        with suppress(OSError):
            self._claim_workshop()
            self._start_maker(wait)

    def _claim_workshop(self) -> None:
        """The folder in which the archive is made also marks the attempt."""
        os.makedirs(path.dirname(self._file), 0o755, exist_ok=True)
        with suppress(FileNotFoundError):
            if time.time() - path.getmtime(self._workshop) > _SECONDS_BEFORE_A_RETRY:
                import shutil

                shutil.rmtree(self._workshop)
        os.mkdir(self._workshop)

    def _start_maker(self, wait: bool) -> None:
        import subprocess
        import threading

        java = f"Java({self._java.command!r}, {self._java.version})"
        call = f"Archive({self._file!r}, {java}, {self._trainer!r})._make(yields={not wait})"
        maker = subprocess.Popen(
            _python(f"from {__name__} import Archive, Java; {call}"),
            # Of the user's options, an agent or a recording must not run in a second process.
            env=flags.environment_with(flags.of_memory(flags.users_options())),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        if wait:
            maker.wait()
        else:
            threading.Thread(target=maker.wait, daemon=True).start()

    def _make(self, yields: bool) -> None:
        """The maker's process. If it fails, it leaves the workshop empty."""
        import glob
        import tempfile

        if yields and sys.platform != "win32":
            os.setpgid(0, 0)  # Safe from Ctrl-C. In a new session, its priority would not count.
            os.nice(19)
        with tempfile.TemporaryDirectory(dir=self._workshop) as folder:
            draft = self._train_and_dump(folder)
            os.chmod(draft, 0o644)  # Java leaves it read-only.
            with open(draft, "r+b") as stream:
                stream.write(_checksum(stream.read()))
            os.replace(draft, self._file)
        os.rmdir(self._workshop)
        archives = glob.glob(path.join(glob.escape(path.dirname(self._file)), "classes-*.archive"))
        for old in sorted(archives, key=path.getmtime)[:-_KEPT_ARCHIVES]:
            os.remove(old)

    def _train_and_dump(self, folder: str) -> str:
        """Records a training run, has Java make an archive of that, and returns its file."""
        import subprocess

        # The options of the environment are split at spaces, so files are named from their folder.
        if self._has_profiles:
            recording = ["-XX:AOTMode=record", "-XX:AOTConfiguration=record"]
            dump = ["-XX:AOTMode=create", "-XX:AOTConfiguration=record", "-XX:AOTCache=draft"]
        else:
            recording = ["-XX:DumpLoadedClassList=record"]
            dump = ["-Xshare:dump", "-XX:SharedClassListFile=record", "-XX:SharedArchiveFile=draft"]
        said = subprocess.check_output(
            _python(f"from {self._trainer} import train; train()"),
            cwd=folder,
            env=flags.environment_with(flags.users_options() + recording),
            timeout=_SECONDS_TO_MAKE,
        )
        class_path = os.fsdecode(said.splitlines()[0])
        command = [self._java.command, *flags.choose(*dump), "-cp", class_path]
        subprocess.run(command, cwd=folder, check=True, timeout=_SECONDS_TO_MAKE)
        return path.join(folder, "draft")


def _is_whole(file: str) -> bool:
    if path.getsize(file) <= _SUM_BYTES:
        return False
    with (
        open(file, "rb") as stream,
        mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as mapped,
        memoryview(mapped) as content,
    ):
        return _checksum(content[:-_SUM_BYTES]) == content[-_SUM_BYTES:]


def _checksum(content: bytes | memoryview) -> bytes:
    """It ends the file, after all that Java reads."""
    return zlib.crc32(content).to_bytes(_SUM_BYTES, "big")


def _python(program: str) -> list[str]:
    """A command that finds the packages that this process finds, and no others."""
    search_path = [path.abspath(entry) for entry in sys.path]
    isolated = ["-I", "-S"] if sys.flags.no_site else []
    return [
        sys.executable,
        *isolated,
        "-c",
        f"import sys; sys.path[:] = {search_path!r}; {program}",
    ]


def _folder() -> str | None:
    """A checkout's archives go with its build, and the others into the user's cache."""
    choice = os.environ.get("STEPWAVE_CACHE")
    if choice:
        return None if choice == "none" else path.abspath(path.expanduser(choice))
    if CHECKOUT:
        return path.join(CHECKOUT, "target", "app", "archives")
    if sys.platform == "darwin":
        cache = "~/Library/Caches"
    else:
        variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
        cache = os.environ.get(variable) or "~/.cache"
    cache = path.expanduser(cache)
    return None if cache.startswith("~") else path.abspath(f"{cache}/stepwave")  # It has no home.
