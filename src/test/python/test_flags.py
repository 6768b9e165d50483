"""The JVM's flags yield to the user's options and to Slurm's limits, however it is started."""

import os
import re
import subprocess
import sys

import pytest

from stepwave_launcher.flags import COLLECTOR, VARIABLES, choose

SHOW = "-XX:+PrintCommandLineFlags"
GRAPH = "stepwave.Graph([[0]])"
MB = 1 << 20


@pytest.fixture(params=["bin/stepwave", "the pip command", "Python"])
def jvm_flags(request, checkout, tmp_path):
    """Starts a JVM with some variables, and returns the flags that it says are in force."""
    command = {
        "bin/stepwave": [checkout / "bin/stepwave", "--version"],
        "the pip command": [sys.executable, "-m", "stepwave", "--version"],
        "Python": [sys.executable, "-c", f"import stepwave; {GRAPH}"],
    }[request.param]

    def start(variables, first=":"):
        clean = {key: value for key, value in os.environ.items() if key not in VARIABLES}
        own = f"{variables.get('STEPWAVE_JAVA_OPTS', '')} {SHOW}"
        return subprocess.check_output(
            ["bash", "-c", f'{first}; exec "$@"', "-", *command],
            env=clean
            | variables
            | {"STEPWAVE_JAVA_OPTS": own, "PYTHONPATH": str(checkout / "src/main/python")},
            cwd=tmp_path,
            text=True,
        )

    return start


def collectors(flags):
    return [name for sign, name in re.findall(COLLECTOR, flags) if sign == "+"]


def heap(flags):
    return int(re.findall(r"MaxHeapSize=(\d+)", flags)[0]) / MB


@pytest.mark.parametrize(
    ("variables", "collector"),
    [
        *(({name: "-XX:+UseSerialGC"}, "UseSerialGC") for name in VARIABLES),
        ({"JAVA_TOOL_OPTIONS": "-XX:+UseGCOverheadLimit -XX:-UseG1GC"}, "UseParallelGC"),
        ({"JAVA_TOOL_OPTIONS": "-XX:+UseG1GC", "STEPWAVE_JAVA_OPTS": "-XX:+UseZGC"}, "UseZGC"),
        ({"JDK_JAVA_OPTIONS": "@options"}, "UseG1GC"),
    ],
)
def test_the_users_collector_is_kept(jvm_flags, tmp_path, variables, collector):
    (tmp_path / "options").write_text("-XX:+UseG1GC\n# -XX:+UseZGC\n")
    assert collectors(jvm_flags(variables)) == [collector]


def test_the_users_share_of_the_memory_is_kept(jvm_flags):
    options = "-XX:MaxRAM=1000m -XX:MaxRAMPercentage=50"
    flags = jvm_flags({"JAVA_TOOL_OPTIONS": options, "SLURM_MEM_PER_NODE": "4000"})
    assert heap(flags) == pytest.approx(500, abs=4)


@pytest.mark.parametrize(
    ("variables", "first"),
    [
        ({"SLURM_MEM_PER_NODE": "1000", "SLURM_NTASKS_PER_NODE": "4"}, ":"),
        ({"SLURM_MEM_PER_NODE": "4000", "SLURM_STEP_TASKS_PER_NODE": "4"}, ":"),
        ({"SLURM_JOB_ID": "7", "SLURM_MEM_PER_NODE": "4000"}, "ulimit -m 1024000"),
    ],
)
def test_slurms_limit_holds_without_mpi(jvm_flags, variables, first):
    assert heap(jvm_flags(variables, first)) == pytest.approx(850, abs=4)


SHARE, PARALLEL = "-XX:MaxRAMPercentage=85", "-XX:+UseParallelGC"
PAGES = "-XX:+UseTransparentHugePages"


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({}, f"{SHARE} {PARALLEL} {PAGES} -Da"),
        (
            {"STEPWAVE_JAVA_OPTS": "-Xmx1g  -Xss2m\n-XX:-UseParallelGC -XX:+UseG1GC"},
            f"{SHARE} {PAGES} -Da -Xmx1g -Xss2m -XX:-UseParallelGC -XX:+UseG1GC",
        ),
        ({"JAVA_TOOL_OPTIONS": "'-XX:+UseG1GC'\n-XX:-UseTransparentHugePages"}, f"{SHARE} -Da"),
        (
            {"JAVA_TOOL_OPTIONS": "-XX:+UseG1GC", "STEPWAVE_JAVA_OPTS": "-XX:-UseG1GC"},
            f"{SHARE} {PARALLEL} {PAGES} -Da -XX:-UseG1GC",
        ),
        (
            {"JAVA_TOOL_OPTIONS": "-XX:+UseG1GC", "_JAVA_OPTIONS": PARALLEL},
            f"{SHARE} {PAGES} -Da -XX:-UseG1GC",
        ),
        (
            {"JAVA_TOOL_OPTIONS": "-XX:MaxRAMPercentage=9", "SLURM_MEM_PER_CPU": "500"},
            f"{PARALLEL} {PAGES} -XX:MaxRAM=500m -Da",
        ),
        ({"SLURM_MEM_PER_NODE": "4G"}, f"{SHARE} {PARALLEL} {PAGES} -Da"),
    ],
)
def test_defaults_come_first_and_the_users_options_last(monkeypatch, variables, expected):
    monkeypatch.setattr(os, "environ", variables)
    monkeypatch.setattr(sys, "platform", "linux")
    assert choose("-Da")[3:] == expected.split()


@pytest.mark.parametrize(
    ("arguments", "flag", "is_given"),
    [
        ("solve small --source a", "TieredStopAtLevel=1", True),
        ("solve small --source a --algorithm=bellman-ford", "TieredStopAtLevel=1", False),
        ("solve large.gz --source a", "TieredStopAtLevel=1", False),
        ("solve small --source a", "+AlwaysPreTouch", False),
        ("bench small --source a", "+AlwaysPreTouch", True),
        ("bench --help", "+AlwaysPreTouch", False),
    ],
)
def test_a_command_gets_the_flags_for_its_work(checkout, tmp_path, arguments, flag, is_given):
    (tmp_path / "small").write_text("a b 1\n")
    (tmp_path / "large.gz").write_bytes(bytes(6_000_000))
    (java := tmp_path / "bin/java").parent.mkdir()
    java.write_text('#!/bin/sh\necho "$@"\n')
    java.chmod(0o755)
    command = [checkout / "bin/stepwave", *arguments.split()]
    environment = os.environ | {"JAVA_HOME": str(tmp_path)}
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert (f"-XX:{flag}" in printed) == is_given


def test_a_heap_that_cannot_be_had_does_not_end_python(python):
    program = f"""
        import stepwave
        try:
            {GRAPH}
        except stepwave.JavaNotAvailableError as error:
            print(error)
    """
    printed = python(program, JAVA_TOOL_OPTIONS="-Xms2g", STEPWAVE_JAVA_OPTS="-Xmx1g")
    assert printed.startswith("Java does not start with -Xms2g -Xmx1g (")
    assert printed.endswith("Check JAVA_TOOL_OPTIONS and STEPWAVE_JAVA_OPTS.")
