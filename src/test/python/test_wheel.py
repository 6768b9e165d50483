"""Builds the wheel from the source distribution, and uses it away from the checkout."""

import os
import subprocess
import sys
import zipfile

import pytest


@pytest.fixture(scope="module")
def installed(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "sdist", "--directory", folder]
    subprocess.run(build, cwd=checkout, check=True)
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    alone = ["--no-deps", "--no-index", "--no-cache-dir", "--no-build-isolation"]
    subprocess.run([*pip, "wheel", *alone, *folder.glob("*.tar.gz")], cwd=folder, check=True)
    target = ["--target", folder / "site straße"]
    subprocess.run([*pip, "install", *alone, *target, *folder.glob("*.whl")], check=True)
    return folder / "site straße"


def test_the_wheel_holds_the_package_and_its_jar_alone(installed):
    [wheel] = installed.parent.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if ".dist-info/" not in name]
    assert {name.split("/")[0] for name in names} == {"stepwave"}
    others = {name for name in names if not name.endswith(".py")}
    assert others == {"stepwave/py.typed", "stepwave/stepwave-cli.jar"}


def test_the_installed_package_solves_a_graph(installed, python):
    program = """
        import stepwave
        print(stepwave.shortest_paths([[0, 2], [0, 0]], 0).distances, stepwave.__file__)
    """
    assert python(program, PYTHONPATH=str(installed)).startswith(f"[0. 2.] {installed}")


@pytest.mark.parametrize(
    ("source", "environment", "code", "printed"),
    [
        ("Köln", {"LC_ALL": "C"}, 0, "vertex,distance,parent\nKöln,0,\nBonn,3,Köln\n"),
        ("Mainz", {}, 2, 'No vertex has the id "Mainz"'),
        ("Köln", {"JAVA_HOME": "nowhere"}, 2, "install Java 17"),
    ],
)
def test_the_installed_command_is_the_launchers(installed, source, environment, code, printed):
    ended = subprocess.run(
        [installed / "bin/stepwave", "solve", "-", "--source", source],
        input="Köln Bonn 3\n",
        env=os.environ | {"PYTHONPATH": str(installed)} | environment,
        capture_output=True,
        encoding="utf-8",
    )
    assert ended.returncode == code
    assert printed in (ended.stderr if code else ended.stdout)
