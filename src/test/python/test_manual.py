"""Runs the examples of the README and the manual as a reader would, and follows their links.

Each page gets a folder that looks like a checkout. Its blocks of one language are one program, so
a block sees only what the page has imported and made before it. The languages run in the order in
which they first appear. A ``text`` block right after an example is what that must print, with …
for anything. A comment on the line before a block says how else to treat it:

    <!-- not run: REASON -->
    <!-- saved as: NAME -->      it is a file, which the page's other examples use
    <!-- notebook cell -->       it is Java for the lab's kernel
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
from conftest import HOME

PAGES = [HOME / "README.md", *sorted(HOME.glob("docs/*.md"))]
JARS = os.pathsep.join(map(str, sorted(HOME.glob("target/app/lib/*.jar"))))
BLOCK = re.compile(
    r"^(?:<!-- (?P<marker>[^\n]*) -->\n)?```(?P<language>[^\n]*)\n(?P<code>.*?)^```\n"
    r"(?:\n```text\n(?P<shown>.*?)^```\n)?",
    re.MULTILINE | re.DOTALL,
)
NOT_CODE = ("text", "xml", "mermaid")
END_OF_BLOCK = "-- end of block --"


@dataclass
class Reader:
    """Runs blocks in a folder. Each language's method returns what each of its blocks printed."""

    folder: Path
    environment: dict[str, str]

    def sh(self, blocks):
        script = self._program("page.sh", blocks, f"echo '{END_OF_BLOCK}'")
        return self._run("bash", "-euo", "pipefail", script)

    def python(self, blocks):
        program = self._program("page.py", blocks, f"print('{END_OF_BLOCK}')")
        return self._run(sys.executable, program)

    def java(self, blocks):
        """The imports go to the top of a file, and the statements into its main method."""
        program = self._program("Page.java", blocks, f'System.out.println("{END_OF_BLOCK}");')
        lines = program.read_text("utf-8").splitlines(keepends=True)
        imports = "".join(line for line in lines if line.startswith("import "))
        body = "".join(line for line in lines if not line.startswith("import "))
        main = f"public static void main(String[] arguments) throws Exception {{\n{body}}}"
        program.write_text(f"{imports}class Page {{ {main} }}", "utf-8")
        return self._run("java", "-cp", JARS, program)

    def notebook(self, blocks):
        from nbclient import NotebookClient
        from nbformat.v4 import new_code_cell, new_notebook

        book = new_notebook(cells=[new_code_cell(block) for block in blocks])
        client = NotebookClient(book, kernel_name="java", timeout=300)
        client.execute(cwd=self.folder, env=self.environment | {"JJAVA_CLASSPATH": JARS})
        return ["".join(map(text_of, cell.outputs)) for cell in book.cells]

    def _program(self, name, blocks, end_of_block):
        program = self.folder / name
        program.write_text("".join(f"{block}{end_of_block}\n" for block in blocks), "utf-8")
        return program

    def _run(self, *command):
        ended = subprocess.run(
            command,
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )
        assert ended.returncode == 0, ended.stdout + ended.stderr
        return ended.stdout.split(END_OF_BLOCK + "\n")[:-1]


def text_of(output):
    """What a kernel printed or displayed, pictures apart."""
    shown = output.get("data", {})
    text = output.get("text") or shown.get("text/markdown") or shown.get("text/plain", "")
    return text.rstrip("\n") + "\n"


@pytest.fixture
def reader(tmp_path):
    shutil.copytree(HOME / "notebooks", tmp_path / "notebooks")
    (tmp_path / ".venv").symlink_to(HOME / ".venv")
    (tmp_path / "bin").mkdir()
    for script in HOME.glob("bin/*"):
        # Not a link, since a script takes the folder above its own for the checkout.
        wrapper = tmp_path / "bin" / script.name
        wrapper.write_text(f'#!/bin/sh\nexec {shlex.quote(str(script))} "$@"\n', "utf-8")
        wrapper.chmod(0o755)
    programs = [str(HOME / "bin"), str(Path(sys.executable).parent), os.environ["PATH"]]
    environment = os.environ | {
        "PATH": os.pathsep.join(programs),
        # The second folder registers the NetworkX backend, as installing the package does.
        "PYTHONPATH": f"{HOME}/src/main/python{os.pathsep}{HOME}/src/test/python",
        "STEPWAVE_HOME": str(HOME),
        "STEPWAVE_RESULTS": str(tmp_path / "results"),
        "LC_ALL": "C.UTF-8",
        "MPLBACKEND": "agg",
        "UCX_TLS": "sm,self",
    }
    environment.pop("STEPWAVE_DATA", None)  # A reader has no real graphs yet.
    return Reader(tmp_path, environment)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_run_and_print_what_the_page_shows(page, reader):
    runners = {"sh": reader.sh, "python": reader.python, "java": reader.java}
    text = page.read_text("utf-8")
    assert "```" not in BLOCK.sub("", text), "An indented block would not be run."
    programs = {}
    for block in BLOCK.finditer(text):
        match (block["marker"] or "").split(": ", 1):
            case ["not run", _]:
                pass
            case ["saved as", name]:
                (reader.folder / name).write_text(block["code"], "utf-8")
            case ["notebook cell"]:
                programs.setdefault(reader.notebook, []).append(block)
            case [""] if block["language"] in runners:
                programs.setdefault(runners[block["language"]], []).append(block)
            case marker:
                assert marker == [""] and block["language"] in NOT_CODE, block[0]
    for run, blocks in programs.items():
        for block, printed in zip(blocks, run([block["code"] for block in blocks]), strict=True):
            if block["shown"] is not None:
                pattern = re.escape(block["shown"]).replace("…", ".*")
                assert re.fullmatch(pattern, printed, re.DOTALL), f"{block[0]}printed:\n{printed}"


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", [*PAGES, HOME / "CHANGELOG.md"], ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_classes_packages_and_modules_of_the_architecture_exist():
    page = prose(HOME / "docs/architecture.md")
    files = {file.stem for file in HOME.glob("src/**/*.*")}
    assert set(re.findall(r"`([A-Z][a-z]\w*|_\w+)`", page)) <= files
    for package in re.findall(r"`(internal/[\w/]+)`", page):
        assert (HOME / "src/main/java/org/stepwave" / package).is_dir(), package
