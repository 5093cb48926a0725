"""Runs benchmarks: each is a public generator of `Figure`s in a `bench_*.py` module."""

from __future__ import annotations

import importlib
import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from .harness import Figure, MissingDataError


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


def main(wanted: list[str]) -> int:
    known = dict(benchmarks())
    chosen = [name for name in known if not wanted or name in wanted or name.split(".")[0] in wanted]
    if not chosen:
        print("\n".join(known))
        return 0 if wanted == ["--list"] else 2
    for name in chosen:
        print(f"\n### {name}\n\n| Figure | Measured | Target | |\n|---|---|---|---|", flush=True)
        try:
            for figure in known[name]():
                verdict = {True: "met", False: "**missed**", None: ""}[
                    None if figure.met is None else bool(figure.met)
                ]
                print(f"| {figure.what} | {figure.measured} | {figure.target} | {verdict} |", flush=True)
        except MissingDataError as error:
            print(f"| skipped | {error} | | |")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
