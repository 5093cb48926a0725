"""Makes the pictures of the README and the tutorial, by following the tutorial in the real QGIS."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from desktop import ROOT, play
from PIL import Image

IMAGES = ROOT / "docs" / "images"


def steps(folder: Path) -> list[dict[str, Any]]:
    files = {name: str(folder / name) for name in ("Sample DTM.tif", "Survey points.gpkg", "Observers.gpkg")}
    dtm, survey, observers = files.values()
    model = str(folder / "error.json")
    return [
        _step(
            "sampledata",
            {},
            ["Sample DTM", "Survey points", "Observers"],
            OUTPUT=dtm,
            POINTS=survey,
            OBSERVERS=observers,
        ),
        _step("accuracyassessment", {"INPUT": dtm, "POINTS": survey}, ERROR_MODEL=model),
        _step(
            "slopeuncertainty",
            {"INPUT": dtm, "ERROR_MODEL": model, "THRESHOLD": 15},
            ["Probability of slope above 15°"],
        ),
        _step("probabilityviewshed", {"INPUT": dtm, "ERROR_MODEL": model, "OBSERVERS": observers}),
        _step("cokrigingupgrade", {"INPUT": dtm, "POINTS": survey}, ["Sd of the upgraded DTM (m)"]),
    ]


def _step(
    algorithm: str, inputs: dict[str, Any], show: list[str] | None = None, **outputs: str
) -> dict[str, Any]:
    return {"name": algorithm, "algorithm": algorithm, "inputs": inputs, "outputs": outputs, "show": show}


def _save(image: Image.Image, name: str) -> None:
    image.convert("RGB").quantize(256, dither=Image.Dither.NONE).save(IMAGES / name, optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="tutorial-") as temporary:
        folder = Path(temporary)
        for step, found in zip(steps(folder), play(steps(folder), folder)[1:]):
            name = step["name"]
            print(name, {key: value for key, value in found["results"].items() if not isinstance(value, str)})
            _save(Image.open(folder / f"{name}-layers.png"), f"tutorial-{name}.png")


if __name__ == "__main__":
    main()
