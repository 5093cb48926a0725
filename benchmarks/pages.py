"""The manual's pages of measured figures: one for each file of benchmarks, a section for each benchmark."""

from __future__ import annotations

import inspect
import re
from collections.abc import Mapping

from .harness import ROOT, Figure

FOLDER = ROOT / "docs" / "benchmarks"


def section(name: str, benchmark: object) -> str:
    """The heading, the method and the head of the table."""
    method = inspect.getdoc(benchmark) or ""
    return f"## {name}\n\n{method}\n\n| Figure | Measured | Target | |\n|---|---|---|---|\n"


def row(figure: Figure) -> str:
    verdict = "" if figure.met is None else "met" if figure.met else "**missed**"
    return f"| {figure.what} | {figure.measured} | {figure.target} | {verdict} |\n"


def save(name: str, text: str, known: Mapping[str, object]) -> None:
    """Replace one benchmark's section, and drop those of benchmarks that are gone."""
    subject = name.split(".")[0]
    page = FOLDER / f"{subject}.md"
    earlier = page.read_text(encoding="utf-8") if page.exists() else ""
    sections = {part.split()[1]: part for part in re.split(r"^(?=## )", earlier, flags=re.MULTILINE)[1:]}
    sections[name] = text
    title = (inspect.getdoc(inspect.getmodule(known[name])) or subject).splitlines()[0].rstrip(".")
    head = (
        f"# {title}\n\nWritten by `tools/bench --save {subject}`. "
        "[Benchmarks](../benchmarks.md) names the machine and the data."
    )
    FOLDER.mkdir(exist_ok=True)
    parts = [head, *(sections[key].strip() for key in known if key in sections)]
    page.write_text("\n\n".join(parts) + "\n", encoding="utf-8")
