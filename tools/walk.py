"""Two sessions in the real QGIS, and what must be true after each step of them."""

from __future__ import annotations

import argparse
import json
import math
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from desktop import ROOT, play, qgis_process
from osgeo import gdal
from releases import current_zip, first_zip

Step = dict[str, Any]
# What must be true, whether it is, and what was seen.
Check = tuple[str, bool, object]
DATA = Path(os.environ.get("DTM_UNCERTAINTY_DATA", ROOT.parent / "shared" / "data")).resolve()
UNSTYLED = (False, "singlebandgray", "multibandcolor")


def run(name: str, algorithm: str, inputs: dict[str, Any], **outputs: Path) -> Step:
    paths = {key: str(path) for key, path in outputs.items()}
    return {"name": name, "algorithm": algorithm, "inputs": inputs, "outputs": paths, "keep": True}


def act(name: str, action: str, **details: Any) -> Step:
    return {"name": name, "action": action, **details}


def day(folder: Path) -> Iterator[Check]:
    """An upgrade from the first release, then runs, a pause, a saved project and a reload."""
    dtm, survey, observers = (folder / name for name in ("dtm.tif", "survey.gpkg", "observers.gpkg"))
    model, archive, first = folder / "error.json", current_zip(folder), first_zip(folder / "first")
    unsure = {"INPUT": str(dtm), "ERROR_MODEL": str(model)}
    slope = {**unsure, "THRESHOLD": 15}
    surveyed = {"INPUT": str(dtm), "POINTS": str(survey)}
    earlier = [
        {**act("install-first-release", "install", zip=str(first)), "unchecked": True},
        {**run("run-first-release", "sampledata", {"SIZE": 60}), "unchecked": True},
        {**act("new-project", "clear"), "unchecked": True},
    ]
    if first is None:
        print("The history does not reach the first release, so the upgrade from it is left out.")
    steps = [
        *(earlier if first else []),
        act("install", "install", zip=str(archive)),
        run("sample", "sampledata", {}, OUTPUT=dtm, POINTS=survey, OBSERVERS=observers),
        run("assessment", "accuracyassessment", surveyed, ERROR_MODEL=model),
        run("slope", "slopeuncertainty", slope),
        # QGIS lets an idle thread expire after 30 seconds.
        act("a-minute-later", "pause", seconds=60),
        run("slope-again", "slopeuncertainty", slope),
        act("reopened", "reopen"),
        act(
            "reloaded", "reload", during=run("", "slopeuncertainty", {**unsure, "METHOD": 3, "RUNS": 10_000})
        ),
        run("viewshed", "probabilityviewshed", {**unsure, "OBSERVERS": str(observers)}),
        act("install-again", "install", zip=str(archive)),
        run("upgrade", "cokrigingupgrade", surveyed),
    ]
    found = yield from session(steps, folder, "EPSG:32633")
    busy = [found["reloaded"][key] for key in ("busy_before", "busy")]
    ended = busy == [{"dialogs": 2, "runs": 1}, {"dialogs": 0, "runs": 0}]
    yield "a reload cancels our run and closes our dialogs", ended, busy
    first_run, second_run = (found[name]["results"].get("MEAN_SD") for name in ("slope", "slope-again"))
    yield "a re-run gives the same figure", first_run is not None and first_run == second_run, second_run


def chain_of_runs(folder: Path, srtm: Path, survey: Path) -> list[Step]:
    """No σ is typed after the design: the upgraded DTM carries its error."""
    surveyed, better = {"INPUT": str(srtm), "POINTS": str(survey)}, folder / "upgraded.tif"
    observer = {"OBSERVER": "3577250,5711650 [EPSG:31467]", "OBSERVER_HEIGHT": 10}
    steps = [
        run("design", "controlnetworkdesign", {"INPUT": str(srtm), "SIGMA": 6}, OUTPUT=folder / "plan.gpkg"),
        run("assessment", "accuracyassessment", surveyed, OUTPUT=folder / "residuals.gpkg"),
        run("upgrade", "cokrigingupgrade", surveyed, OUTPUT=better),
        run("slope", "slopeuncertainty", {"INPUT": str(better)}, OUTPUT=folder / "slope_sd.tif"),
        run(
            "viewshed", "probabilityviewshed", {"INPUT": str(better), **observer}, OUTPUT=folder / "seen.tif"
        ),
    ]
    for step in steps:
        step["outputs"]["REPORT"] = str(folder / f"{step['name']}.html")
    return steps


