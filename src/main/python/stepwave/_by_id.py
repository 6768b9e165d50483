"""The arrays of a result, for a graph that has ids of its own."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

from stepwave._axes import BY_PLACE, AllVertices, Listed, Place, Places, as_places
from stepwave._ids import Ids
from stepwave._series import has_in_another_order

NO_PREDECESSOR = -9999

# NumPy's functions and methods, by what their result means. That of any other is a plain array.
_KEEP_THE_ITEMS = {"astype", "clip", "copy", "where"}
_ITEM_BY_ITEM = _KEEP_THE_ITEMS | {
    *("around", "round", "digitize", "isclose", "isneginf", "isposinf", "isin", "nan_to_num"),
    *("empty_like", "full_like", "ones_like", "zeros_like"),
}
_GIVE_PLACES = {
    *("argmax", "argmin", "nanargmax", "nanargmin", "argpartition", "argsort", "argwhere"),
    *("flatnonzero", "lexsort", "nonzero"),
}
_ALONG_AN_AXIS = {
    *("all", "any", "amax", "amin", "max", "min", "nanmax", "nanmin", "sum", "nansum", "mean"),
    *("nanmean", "median", "std", "var", "count_nonzero", "reduce"),
    *("argmax", "argmin", "nanargmax", "nanargmin"),
}
_REORDER_IN_PLACE = {"partition", "resize", "sort"}


def by_id(values: NDArray[Any], ids: Ids, *lists: NDArray[Any]) -> Any:
    """A result whose first axes are over some lists of places, and the last perhaps over all."""
    return ById(values, _axes(values, ids, lists)) if ids.are_own else values


def predecessors_by_id(values: NDArray[Any], ids: Ids, *lists: NDArray[Any]) -> Any:
    return Predecessors(values, _axes(values, ids, lists), ids) if ids.are_own else values


def ids_at(ids: Ids, places: NDArray[Any]) -> NDArray[Any]:
    """The ids at some places. A negative one gives -9999 among integers, and otherwise None."""
    values, none = ids.values, places < 0
    found: NDArray[Any] = values[np.maximum(places, 0)]
    if ids.are_integers_without(NO_PREDECESSOR):
        return np.where(none, NO_PREDECESSOR, found.astype(np.int64))
    found = found.astype(object)
    found[none] = None
    return found


class ById(NDArrayOperatorsMixin):
    """An array that is indexed by id. `np.asarray` gives the plain one, without a copy.

    In all else it is a NumPy array in the order of the graph's `ids`. It is no subclass of one,
    since other libraries would then index it by place.
    """

    def __init__(self, values: NDArray[Any], axes: tuple[AllVertices, ...]) -> None:
        self._values, self._axes = values, axes

    @property
    def loc(self) -> "_OnlyIds":
        """Takes every key for an id, also where a position in a list could be meant."""
        return _OnlyIds(self)

    @property
    def T(self) -> "ById":
        return self._like(self._values.T, self._axes[::-1])

    def __getitem__(self, key: Any) -> Any:
        return self._select(self._find(key, only_ids=False))

    def __setitem__(self, key: Any, value: Any) -> None:
        self._values[self._find(key, only_ids=False)] = value

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[Any]:
        if self._values.ndim == 1:
            yield from self._whole()
        else:
            yield from (self._like(row, self._axes[1:]) for row in self._values)

    def __reversed__(self) -> Iterator[Any]:
        yield from list(self)[::-1]

    def __contains__(self, item: object) -> bool:
        raise TypeError(
            "Write `id in graph.ids` for an id, or `x in np.asarray(result)` for a value."
        )

    def __bool__(self) -> bool:
        return bool(self._values)

    def __copy__(self) -> "ById":
        return self._like(self._values.copy(), self._axes)

    def __repr__(self) -> str:
        return f"by_id({np.array2string(self._values, separator=', ', prefix='by_id(')})"

    def __str__(self) -> str:
        return str(self._values)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name in _REORDER_IN_PLACE:
            raise AttributeError(f"{name} would part the values from their ids. {BY_PLACE}")
        if name == "tolist":
            return self._whole().tolist
        found = getattr(self._values, name)
        return (
            partial(self._call, name, getattr(np.ndarray, name), self) if callable(found) else found
        )

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self._values, dtype) if copy else np.asarray(self._values, dtype)

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        name = "nonzero" if function is np.where and len(args) == 1 else function.__name__
        return self._call(name, function, *args, **kwargs)

    def __array_ufunc__(self, ufunc: Any, method: str, *args: Any, **kwargs: Any) -> Any:
        if method == "reduce":
            return self._call(method, ufunc.reduce, *args, **({"axis": 0} | kwargs))
        result = getattr(ufunc, method)(*_plain(args), **_plain(kwargs))
        axes = _shared_axes(args, result) if method == "__call__" and not ufunc.signature else None
        return ById(result, axes) if axes else result

    def _call(self, name: str, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        result = function(*_plain(args), **_plain(kwargs))
        if name in _ITEM_BY_ITEM and (axes := _shared_axes(args, result)):
            return self._like(result, axes) if name in _KEEP_THE_ITEMS else ById(result, axes)
        axis = kwargs.get("axis", args[1] if len(args) > 1 else None)
        if name in _ALONG_AN_AXIS and len(self._axes) == 2 and isinstance(axis, int):
            left = self._axes[1 - axis % 2]
            gives_vertices = name in _GIVE_PLACES and isinstance(left, Listed)
            if np.shape(result) == (len(left),) and not gives_vertices:
                return ById(result, (left,))
        return as_places(result) if name in _GIVE_PLACES else result

    def _find(self, key: Any, only_ids: bool) -> tuple[Any, ...]:
        """The key for the plain array. With two axes, a tuple is a key for each."""
        count = len(self._axes)
        if getattr(key, "ndim", 0) == count and np.asarray(key).dtype.kind == "b":
            _shared_axes((self, key), self._values)
            return (np.asarray(key),)
        keys = key if isinstance(key, tuple) and (count > 1 or _is_for_numpy(key)) else (key,)
        unnamed = count - sum(each is not None and each is not ... for each in keys)
        if unnamed < 0:
            raise IndexError(f"This result has {count} axes, and the key has more.")
        axes = iter(self._axes)
        found: list[Any] = []
        for each in keys:
            if each is None:
                found.append(None)
            elif each is ...:
                found += [slice(None) for _ in islice(axes, unnamed)]
            else:
                whole = each._whole() if isinstance(each, ById) else each
                found.append(next(axes).find(whole, only_ids))
        return tuple(found)

    def _select(self, found: tuple[Any, ...]) -> Any:
        values = self._values[found]
        is_simple = sum(isinstance(each, np.ndarray) for each in found) <= 1 and all(
            each is not None and getattr(each, "ndim", 1) == 1 for each in found
        )
        if not (isinstance(values, np.ndarray) and is_simple):
            return values
        axes = [
            axis.part(each)
            for axis, each in zip(self._axes, found, strict=False)
            if not isinstance(each, int)
        ]
        return self._like(values, (*axes, *self._axes[len(found) :]))

    def _like(self, values: NDArray[Any], axes: tuple[AllVertices, ...]) -> "ById":
        return ById(values, axes)

    def _whole(self) -> NDArray[Any]:
        """The values, for a caller who takes them all."""
        return self._values


class Predecessors(ById):
    """`predecessors[id]` is the id of the vertex before. The array as a whole holds places."""

    def __init__(self, values: NDArray[Any], axes: tuple[AllVertices, ...], ids: Ids) -> None:
        super().__init__(values, axes)
        self._ids = ids

    def __array_ufunc__(self, ufunc: Any, method: str, *args: Any, **kwargs: Any) -> Any:
        if ufunc in (np.equal, np.not_equal) and any(map(_looks_like_an_id, args)):
            raise TypeError(
                "As a whole, the predecessors are places. Compare them with graph.vertex(id)."
            )
        return super().__array_ufunc__(ufunc, method, *args, **kwargs)

    def _like(self, values: NDArray[Any], axes: tuple[AllVertices, ...]) -> ById:
        are_places = values.dtype.kind == "i"
        return Predecessors(values, axes, self._ids) if are_places else ById(values, axes)

    def _select(self, found: tuple[Any, ...]) -> Any:
        selected = super()._select(found)
        keys = [each for each in found if each is not None]
        if any(isinstance(each, np.ndarray) and each.dtype.kind == "b" for each in keys):
            return as_places(np.asarray(selected))
        pairs = zip(self._axes, keys, strict=False)
        if all(isinstance(axis, Listed) or isinstance(each, slice) for axis, each in pairs):
            return selected
        ids = ids_at(self._ids, np.atleast_1d(np.asarray(selected)))
        if isinstance(selected, ById):
            return ById(ids, selected._axes)
        return ids if np.ndim(selected) else ids.item(0)

    def _whole(self) -> NDArray[Any]:
        return self._values.view(Places)


class _OnlyIds:
    def __init__(self, result: ById) -> None:
        self._result = result

    def __getitem__(self, key: Any) -> Any:
        return self._result._select(self._result._find(key, only_ids=True))


def _axes(values: NDArray[Any], ids: Ids, lists: tuple[Any, ...]) -> tuple[AllVertices, ...]:
    return (*(Listed(ids, places) for places in lists), AllVertices(ids))[: values.ndim]


def _shared_axes(operands: tuple[Any, ...], result: Any) -> tuple[AllVertices, ...] | None:
    """Those of an operation's result, if its operands agree on them."""
    labelled = [each._axes for each in operands if isinstance(each, ById)]
    last = [axes[-1] for axes in labelled if not isinstance(axes[-1], Listed)]
    if not all(last[0].matches(axis) for axis in last[1:]):
        raise ValueError(
            "These results have different ids, or have them in another order. Bring one into the"
            " order of the other, as in np.asarray(one[other_graph.ids])."
        )
    if last and any(has_in_another_order(each, last[0].ids.values) for each in operands):
        raise ValueError("This Series has the ids in another order. Give series.loc[graph.ids].")
    axes = max(labelled, key=len, default=())
    fits = isinstance(result, np.ndarray) and result.shape == tuple(map(len, axes))
    agree = all(
        a is b or a.matches(b)
        for other in labelled
        for a, b in zip(axes[::-1], other[::-1], strict=False)
    )
    return axes if fits and agree else None


def _plain(item: Any) -> Any:
    if isinstance(item, ById):
        return item._values
    if isinstance(item, dict):
        return {name: _plain(each) for name, each in item.items()}
    return type(item)(map(_plain, item)) if type(item) in (list, tuple) else item


def _is_for_numpy(key: tuple[Any, ...]) -> bool:
    """Whether it is such as `[:, None]` or what `np.nonzero` gives, and so no id."""
    return any(each is ... or isinstance(each, slice | np.ndarray) for each in key)


def _looks_like_an_id(item: Any) -> bool:
    if isinstance(item, int | np.integer):
        return not isinstance(item, Place) and item != NO_PREDECESSOR
    return item is None or isinstance(item, str)
