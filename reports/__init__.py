"""Results as self-contained HTML. Private: see docs/python.md."""

__all__: list[str] = []
