"""Strict reading of the JSON files that users keep and edit by hand."""

from __future__ import annotations

import difflib
import json
import math
import re
from collections.abc import Collection
from typing import Any, NoReturn

from .exceptions import InputError
from .language import tr


class Entries:
    """One JSON object. Whatever is wrong in it is refused under the name of its key."""

    def __init__(self, content: object, known: Collection[str], path: str = "") -> None:
        self._path = path
        if not isinstance(content, dict):
            raise InputError(tr("“{key}” must be an object in curly brackets.").format(key=path.rstrip(".")))
        self._content: dict[str, Any] = content
        for key in content:
            if key not in known:
                choices = difflib.get_close_matches(key, known, 1) or known
                raise InputError(
                    tr("The key “{key}” is unknown. Expected: {choices}.").format(
                        key=path + key, choices=", ".join(choices)
                    )
                )

    def __contains__(self, key: str) -> bool:
        return self._content.get(key) is not None

    def refuse(self, key: str, wanted: str) -> NoReturn:
        """Say that the value of `key` should have been `wanted`."""
        if key not in self:
            message = tr("“{key}” is missing. It must be {wanted}.")
        else:
            message = tr("“{key}” is {value}. It must be {wanted}.")
        value = json.dumps(self._content.get(key), ensure_ascii=False)
        raise InputError(message.format(key=self._path + key, value=value, wanted=wanted))

    def number(
        self,
        key: str,
        default: float | None = None,
        *,
        least: float = -math.inf,
        above: float = -math.inf,
        most: float = math.inf,
    ) -> float:
        """A finite number within the limits; required unless it has a default."""
        value = self._content[key] if key in self else default
        if isinstance(value, bool) or not isinstance(value, (int, float)) or not abs(value) < 1e300:
            self.refuse(key, tr("a number, without quotes and with a decimal point"))
        if value < least:
            self.refuse(key, tr("at least {limit:g}").format(limit=least))
        if value <= above:
            self.refuse(key, tr("above {limit:g}").format(limit=above))
        if value > most:
            self.refuse(key, tr("at most {limit:g}").format(limit=most))
        return float(value)

    def text(self, key: str) -> str:
        """Optional free text."""
        value = self._content[key] if key in self else ""
        if not isinstance(value, str):
            self.refuse(key, tr("text in quotes"))
        return value

    def choice(self, key: str, choices: Collection[str]) -> str:
        """One of a few lower-case words, typed in any case."""
        value = self._content.get(key)
        if not isinstance(value, str) or value.strip().lower() not in choices:
            self.refuse(key, tr("one of: {choices}").format(choices=", ".join(choices)))
        return value.strip().lower()

    def child(self, key: str, known: Collection[str]) -> Entries:
        return Entries(self._content.get(key), known, f"{self._path}{key}.")

    def children(self, key: str, known: Collection[str]) -> list[Entries]:
        items = self._content.get(key)
        if not isinstance(items, list):
            self.refuse(key, tr("a list in square brackets"))
        return [Entries(item, known, f"{self._path}{key}[{n}].") for n, item in enumerate(items, 1)]


def parse_document(text: str, kind: str, newest: int, known: Collection[str]) -> Entries:
    """Check a file's syntax, `format` and `version`, and that it has only the `known` keys besides."""
    try:
        content = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            tr("It is not valid JSON at line {line}, column {column}. {remedy}").format(
                line=error.lineno, column=error.colno, remedy=_remedy(text[: error.pos], text[error.pos :])
            )
        ) from error
    # The version is judged before the keys: a newer file is expected to have keys unknown here.
    content = content if isinstance(content, dict) else {}
    header = Entries(content, content)
    header.choice("format", [kind])
    version = header.number("version", least=1)
    if not version.is_integer():
        header.refuse("version", tr("a whole number"))
    if version > newest:
        raise InputError(
            tr(
                "Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin."
            ).format(version=version, newest=newest)
        )
    return Entries(content, ["format", "version", *known])


def format_document(kind: str, version: int, content: dict[str, Any]) -> str:
    """The text of a file."""
    document = {"format": kind, "version": version, **content}
    return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def _remedy(before: str, after: str) -> str:
    """The likely slip of the hand, from the text on either side of a syntax error."""
    if not (before + after).strip():
        return tr("The file is empty.")
    if after.startswith(("//", "/*", "#")):
        return tr("Remove the comment; notes can go in “source”.")
    if re.search(r"[0-9],\Z", before) and after[:1].isdigit():
        return tr("Write a decimal point, not a comma.")
    # Python reports a trailing comma at the bracket, and from 3.13 at the comma.
    if re.match(r",?\s*[]}]", after) and "," in before.rstrip()[-1:] + after[:1]:
        return tr("Remove the comma before the closing bracket.")
    if "\\" in before[-1:] + after[:1]:
        return tr("Write each backslash twice.")
    return tr("Check the commas and brackets there, and that keys and text have straight double quotes.")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    keys = [key for key, _ in pairs]
    for key in keys:
        if keys.count(key) > 1:
            raise InputError(tr("The key “{key}” is given twice. Remove one.").format(key=key))
    return dict(pairs)
