from .example_model import Example


def examples() -> list[Example]:
    return []
