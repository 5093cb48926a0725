"""The mathematics, on arrays, with numpy and scipy only. Private: see docs/python.md."""

__all__: list[str] = []
