"""The map between a user's ids and the places in a result's arrays."""

import operator
import unicodedata
from collections.abc import Collection, Hashable, Iterable
from functools import cached_property
from typing import Any, SupportsIndex, cast

import numpy as np
from numpy.typing import NDArray


class Ids:
    """A matrix's vertices, which are their own ids. As in SciPy, -1 is the last."""

    def __init__(self, count: int) -> None:
        self.count = count

    @cached_property
    def values(self) -> NDArray[Any]:
        return _frozen(np.arange(self.count))

    @cached_property
    def are_own(self) -> bool:
        """Whether some vertex's id is not its place."""
        return False

    def are_integers_without(self, mark: int) -> bool:
        """Whether an array of int64 can hold the ids, and a mark that is none of them."""
        kind = self.values.dtype
        fit = kind.kind in "iu" and np.can_cast(kind, np.int64)
        return fit and not (self.are_own and self._find(mark) is not None)

    def __reduce__(self) -> tuple[Any, ...]:
        """Leaves out what is cached."""
        return Ids, (self.count,)

    def at(self, vertices: list[int]) -> list[Hashable]:
        return list(vertices)

    def vertex(self, id: Hashable) -> int:
        vertex = self._find(id)
        if vertex is None:
            known = f"The ids are {self._describe()}." if self.count else "The graph is empty."
            raise ValueError(f"No vertex has the id {_plain(id)!r}. {known}")
        return vertex

    def vertices(self, ids: Iterable[Hashable]) -> NDArray[np.int32]:
        """The places of some ids, or of a single one."""
        if self.is_one(ids):
            return np.array([self.vertex(cast(Hashable, ids))], np.int32)
        if getattr(ids, "ndim", 1) != 1 and not isinstance(ids, np.ndarray):
            raise ValueError("Give the ids as a list or as one column, and not as a whole table.")
        if hasattr(ids, "to_pylist"):  # The items of an Arrow column are no Python values.
            ids = ids.to_pylist()
        listed: Any = ids if hasattr(ids, "dtype") else list(ids)
        if (numbers := _as_integers(listed)) is not None:
            places = self._find_all(numbers)
            if places is not None:
                return places.astype(np.int32)
        return np.array([self.vertex(id) for id in listed], np.int32)

    def is_one(self, source: object) -> bool:
        """Whether this is one id, and not several. A tuple can be either."""
        if isinstance(source, int):
            return True
        if isinstance(source, tuple):
            return self._find(source) is not None
        if isinstance(source, np.ndarray):
            return source.ndim == 0
        return isinstance(source, str | bytes) or not isinstance(source, Iterable)

    def _find(self, id: Hashable) -> int | None:
        number = id if type(id) is int else _whole(id)
        in_range = number is not None and -self.count <= number < self.count
        return number % self.count if number is not None and in_range else None

    def _find_all(self, numbers: NDArray[np.int64]) -> NDArray[Any] | None:
        """The places of many integers at once, or None if they must be looked up one by one."""
        in_range = ((-self.count <= numbers) & (numbers < self.count)).all()
        return numbers % self.count if self.count and in_range else None

    def _describe(self) -> str:
        return f"the integers 0 to {self.count - 1}"


class Labels(Ids):
    """Ids of any kind, in an array of objects."""

    def __init__(self, values: NDArray[Any]) -> None:
        super().__init__(len(values))
        self.values = _frozen(values)

    @staticmethod
    def of(ids: Collection[Hashable]) -> "Labels":
        """These ids in this order. Tuples stay whole."""
        numbers = _as_integers(list(ids))
        return Labels(np.fromiter(ids, object, len(ids)) if numbers is None else numbers)

    @cached_property
    def are_own(self) -> bool:
        are_integers = self.values.dtype.kind in "iu"
        return not (are_integers and np.array_equal(self.values, np.arange(self.count)))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.values,)

    def at(self, vertices: list[int]) -> list[Hashable]:
        return list(self.values[vertices].tolist())

    @cached_property
    def _vertices(self) -> dict[Hashable, int]:
        return {id: vertex for vertex, id in enumerate(self._listed)}

    @property
    def _listed(self) -> list[Any]:
        return list(self.values.tolist() if self.values.dtype.kind in "iu" else self.values)

    def _find(self, id: Hashable) -> int | None:
        vertex = self._vertices.get(_plain(id))
        if vertex is None and isinstance(id, str):  # A table's names are tidied as they are read.
            return self._vertices.get(unicodedata.normalize("NFC", id.strip()))
        return vertex

    def _find_all(self, numbers: NDArray[np.int64]) -> NDArray[Any] | None:
        return None

    def _describe(self) -> str:
        return "such as " + ", ".join(repr(_plain(id)) for id in self.values[:3])


class Numbers(Labels):
    """Integer ids, in ascending order."""

    def _find(self, id: Hashable) -> int | None:
        number = _whole(id)
        if number is None or not self.count or not self.values[0] <= number <= self.values[-1]:
            return None
        vertex = int(self.values.searchsorted(self.values.dtype.type(number)))
        return vertex if self.values[vertex] == number else None

    def _find_all(self, numbers: NDArray[np.int64]) -> NDArray[Any] | None:
        if not self.count or not np.can_cast(self.values.dtype, np.int64):
            return None
        places = np.minimum(self.values.searchsorted(numbers), self.count - 1)
        return places if (self.values[places] == numbers).all() else None

    def _describe(self) -> str:
        first, last = int(self.values[0]), int(self.values[-1])
        gaps = "" if last - first == self.count - 1 else ", with gaps"
        return f"the integers {first} to {last}{gaps}"


def _as_integers(ids: Any) -> NDArray[np.int64] | None:
    if isinstance(ids, list) and not all(type(id) is int for id in ids):
        return None
    if isinstance(ids, np.ndarray) and type(ids) is not np.ndarray:  # It may have a mask.
        return None
    array = np.asarray(ids)
    are_integers = (
        array.ndim == 1 and array.dtype.kind in "iu" and np.can_cast(array.dtype, np.int64)
    )
    return array.astype(np.int64, copy=False) if are_integers else None


def _whole(id: Hashable) -> int | None:
    """A row of a table of mixed numbers gives its ids as floats. A mask's booleans are no ids."""
    id = _plain(id)
    if isinstance(id, float) and id.is_integer() and abs(id) < 2**53:
        return int(id)
    is_integer = hasattr(id, "__index__") and type(id) is not bool
    return operator.index(cast(SupportsIndex, id)) if is_integer else None


def _plain(id: Any) -> Any:
    if isinstance(id, np.ndarray) and np.ma.is_masked(id):
        return None
    is_numpy = isinstance(id, np.ndarray | np.generic) and id.dtype.kind not in "Mm"
    return (id.item() if id.ndim == 0 else tuple(id.tolist())) if is_numpy else id


def _frozen(values: NDArray[Any]) -> NDArray[Any]:
    values.flags.writeable = False
    return values
