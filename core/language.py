"""Translation without Qt: the provider plugs its translator in here."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a string for the user.

    The catalogue is collected from the source, so the argument must be a literal, and the call must
    run when the text is needed, not on import. Fill in values afterwards, by name.

    >>> tr("{count} points were skipped.").format(count=3)
    '3 points were skipped.'
    """
    return _translate(text)


def use_translator(translate: Callable[[str], str]) -> None:
    """Send every later `tr` through `translate`."""
    global _translate
    _translate = translate
