"""The Python half of ReleasedApiTest: the package, the lab's Python side, and the scripts."""

import inspect
import re
import subprocess
import typing
from functools import cached_property

import stepwave
from stepwave import csgraph
from stepwave_lab.lab import Lab


def keywords_of(function):
    """The names that a function takes through **options."""
    unpacked = typing.get_type_hints(function).get("options")
    return list(typing.get_args(unpacked)[0].__annotations__) if unpacked else []


def describe_function(name, function):
    """A new required parameter would break callers, so all of them are one fact."""
    parameters = [
        each
        for each in inspect.signature(function).parameters.values()
        if each.kind is not each.VAR_KEYWORD and each.name != "self"
    ]
    required = [each.name for each in parameters if each.default is each.empty]
    yield f"{name}: requires ({', '.join(required)})"
    for place, each in enumerate(parameters):
        default = "" if each.default is each.empty else f" = {each.default!r}"
        yield f"{name}: {each.kind.description} {place}, {each.name}{default}"
    for keyword in keywords_of(function):
        yield f"{name}: keyword {keyword}"


def describe_class(name, kind):
    for base in kind.__mro__[1:]:
        yield f"{name}: is a {base.__name__}"
    for attribute in kind.__dict__.get("__annotations__", {}):
        yield f"{name}.{attribute}: attribute"
    for member, value in kind.__dict__.items():
        if member.startswith("_") and member not in ("__init__", "__iter__", "__getitem__"):
            continue
        if isinstance(value, property | cached_property):
            yield f"{name}.{member}: attribute"
        else:
            yield from describe_function(f"{name}.{member}", getattr(kind, member))


def describe_python():
    names = {f"stepwave.{name}": getattr(stepwave, name) for name in stepwave.__all__}
    searches = "dijkstra", "shortest_path", "bellman_ford", "johnson"
    names |= {f"stepwave.csgraph.{name}": getattr(csgraph, name) for name in searches}
    for name, value in (names | {"stepwave_lab.lab.Lab": Lab}).items():
        yield from (describe_class if inspect.isclass(value) else describe_function)(name, value)
    for attribute in vars(stepwave.NegativeCycleError([0], -1.0)):
        yield f"stepwave.NegativeCycleError.{attribute}: attribute"


def describe_scripts(checkout):
    for script in "reproduce.sh", "bin/compare":
        shown = subprocess.run(
            [checkout / script, "--help"], capture_output=True, text=True, check=True
        )
        usage = shown.stdout.split("\n\n")[0]
        yield from (f"{script}: {option}" for option in re.findall(r"--[\w-]+", usage))


def offered(checkout):
    return {f"python {fact}" for fact in describe_python()} | {
        f"script {fact}" for fact in describe_scripts(checkout)
    }


def test_what_is_offered_is_what_is_listed(checkout):
    lines = (checkout / "src/test/released/api.txt").read_text("utf-8").splitlines()
    listed = {line for line in lines if line.startswith(("python ", "script "))}
    assert listed == offered(checkout), "If the change is meant, edit api.txt."
