"""Files an executed notebook, as itself and as a page."""

import html
import itertools
import re
from pathlib import Path

import nbformat
from nbconvert import HTMLExporter
from nbformat import NotebookNode

from reproduce.plan import HOME

PAGE = HOME / "src/main/resources/org/stepwave/internal/lab/report/page.html"
"""The frame of all the report's pages. It takes a title, a stylesheet and a body."""
LINKS = '<p><a href="../index.html">All papers</a> · <a href="index.html">What was found</a></p>'


def publish(content: NotebookNode, folder: Path) -> None:
    """Both link to the figures beside them, and the page to the report's one stylesheet."""
    _link_figures(content, folder)
    nbformat.write(content, folder / f"{folder.name}.ipynb")
    body, _ = HTMLExporter(template_name="basic").from_notebook_node(content)
    body = re.sub(r"<script\b.*?</script>", "", body, flags=re.DOTALL)
    parts = (html.escape(folder.name), "../style.css", f"{LINKS}\n{body.strip()}\n")
    page = PAGE.read_text("utf-8") % parts
    (folder / f"{folder.name}.html").write_text(page, "utf-8")


def _link_figures(content: NotebookNode, folder: Path) -> None:
    """The lab shows a figure and then its caption, which has the name of its file.

    If a name is used twice, the file holds the later figure, and the earlier stays as it is.
    """
    shown = [output.get("data", {}) for cell in content.cells for output in cell.get("outputs", [])]
    pictures = {}
    for picture, caption in itertools.pairwise(shown):
        title = re.match(r"\*\*Figure:? (\S+)\.\*\*", caption.get("text/markdown", ""))
        if "image/png" in picture and title:
            pictures[title[1].replace("\\", "")] = picture
    for name, picture in pictures.items():
        if (folder / f"figure-{name}.png").exists():
            picture.clear()
            picture["text/markdown"] = f"![Figure {name}](figure-{name}.png)"
