"""The Python API. Only the names in `dtm_uncertainty.__all__` are public: see docs/python.md."""

__all__: list[str] = []