def chain(folder: Path) -> Iterator[Check]:
    """Ebergötzen's SRTM and survey, from the design to the viewshed: in the window, then by qgis_process."""
    if not DATA.is_dir():
        print("Left out: it needs the real test data in ../shared/data, or in DTM_UNCERTAINTY_DATA.")
        return
    # Copies, as QGIS writes statistics beside a raster that it draws.
    srtm, survey = (
        Path(shutil.copy(DATA / f"ebergoetzen_{name}", folder))
        for name in ("srtm_100m.tif", "survey_300.csv")
    )
    steps = [
        act("install", "install", zip=str(current_zip(folder))),
        act("data", "add", files=[str(srtm), str(survey)]),
        *chain_of_runs(folder, srtm, survey),
        act("reopened", "reopen"),
    ]
    found = yield from session(steps, folder, "EPSG:31467")
    for name in ("slope", "viewshed"):
        yield (
            f"{name}: it uses the error that the DTM carries",
            "carries" in found[name]["log"],
            found[name]["log"],
        )
    (folder / "command-line").mkdir()
    qgis_process(folder, "plugins", "enable", "dtm_uncertainty")
    for step in chain_of_runs(folder / "command-line", srtm, survey):
        yield from named(f"qgis_process {step['name']}", command_line(step, folder, found[step["name"]]))
    if (folder / "upgraded.tif").exists():
        before, after = (rmse_against_the_map(path) for path in (srtm, folder / "upgraded.tif"))
        print(f"RMSE against the topographic DTM: {before:.2f} m before the upgrade, {after:.2f} m after")
        yield "the upgrade brings the SRTM nearer to the topographic DTM", after < before, after


def session(steps: list[Step], folder: Path, crs: str) -> Any:
    """Yields the checks, and returns what each step found, by name."""
    numbered = [{**step, "name": f"{number:02}-{step['name']}"} for number, step in enumerate(steps, 1)]
    found: list[Step] = play(numbered, folder, enabled=None)[1:]
    (whole,) = play([], folder / "checkout")
    # Its profile links to the checkout that holds it, and other tools would follow that round and round.
    shutil.rmtree(folder / "checkout")
    for step, now, before in zip(steps, found, [{"project": []}, *found]):
        if step.get("unchecked"):
            yield f"{step['name']}: it works", now.get("succeeded", bool(now["toolbox"])), now["alarms"]
            continue
        yield from named(step["name"], window(now, sorted(whole["algorithms"].values())))
        if "algorithm" in step:
            yield from named(step["name"], results(now, crs))
        elif step["action"] != "add":
            yield from named(step["name"], unchanged(now["project"], before["project"], step["action"]))
    return {step["name"]: now for step, now in zip(steps, found)}


def named(step: str, checks: Iterator[Check]) -> Iterator[Check]:
    return ((f"{step}: {claim}", holds, seen) for claim, holds, seen in checks)


def window(found: Step, titles: list[str]) -> Iterator[Check]:
    yield "no error is raised or shown", not found["alarms"], found["alarms"]
    yield "the toolbox is whole", bool(titles) and found["toolbox"] == titles, found["toolbox"]


