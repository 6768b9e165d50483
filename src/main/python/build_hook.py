"""Builds the jar with Maven whenever a wheel is built, and puts it in the launcher's package."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

JAR = "stepwave-cli.jar"


class JarHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # It runs on the jars that bin/stepwave builds.
            return
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("Maven is missing: building Stepwave takes it and JDK 17 or later.")
        # A new folder, so that no class of an earlier build gets into the wheel.
        self._scratch = tempfile.TemporaryDirectory(prefix="stepwave-wheel-")
        folder = Path(self._scratch.name)
        options = ["-Dunchecked", "-Pcli", "-Dmaven.test.skip=true", f"-Dbuild.folder={folder}"]
        command = [maven, "--batch-mode", "--quiet", *options, "package"]
        if subprocess.run(command, cwd=self.root, stdin=subprocess.DEVNULL, check=False).returncode:
            raise SystemExit("Maven could not build Stepwave's jar: see its message above.")
        build_data["force_include"][str(folder / JAR)] = f"stepwave_launcher/{JAR}"
