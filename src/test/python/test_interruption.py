"""Ctrl-C in reproduce.sh, sent as a terminal sends it: to the whole process group."""

import os
import signal
import subprocess
import time


def test_ctrl_c_while_the_kernel_starts_ends_the_run_with_a_report(checkout, tmp_path):
    results, scratch = tmp_path / "results", tmp_path / "scratch"
    scratch.mkdir()
    with subprocess.Popen(
        [checkout / "reproduce.sh", "--only", "tour", "--only", "rho-stepping", "--out", results],
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as run:
        while not any(scratch.glob("*.json")):  # The kernel's connection file.
            assert run.poll() is None
            time.sleep(0.01)
        os.killpg(run.pid, signal.SIGINT)
        said = run.communicate()[1]
    assert run.returncode == 130
    assert said.endswith("run again to resume.\n") and "Traceback" not in said
    assert "tour failed, so its results are incomplete" in (results / "README.md").read_text(
        "utf-8"
    )
    assert not (results / "rho-stepping").exists()
    assert not any(scratch.iterdir())
