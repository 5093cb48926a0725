"""Runs benchmarks: each is a public generator of `Figure`s in a `bench_*.py` module."""

from __future__ import annotations

import importlib
import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from .harness import Figure, MissingDataError
from .pages import row, save, section


def benchmarks() -> Iterator[tuple[str, Callable[[], Iterator[Figure]]]]:
    for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
        if found.name.startswith("bench_"):
            module = importlib.import_module(f"{__package__}.{found.name}")
            for name, member in vars(module).items():
                if (
                    inspect.isgeneratorfunction(member)
                    and member.__module__ == module.__name__
                    and name[0] != "_"
                ):
                    yield f"{found.name.removeprefix('bench_')}.{name}", member


def main(arguments: list[str]) -> int:
    wanted = [argument for argument in arguments if argument != "--save"]
    known = dict(benchmarks())
    chosen = [name for name in known if not wanted or name in wanted or name.split(".")[0] in wanted]
    if not chosen:
        print("\n".join(known))
        return 0 if wanted == ["--list"] else 2
    for name in chosen:
        text = section(name, known[name])
        print(f"\n{text}", end="", flush=True)
        try:
            for figure in known[name]():
                text += row(figure)
                print(row(figure), end="", flush=True)
        except MissingDataError as error:
            print(f"| skipped | {error} | | |")
        else:
            if "--save" in arguments:
                save(name, text, known)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