def results(found: Step, crs: str) -> Iterator[Check]:
    yield "it runs", found["succeeded"] and "Traceback" not in found["log"], (found["messages"], found["log"])
    new = [layer for layer in found["project"] if layer["id"] in found["new"]]
    yield "its layers are styled", bool(new) and all(layer["style"] not in UNSTYLED for layer in new), new
    yield f"its layers are in {crs}", all(layer["crs"] == crs for layer in new if layer["spatial"]), new
    names = [layer["name"] for layer in found["project"]]
    yield "its layers have names of their own", all(names.count(layer["name"]) == 1 for layer in new), names
    main = str(found["results"].get("OUTPUT"))
    # Points may lie over a raster, which would hide them.
    below_marks = [
        layer
        for layer in found["project"]
        if layer["features"] is None or main in layer["id"] + layer["source"]
    ]
    top = below_marks[0]
    is_main = main in top["id"] + top["source"] and top["shown"] and top["open"]
    yield "the main result is above every other raster, with its legend open", is_main, top


def unchanged(now: list[Step], before: list[Step], action: str) -> Iterator[Check]:
    def facts(layer: Step) -> list[object]:
        # QGIS itself saves a scratch layer without its features.
        emptied = action == "reopen" and "uid=" in layer["source"]
        return [layer["name"], layer["crs"], layer["style"], emptied or layer["features"]]

    seen, expected = list(map(facts, now)), list(map(facts, before))
    yield "every layer keeps its name, CRS, style and features", seen == expected, (seen, expected)


def command_line(step: Step, profile: Path, in_window: Step) -> Iterator[Check]:
    pairs = [f"{key}={value}" for key, value in {**step["inputs"], **step["outputs"]}.items()]
    done = qgis_process(profile, "run", f"dtmuncertainty:{step['algorithm']}", "--json", "--", *pairs)
    yield "it runs", done.returncode == 0, done.stdout + done.stderr
    if done.returncode:
        return
    outputs = json.loads(done.stdout)["results"]
    numbers = {key: value for key, value in outputs.items() if isinstance(value, (int, float))}
    print(step["name"], *(f"{key}={value:.4g}" for key, value in numbers.items()))
    same = all(math.isclose(value, in_window["results"].get(key, math.nan)) for key, value in numbers.items())
    yield "its figures are the window's", bool(numbers) and same, (numbers, in_window["results"])
    dataset = gdal.OpenEx(outputs["OUTPUT"].split("|")[0])
    crs = (dataset if dataset.RasterCount else dataset.GetLayer(0)).GetSpatialRef()
    yield "its result is in EPSG:31467", bool(crs) and crs.GetAuthorityCode(None) == "31467", crs
    yield (
        "it writes its report",
        "data:image" in Path(outputs["REPORT"]).read_text("utf-8"),
        outputs["REPORT"],
    )


def rmse_against_the_map(path: Path) -> float:
    dtm = gdal.Open(str(path))
    size = {"width": dtm.RasterXSize, "height": dtm.RasterYSize}
    truth = gdal.Warp(
        "", str(DATA / "ebergoetzen_topo_25m.tif"), format="MEM", resampleAlg="average",
        outputType=gdal.GDT_Float64, **size
    )  # fmt: skip
    return float(np.sqrt(np.mean((dtm.ReadAsArray() - truth.ReadAsArray()) ** 2)))


def main() -> None:
    walks = {"day": day, "chain": chain}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("walks", nargs="*", help=f"any of {', '.join(walks)}; by default all")
    parser.add_argument(
        "--output", type=Path, default=ROOT / "dist" / "walk", help="the folder for screenshots"
    )
    options = parser.parse_args()
    if unknown := set(options.walks) - set(walks):
        parser.error(f"there is no walk called {unknown.pop()}")
    gdal.UseExceptions()
    failures = 0
    for name in options.walks or walks:
        folder = options.output.resolve() / name
        if (folder / "profiles").is_dir():
            shutil.rmtree(folder)
        folder.mkdir(parents=True, exist_ok=True)
        checks = list(walks[name](folder))
        failed = [f"FAILED {claim}\n    {str(seen)[-1500:]}" for claim, holds, seen in checks if not holds]
        print(
            *failed,
            f"{name}: {len(checks) - len(failed)} of {len(checks)} checks hold; see {folder}",
            sep="\n",
        )
        failures += len(failed)
    sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
