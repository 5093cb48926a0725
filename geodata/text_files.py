"""Text files as people save them, and the JSON documents among them."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ..core.exceptions import InputError
from ..core.language import tr
from .staging import unwritable

Content = TypeVar("Content")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LARGEST_DOCUMENT = 2**20


def read_bytes(path: str, most: int = -1) -> bytes:
    """The first `most` bytes of a file; by default, all."""
    try:
        with open(path, "rb") as file:
            return file.read(most)
    except OSError as error:
        raise InputError(
            tr("The file “{path}” cannot be read: {reason}.").format(path=path, reason=error.strerror)
        ) from error


def decode(raw: bytes) -> str:
    """Text in a Unicode encoding, with or without its mark, or else in a Windows code page."""
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding, "replace")
    head = raw[:4096]
    if head.count(0) > len(head) // 4:
        return raw.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be", "replace")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("cp1250", "replace")


def read_document(path: str, parse: Callable[[str], Content]) -> Content:
    """Read an error model or variogram file with `parse`, naming the file in any refusal."""
    text = decode(read_bytes(path, _LARGEST_DOCUMENT))
    try:
        return parse(text)
    except InputError as error:
        raise InputError(
            tr("The file “{name}” cannot be used. {reason}").format(name=os.path.basename(path), reason=error)
        ) from error


def write_text(path: str, text: str) -> None:
    """Write UTF-8."""
    try:
        Path(path).write_text(text, encoding="utf-8")
    except OSError as error:
        raise unwritable(os.path.basename(path), error.strerror or str(error)) from error
