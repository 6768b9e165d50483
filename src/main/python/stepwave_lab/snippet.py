"""Runs the Python of a Java notebook's `lab.python`, as a cell of a Python notebook would run.

usage: python -m stepwave_lab.snippet CODE.py FRAMES.json RESULT.json
"""

import ast
import json
import sys
import traceback
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from stepwave_lab.frames import from_cells, to_cells


def evaluate(code: Path, variables: dict[str, Any]) -> Any:
    """Runs a file, and returns the value of its last statement if that is an expression."""
    module = ast.parse(code.read_text("utf-8"), code)
    last = module.body[-1] if module.body else None
    if isinstance(last, ast.Expr):
        module.body.pop()
    exec(compile(module, code, "exec"), variables)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), code, "eval"), variables)
    return None


def main(code: Path, frames: Path, result: Path) -> int:
    given = {name: from_cells(each) for name, each in json.loads(frames.read_bytes()).items()}
    try:
        value = evaluate(code, {"__name__": "__main__", "np": np, "pd": pd} | given)
        if isinstance(value, pd.DataFrame | pd.Series):
            result.write_text(json.dumps(to_cells(value)), "utf-8")
        elif value is not None:
            print(value)
    except Exception as error:
        # The snippet's own lines, without those of this file and of the libraries.
        stack = traceback.extract_tb(error.__traceback__)
        lines = traceback.format_list([frame for frame in stack if frame.filename == str(code)])
        message = "".join(lines + traceback.format_exception_only(error))
        print(message.replace(str(code), code.name), file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
