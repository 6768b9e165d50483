"""Calls the Java half: shares arrays with it, waits for it, and translates its errors."""

import ctypes
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from types import TracebackType
from typing import Any

import jpype
import jpype.nio
import numpy as np
from numpy.typing import NDArray

from stepwave._jvm import is_running, java_class, require_own_process

# These are as Java's AddressSpace and NumpyArray have them.
WINDOW_BYTES = 1 << 30
FIRST_ADDRESS = 4096
_TYPES = {np.dtype(np.int32): 0, np.dtype(np.int64): 1, np.dtype(np.float64): 2}

_open_windows: set[int] = set()
_given_up: set["Loan"] = set()
"""The loans of calls that ended in an exception. A cancelled task may still be using one."""


def helper(name: str) -> Any:
    return java_class("org.stepwave.internal.python." + name)


class Loan:
    """Shares the memory of contiguous int32, int64 or float64 arrays with Java, without a copy.

    It gives their description for Java's NumpyArray.all.
    """

    def __init__(self, *arrays: NDArray[Any]) -> None:
        self._arrays = arrays

    def __enter__(self) -> list[int]:
        _free_given_up()
        described = []
        for array in self._arrays:
            address = array.ctypes.data
            _open_windows_over(address, array.nbytes)
            described += [address, array.size, _TYPES[array.dtype]]
        return described

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        if kind is not None:
            _given_up.add(self)
            _free_given_up()


@contextmanager
def lend(*arrays: NDArray[Any]) -> Iterator[list[Any]]:
    """A `Loan` that gives Java's NumpyArrays, at the price of a call into Java for each."""
    with Loan(*arrays) as described:
        starts = range(0, len(described), 3)
        yield [helper("NumpyArray")(*described[start : start + 3]) for start in starts]


def joined(texts: Iterable[str]) -> bytes:
    """Texts as Java takes many at once: each in UTF-8, and ended by a byte that UTF-8 lacks."""
    return b"\xff".join([*map(str.encode, texts), b""])


def _open_windows_over(address: int, size: int) -> None:
    first = address - (address - FIRST_ADDRESS) % WINDOW_BYTES
    for start in range(first, address + size, WINDOW_BYTES):
        if start not in _open_windows:
            memory = (ctypes.c_char * WINDOW_BYTES).from_address(start)
            helper("AddressSpace").open(start, jpype.nio.convertToDirectBuffer(memory))
            _open_windows.add(start)


def _free_given_up() -> None:
    earlier = _given_up.copy()  # Another thread may add one meanwhile.
    if earlier and helper("Calls").areOver():
        _given_up.difference_update(earlier)


def wait_for(outcome: Any, meanwhile: Callable[[], None] = lambda: None) -> Any:
    """The result of one of Java's Calls. Ctrl-C, or any other signal that raises, cancels it."""
    if not isinstance(outcome, java_class("org.stepwave.internal.parallel.Task")):
        return outcome
    try:
        meanwhile()
        while not outcome.awaitEnd(helper("Calls").PATIENCE_MILLISECONDS):
            meanwhile()
    except BaseException:
        outcome.cancel()
        raise
    return outcome.result()


def is_input_error(error: Any) -> bool:
    """Whether a Java exception is an InputException, and so has a kind and fields."""
    return isinstance(error, java_class("org.stepwave.graph.InputException"))


class python_errors:
    """Raises Java's exceptions as those that a Python program expects."""

    def __enter__(self) -> None:
        require_own_process()

    def __exit__(self, kind: object, error: Any, trace: TracebackType | None) -> None:
        if error is None:
            return
        if isinstance(error, jpype.JException):
            raise _translate(error) from None
        if not isinstance(error, Exception) and is_running():
            helper("Calls").cancelLast()


def _translate(error: Any) -> Exception:
    if isinstance(error, java_class("java.lang.IllegalArgumentException")):
        too_small = is_input_error(error) and error.kind().name() == "OUT_OF_MEMORY"
        return (MemoryError if too_small else ValueError)(str(helper("Keywords").messageOf(error)))
    if isinstance(error, java_class("java.lang.OutOfMemoryError")):
        return MemoryError(str(helper("Keywords").messageOf(error)))
    return RuntimeError(f"This is a fault in Stepwave:\n{error.stacktrace()}")
