"""What the package offers to programs, as data.

tests/commands/released.json is the output of this script with commit a422de3 on the path.
"""

import dataclasses
import inspect
import json
import pkgutil
from enum import Enum
from importlib import import_module

import typer

from stackfactors import cli, commands

# The types that the commands return and raise, by the paths that they had in the release.
TYPES = (
    "domain.errors.InputError",
    "domain.errors.Problem",
    "domain.findings.Finding",
    "estimates.furnace.model.Result",
    "estimates.furnace.what_if.Sweep",
    "review.diff.Diff",
    "review.diff_rows.RowChange",
    "review.diff_rows.TableDiff",
)


def flags():
    """For each command, its arguments in order and its flags."""
    return {
        name: {
            "arguments": [p.name for p in command.params if p.param_type_name == "argument"],
            "required": [p.name for p in command.params if p.required],
            "flags": [f for p in command.params if p.param_type_name == "option" for f in p.opts],
        }
        for name, command in typer.main.get_command(cli.app).commands.items()
    }


def find(path):
    module, _, name = f"stackfactors.{path}".rpartition(".")
    return getattr(import_module(module), name)


def parameters(thing):
    """Each as its name, whether it can be given by position, and whether it must be given."""
    if inspect.isclass(thing) and issubclass(thing, Enum | Exception | dict):
        return []
    return [
        [p.name, p.kind is p.POSITIONAL_OR_KEYWORD, p.default is p.empty]
        for p in inspect.signature(thing).parameters.values()
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def members(thing):
    if not inspect.isclass(thing):
        return []
    if issubclass(thing, Enum):
        return list(thing.__members__)
    fields = [f.name for f in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    ours = [kind for kind in thing.__mro__ if kind.__module__.startswith("stackfactors")]
    names = {*fields, *(n for k in ours for n in (*vars(k), *inspect.get_annotations(k)))}
    return sorted(name for name in names if not name.startswith("_"))


def public_paths():
    yield from ("load", *TYPES)
    for found in pkgutil.iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{found.name}")
        for name, thing in vars(module).items():
            defined_here = getattr(thing, "__module__", None) == module.__name__
            if not name.startswith("_") and (defined_here or name.endswith("COLUMNS")):
                yield f"commands.{found.name}.{name}"


def describe(path):
    thing = find(path)
    called = inspect.isfunction(thing) or inspect.isclass(thing)
    return {"parameters": parameters(thing) if called else [], "members": members(thing)}


if __name__ == "__main__":
    names = {path: describe(path) for path in public_paths()}
    parts = {"commands": flags(), "names": names}
    lines = {
        part: ",\n".join(f"    {json.dumps(key)}: {json.dumps(v)}" for key, v in found.items())
        for part, found in parts.items()
    }
    print(
        "{\n" + ",\n".join(f'  "{part}": {{\n{text}\n  }}' for part, text in lines.items()) + "\n}"
    )
