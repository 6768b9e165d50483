"""What a key means along one axis of a result, in a graph that has ids of its own."""

import operator
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave._ids import Ids

BY_PLACE = "For the plain array, which is indexed by place, use np.asarray(result)."


class Place(int):
    """A vertex's place. It has a type of its own so that it is never taken for an id."""

    __slots__ = ()


class Places(np.ndarray[Any, Any]):
    """An array of places. What is taken out of it is one too, and what is computed is not."""

    def __getitem__(self, key: Any) -> Any:
        item = super().__getitem__(key)
        return Place(item) if isinstance(item, np.integer) else item

    def __iter__(self) -> Iterator[Any]:
        return iter(self.tolist()) if self.ndim == 1 else super().__iter__()

    def tolist(self) -> Any:
        items = super().tolist()
        return list(map(Place, items)) if self.ndim == 1 and self.dtype.kind == "i" else items

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        plain = np.asarray(array)
        return plain[()] if plain.ndim == 0 else plain


def as_places(found: Any) -> Any:
    """Marks an integer, an array of them, or a tuple of such arrays."""
    if isinstance(found, tuple):
        return tuple(map(as_places, found))
    return found.view(Places) if isinstance(found, np.ndarray) else Place(found)


class AllVertices:
    """An axis over the whole graph. A key is an id."""

    def __init__(self, ids: Ids) -> None:
        self.ids = ids

    def find(self, key: Any, only_ids: bool) -> Any:
        """What selects the same from the plain array: an integer, a slice, or an array of them."""
        if isinstance(key, Place | Places):
            return self._find_places(key, only_ids)
        if isinstance(key, slice):
            is_whole = key.start is key.stop is key.step is None
            return key if is_whole else self._find_places(key, only_ids)
        if isinstance(key, tuple | str) or not hasattr(key, "__len__") or _is_scalar_array(key):
            return self._find_one(key, only_ids)
        if not isinstance(key, list) or (key and isinstance(key[0], bool | np.bool_)):
            key = np.asanyarray(key)
            if key.dtype.kind == "b":
                return key
        return self._find_several(key, only_ids)

    def part(self, found: Any) -> "AllVertices":
        """The axis that a slice or a flat array from `find` leaves."""
        return self if isinstance(found, slice) else Listed(self.ids, np.arange(len(self))[found])

    def matches(self, other: "AllVertices") -> bool:
        return type(self) is type(other) and (
            self.ids is other.ids or np.array_equal(self.ids.values, other.ids.values)
        )

    def __len__(self) -> int:
        return self.ids.count

    def _find_places(self, key: Any, only_ids: bool) -> Any:
        what = "A slice" if isinstance(key, slice) else "A place, as from graph.vertex or argmin,"
        raise TypeError(f"{what} is no id, and this result is indexed by id. {BY_PLACE}")

    def _find_one(self, key: Any, only_ids: bool) -> int:
        try:
            return self.ids.vertex(key)
        except ValueError as error:
            raise KeyError(f"{error} {BY_PLACE}") from None

    def _find_several(self, keys: Any, only_ids: bool) -> NDArray[Any]:
        if isinstance(keys, np.ndarray) and keys.ndim > 1:
            return self._find_several(keys.ravel(), only_ids).reshape(keys.shape)
        if isinstance(keys, np.ndarray) and type(self) is AllVertices:
            try:
                return self.ids.vertices(keys)
            except ValueError as error:
                raise KeyError(f"{error} {BY_PLACE}") from None
        return np.array([operator.index(self.find(key, only_ids)) for key in keys], np.intp)


class Listed(AllVertices):
    """An axis over vertices that the caller has listed, such as the sources of a matrix.

    A key is a position in that list, or an id. One that could be either is refused.
    """

    def __init__(self, ids: Ids, places: NDArray[Any]) -> None:
        self.ids, self._places = ids, places

    def part(self, found: Any) -> AllVertices:
        return Listed(self.ids, self._places[found])

    def matches(self, other: AllVertices) -> bool:
        return (
            isinstance(other, Listed)
            and super().matches(other)
            and np.array_equal(self._places, other._places)
        )

    def __len__(self) -> int:
        return len(self._places)

    def _find_places(self, key: Any, only_ids: bool) -> Any:
        return super()._find_places(key, only_ids) if only_ids else key

    def _find_one(self, key: Any, only_ids: bool) -> int:
        by_id = self._positions.get(key.item() if _is_scalar_array(key) else key)
        if only_ids or not isinstance(key, int | np.integer) or not -len(self) <= key < len(self):
            if by_id is None:
                raise KeyError(f"The id {key!r} is not among the {len(self)} that were listed.")
            return by_id
        if by_id is not None and self._places[by_id] != self._places[key]:
            raise KeyError(
                f"{key} is both a position in the list and an id in it. Write result.loc[…] for"
                " ids, or np.asarray(result)[…] for positions."
            )
        return int(key)

    @cached_property
    def _positions(self) -> dict[Hashable, int]:
        return {id: position for position, id in enumerate(self.ids.at(self._places.tolist()))}


def _is_scalar_array(key: Any) -> bool:
    return isinstance(key, np.ndarray) and key.ndim == 0
