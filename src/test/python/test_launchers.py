"""What the launcher does on a cluster: the share of a node's memory, and the build lock."""

import os
import socket
import subprocess

import pytest

from stepwave_launcher import ranks

STEP = {"SLURM_STEP_TASKS_PER_NODE": "16(x4),8"}


@pytest.mark.parametrize(
    ("variables", "megabytes", "percent"),
    [
        ({}, None, "80.000"),
        (STEP | {"SLURM_NODEID": "3"}, None, "5.000"),
        (STEP | {"SLURM_NODEID": "4"}, None, "10.000"),
        (STEP | {"MPI_LOCALNRANKS": "3"}, None, "26.666"),
        ({"OMPI_COMM_WORLD_LOCAL_SIZE": "80"}, None, "1.000"),
        ({"SLURM_NTASKS_PER_NODE": "128"}, None, "0.625"),
        (STEP | {"SLURM_MEM_PER_NODE": "4096"}, 4096, "5.000"),
        (STEP | {"SLURM_MEM_PER_NODE": "0"}, None, "5.000"),
        (STEP | {"SLURM_MEM_PER_CPU": "100", "SLURM_CPUS_PER_TASK": "2"}, 3200, "5.000"),
        (STEP | {"SLURM_MEM_PER_CPU": "100", "SLURM_CPUS_ON_NODE": "64"}, 6400, "5.000"),
    ],
)
def test_the_ranks_on_a_node_share_the_jobs_memory(monkeypatch, variables, megabytes, percent):
    expected = [f"-XX:MaxRAM={megabytes}m"] * bool(megabytes) + [f"-XX:MaxRAMPercentage={percent}"]
    monkeypatch.setattr(os, "environ", variables)
    assert ranks.memory_flags() == expected


def test_the_library_of_an_mpich_wheel_is_found(tmp_path, monkeypatch):
    info = tmp_path / "lib/python/site-packages/mpich-9.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: mpich\nVersion: 9\n")
    (info / "RECORD").write_text("../../libmpi.so.12,,\n")
    (tmp_path / "lib/libmpi.so.12").touch()
    monkeypatch.syspath_prepend(info.parent)
    assert ranks.library_flags() == [f"-Dstepwave.mpich={tmp_path}/lib/libmpi.so.12"]


def with_lock(checkout, home, commands):
    script = f"source bin/common.sh; STEPWAVE_HOME=$0; ln() {{ return 1; }}; {commands}"
    return subprocess.Popen(["bash", "-euc", script, home], cwd=checkout, stderr=subprocess.PIPE)


def test_the_lock_needs_no_links_and_admits_one_at_a_time(checkout, tmp_path):
    work = 'work() { mkdir "$0/inside"; sleep 0.3; rmdir "$0/inside"; }; with_lock app work'
    for process in [with_lock(checkout, tmp_path, work) for _ in range(3)]:
        assert process.communicate(timeout=30)[1] == b"" and process.returncode == 0


@pytest.mark.parametrize("holder", ["", f"{socket.gethostname()} 999999999\n", "elsewhere 1\n"])
def test_an_abandoned_lock_is_taken_over(checkout, tmp_path, holder):
    lock = tmp_path / "target/app.lock"
    lock.parent.mkdir()
    lock.write_text(holder)
    os.utime(lock, (0, 0))
    process = with_lock(checkout, tmp_path, "with_lock app true")
    process.communicate(timeout=30)
    assert process.returncode == 0 and not lock.exists()


def test_a_lock_that_cannot_be_made_is_an_error(checkout, tmp_path):
    (tmp_path / "target/app.lock").mkdir(parents=True)
    process = with_lock(checkout, tmp_path, "with_lock app true")
    assert b"cannot be made" in process.communicate(timeout=30)[1] and process.returncode == 2


def test_a_failed_command_gives_the_lock_back(checkout, tmp_path):
    process = with_lock(checkout, tmp_path, "with_lock app fail broken; echo went on >&2")
    assert process.communicate(timeout=30)[1] == b"broken\n" and process.returncode == 2
    assert not (tmp_path / "target/app.lock").exists()


def test_the_launcher_runs_on_the_oldest_python_that_it_promises(checkout, tmp_path):
    if subprocess.run("python3.9 -c ''", shell=True, capture_output=True).returncode:
        pytest.skip("There is no python3.9 on the PATH.")
    settings = {"PYTHONPATH": str(checkout / "src/main/python"), "STEPWAVE_CACHE": str(tmp_path)}
    program = "from stepwave_launcher.command import *; make_archive(); main()"
    command = ["python3.9", "-c", program, "algorithms", "--names"]
    assert b"dijkstra" in subprocess.check_output(command, env=os.environ | settings)
    assert [file.suffix for file in tmp_path.iterdir()] == [".archive"]


@pytest.mark.parametrize(
    ("arguments", "variables", "is_tried"),
    [
        ("info g", {}, True),
        ("bench g", {}, False),
        ("solve g --mpi", {}, False),
        ("info g", {"SLURM_MEM_PER_NODE": "500"}, False),
        ("info g", {"STEPWAVE_JAVA_OPTS": "-XX:SharedArchiveFile=mine"}, False),
    ],
)
def test_no_archive_is_made_where_that_would_disturb(
    checkout, tmp_path, arguments, variables, is_tried
):
    (java := tmp_path / "bin/java").parent.mkdir()
    java.write_text("#!/bin/sh\n")
    java.chmod(0o755)
    settings = {"JAVA_HOME": str(tmp_path), "STEPWAVE_CACHE": str(tmp_path / "cache")} | variables
    command = [checkout / "bin/stepwave", *arguments.split()]
    subprocess.run(command, env=os.environ | settings, check=True)
    assert (tmp_path / "cache").exists() == is_tried
