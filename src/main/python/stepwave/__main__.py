"""The stepwave command, which hands this process over to Java as bin/stepwave does."""

import os
import subprocess
import sys

from stepwave import _flags, _launch, _ranks
from stepwave._errors import JavaNotAvailableError


def main() -> int:
    arguments = sys.argv[1:]
    try:
        java = str(_launch.find_java().command)
        class_path = os.pathsep.join(map(str, _launch.class_path()))
    except JavaNotAvailableError as error:
        print(error, file=sys.stderr)
        return 2
    command = [
        java,
        *_flags_for(arguments),
        "-cp",
        class_path,
        "org.stepwave.internal.cli.Main",
        *arguments,
    ]
    environment = os.environ | _launch.locale_settings()
    if "--mpi" in arguments:
        # A cluster's UCX would take over SIGSEGV, which a healthy JVM uses.
        environment["UCX_ERROR_SIGNALS"] = ""
    if sys.platform == "win32":  # Its exec would return to the shell at once.
        return subprocess.run(command, env=environment, check=False).returncode
    os.execve(java, command, environment)


def _flags_for(arguments: list[str]) -> list[str]:
    extra = ["-Dstepwave.terminal=true"] if sys.stdout and sys.stdout.isatty() else []
    extra.append(f"-Dstepwave.python={sys.executable}")  # It reads Parquet for Java.
    initial_share = "8"
    if "--mpi" in arguments:
        extra += ["--enable-native-access=ALL-UNNAMED", *_ranks.memory_flags()]
        extra += _ranks.library_flags()
        initial_share = _ranks.share(16)
    if arguments[:1] in (["bench"], ["race"]):
        extra += [f"-XX:InitialRAMPercentage={initial_share}", "-XX:+AlwaysPreTouch"]
    return _flags.for_command(*extra)


if __name__ == "__main__":
    sys.exit(main())
