"""A backend for NetworkX: `nx.shortest_path(G, source, weight="km", backend="stepwave")`.

This module is what NetworkX's entry point names. It has the functions of the backend protocol,
and one for each NetworkX function that Stepwave runs.
"""

import logging
import re
from collections.abc import Callable, Iterator
from functools import partial, wraps
from itertools import islice
from typing import Any

import networkx as nx

from stepwave._networkx import _functions
from stepwave._networkx._conversion import Converted, Declined

FEWEST_NODES = 100
"""In a smaller graph, NetworkX has its answer about as soon as a call has reached Java."""

if tuple(map(int, re.findall(r"\d+", nx.__version__)[:2])) < (3, 5):
    # Its calls give other results, such as a dict in place of an iterator from shortest_path(G).
    raise ImportError(
        f"Stepwave's backend needs NetworkX 3.5 or later, and this is {nx.__version__}:"
        " pip install --upgrade networkx"
    )

_logger = logging.getLogger("stepwave.networkx")


def convert_from_nx(graph: Any, *_: object, **__: object) -> Converted:
    return Converted(graph)


def convert_to_nx(result: Any, **_: object) -> Any:
    return result.original if isinstance(result, Converted) else result


def should_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    """NetworkX asks this when the backend has priority, and not when a call names it."""
    if any(map(callable, (*args[1:], *kwargs.values()))):
        return "the weight is a function"
    return len(args[0] if args else kwargs["G"]) >= FEWEST_NODES or "the graph is small"


def __getattr__(name: str) -> Callable[..., Any]:
    if name not in _functions.__all__:
        raise AttributeError(name)
    function = getattr(_functions, name)

    # To refuse would be an error for a call that names the backend, so NetworkX gets it back.
    @wraps(function)
    def run(G: Any, *args: Any, **kwargs: Any) -> Any:
        graph = G if isinstance(G, Converted) else Converted(G)
        in_networkx = partial(
            getattr(nx, name), graph.original, *args, backend="networkx", **kwargs
        )
        try:
            result = function(graph, *args, **kwargs)
        except Declined as reason:
            _logger.debug("NetworkX runs %s, since %s.", name, reason)
        except nx.NetworkXException:
            _logger.debug("Stepwave runs %s.", name)
            raise
        else:
            _logger.debug("Stepwave runs %s.", name)
            return _or_else(result, in_networkx) if isinstance(result, Iterator) else result
        return in_networkx()

    globals()[name] = run
    return run


def _or_else(items: Iterator[Any], in_networkx: Callable[[], Any]) -> Iterator[Any]:
    """Has NetworkX give the rest, if the weights are edited meanwhile into some that it must."""
    done = 0
    try:
        for item in items:
            yield item
            done += 1
    except Declined:
        yield from islice(in_networkx(), done, None)
