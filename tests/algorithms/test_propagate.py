import json
import os
import threading
from pathlib import Path

import numpy as np
import pytest
from kit.models import save_chain
from kit.rasters import hills, read_raster, write_raster
from kit.running import Log
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingProvider,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from scipy import stats

from dtm_uncertainty.algorithms.frame import compat

HEIGHTS = hills((30, 40), 30, 20)
ERROR = {"SIGMA": 1.5, "CORRELATION_LENGTH": 60}
VOLUME = {
    "ALGORITHM": "native:rastersurfacevolume",
    "PARAMETERS": '{"LEVEL": 390, "METHOD": 2}',
    "RESULT": "VOLUME",
}
STEEP = ("native:reclassifybytable", "INPUT_RASTER", {"TABLE": [-1, 10, 0, 10, 90, 1]})


@pytest.fixture
def dtm(tmp_path):
    return write_raster(tmp_path / "dtm.tif", HEIGHTS)


@pytest.fixture
def propagate(run, dtm):
    return lambda **parameters: run("propagate", **{"INPUT": dtm, **ERROR, "RUNS": 6, **parameters})


@pytest.fixture
def terrains(run, dtm):
    return read_raster(run("simulatedtm", INPUT=dtm, **ERROR, RUNS=6)["OUTPUT"])


def temporary_files():
    return {
        os.path.join(folder, name)
        for folder, _, names in os.walk(QgsProcessingUtils.tempFolder())
        for name in names
    }


class Probe(QgsProcessingAlgorithm):
    """Gives the height of the first cell, and notes the thread it ran on and the files there were."""

    calls = []  # noqa: RUF012

    def __init__(self, name):
        super().__init__()
        self._name = name

    def name(self):
        return self._name

    displayName = name

    def createInstance(self):
        return Probe(self._name)

    def flags(self):
        return super().flags() | compat.NO_THREADING if self._name == "main" else super().flags()

    def initAlgorithm(self, configuration=None):
        self.addParameter(QgsProcessingParameterRasterLayer("DEM", "DEM"))
        self.addOutput(QgsProcessingOutputNumber("HEIGHT", "Height"))

    def processAlgorithm(self, parameters, context, feedback):
        self.calls.append((threading.current_thread() is threading.main_thread(), len(temporary_files())))
        if self._name == "fragile" and len(self.calls) == 4:
            raise QgsProcessingException("It broke.")
        height = float(read_raster(parameters["DEM"])[0, 0])
        if self._name == "meddling" and len(self.calls) % 3 == 0:
            write_raster(Path(parameters["DEM"]), np.zeros((3, 3)))
        elif self._name == "meddling" and len(self.calls) % 4 == 0:
            os.remove(parameters["DEM"])
        return {"HEIGHT": height}


class Probes(QgsProcessingProvider):
    def id(self):
        return "probe"

    name = id

    def loadAlgorithms(self):
        for name in ("main", "any", "fragile", "meddling"):
            self.addAlgorithm(Probe(name))


@pytest.fixture
def probes(plugin):
    provider = Probes()
    QgsApplication.processingRegistry().addProvider(provider)
    Probe.calls.clear()
    yield Probe.calls
    QgsApplication.processingRegistry().removeProvider(provider)


def test_slope_agrees_with_the_exact_method(run, propagate, dtm):
    wanted = {"THRESHOLD": 10, "MEAN": True, "PROBABILITY": True}
    found = propagate(ALGORITHM="native:slope", RUNS=200, **wanted)
    exact = run("slopeuncertainty", INPUT=dtm, **ERROR, **wanted)
    sd, probability = (read_raster(exact[name])[1:-1, 1:-1] for name in ("OUTPUT", "PROBABILITY"))
    errors = {
        "OUTPUT": sd / np.sqrt(398),
        "MEAN": sd / np.sqrt(200),
        "PROBABILITY": np.sqrt(probability * (1 - probability) / 200),
    }
    for name, error in errors.items():
        difference = (read_raster(found[name]) - read_raster(exact[name]))[1:-1, 1:-1]
        assert np.sqrt(np.mean(difference**2) / np.mean(error**2)) < 1.2


def test_a_volume_has_the_closed_form_sd(propagate):
    rows, columns = np.indices(HEIGHTS.shape).reshape(2, -1)
    sd = 100 * 1.5 * np.sqrt(np.exp(-np.hypot(rows[:, None] - rows, columns[:, None] - columns) / 6).sum())
    volume = 100 * (HEIGHTS - 390).sum()
    results = propagate(**VOLUME, RUNS=400, THRESHOLD=volume + sd)
    assert results["RESULT_SD"] == pytest.approx(sd, rel=3 / np.sqrt(798))
    assert results["RESULT_MEAN"] == pytest.approx(volume, abs=3 * sd / 20)
    assert [results["RESULT_LOWER"], results["RESULT_UPPER"]] == pytest.approx(
        stats.norm.interval(0.9, volume, sd), abs=0.3 * sd
    )
    assert results["RESULT_PROBABILITY"] == pytest.approx(0.159, abs=0.055)
    assert "OUTPUT" not in results


def test_a_saved_model_gives_a_raster_and_leaves_no_files(run, propagate, dtm, tmp_path):
    model = save_chain(tmp_path / "steep.model3", [("native:slope", "INPUT", {}), STEEP], "Steep")
    before = temporary_files()
    steep = propagate(ALGORITHM=model, MEAN=True)
    assert temporary_files() == before
    direct = propagate(ALGORITHM="native:slope", THRESHOLD=10, PROBABILITY=True)
    assert read_raster(steep["MEAN"]) == pytest.approx(read_raster(direct["PROBABILITY"]))
    assert 0.1 < steep["RESULT_MEAN"] < 0.9


def test_a_saved_model_gives_the_number_of_a_step(propagate, terrains, tmp_path):
    model = save_chain(
        tmp_path / "volume.model3", [("native:rastersurfacevolume", "INPUT", {"LEVEL": 390, "METHOD": 2})]
    )
    for name in ("step1:VOLUME", "volume"):
        found = propagate(ALGORITHM=model, RESULT=name)["RESULT_SD"]
        assert found == pytest.approx(100 * terrains.sum(axis=(1, 2)).std(ddof=1), rel=1e-4)


def test_a_list_without_a_default_takes_its_first_option_and_says_so(run, propagate, terrains):
    found = propagate(**{**VOLUME, "PARAMETERS": '{"LEVEL": 400}'})["RESULT_MEAN"]
    assert found == pytest.approx(100 * np.maximum(terrains - 400, 0).sum() / 6, rel=1e-5)
    assert "gives no METHOD" in run.log.text


def test_a_band_that_is_left_out_is_the_first(propagate, terrains, tmp_path):
    design = write_raster(tmp_path / "design.tif", np.full(HEIGHTS.shape, 402.0))
    inputs = json.dumps({"INPUT_A": design, "BAND_B": 1, "FORMULA": "B-A"})
    results = propagate(ALGORITHM="gdal:rastercalculator", PARAMETERS=inputs, DTM_PARAMETER="INPUT_B", RUNS=2)
    assert results["RESULT_MEAN"] == pytest.approx(terrains[:2].mean() - 402, abs=1e-4)


@pytest.mark.parametrize("reference", ['"dtm@1"', "dtm@1"])
def test_a_formula_gets_the_terrain_although_the_dtm_is_in_the_project(
    propagate, terrains, dtm, tmp_path, reference
):
    other = write_raster(tmp_path / "old dtm.tif", np.full(HEIGHTS.shape, 402.0))
    QgsProject.instance().addMapLayers([QgsRasterLayer(dtm, "dtm"), QgsRasterLayer(other, "old dtm")])
    inputs = json.dumps({"EXPRESSION": f'{reference} - "old dtm@1"', "LAYERS": [dtm, other]})
    try:
        results = propagate(ALGORITHM="qgis:rastercalculator", PARAMETERS=inputs, MEAN=True)
    finally:
        QgsProject.instance().removeAllMapLayers()
    assert read_raster(results["MEAN"]) == pytest.approx(terrains.mean(axis=0) - 402, abs=1e-4)


def test_the_flood_recipe(propagate, terrains):
    table = '{"TABLE": ["", 401, 1, 401, "", 0]}'
    results = propagate(ALGORITHM="native:reclassifybytable", PARAMETERS=table, MEAN=True)
    assert read_raster(results["MEAN"]) == pytest.approx(np.mean(terrains <= 401, axis=0))
    assert results["RESULT_MEAN"] == pytest.approx(np.mean(terrains <= 401))


def test_copy_as_json_is_taken_and_its_paths_are_not_written(propagate, dtm, tmp_path):
    precious = tmp_path / "precious.tif"
    precious.write_text("keep")
    inputs = {
        "INPUT": dtm,
        "OUTPUT": str(precious),
        "Z_FACTOR": {"type": "data_defined", "expression": "1+1"},
    }
    copied = json.dumps(
        {"area_units": "m2", "distance_units": "meters", "ellipsoid": "EPSG:7030", "inputs": inputs}
    )
    (tmp_path / "call.json").write_text(copied)
    expected = propagate(ALGORITHM="native:slope", PARAMETERS='{"z_factor": 2}')["RESULT_MEAN"]
    for text in (copied, tmp_path / "call.json"):
        assert propagate(ALGORITHM="native:slope", PARAMETERS=text)["RESULT_MEAN"] == expected
    assert expected > 1.5 * propagate(ALGORITHM="native:slope")["RESULT_MEAN"]
    assert precious.read_text() == "keep"


def test_the_dtm_is_found_in_a_list_of_layers_and_other_inputs_are_protected(
    propagate, terrains, dtm, tmp_path
):
    design = write_raster(tmp_path / "design.tif", np.full(HEIGHTS.shape, 402.0))
    inputs = json.dumps({"INPUT": [design, dtm], "STATISTIC": 7, "REFERENCE_LAYER": design})
    results = propagate(ALGORITHM="native:cellstatistics", PARAMETERS=inputs, MEAN=True)
    assert read_raster(results["MEAN"]) == pytest.approx(np.maximum(terrains, 402).mean(axis=0))
    with pytest.raises(QgsProcessingException, match="also an input"):
        propagate(ALGORITHM="native:cellstatistics", PARAMETERS=inputs, MEAN=design)


def test_a_gdal_algorithm_with_another_grid_and_band(run, propagate, terrains, tmp_path):
    bands = write_raster(tmp_path / "two.tif", [0 * HEIGHTS, HEIGHTS])
    results = propagate(
        INPUT=bands, BAND=2, ALGORITHM="gdal:translate", PARAMETERS='{"EXTRA": "-srcwin 0 0 7 5"}', RUNS=3
    )
    assert read_raster(results["OUTPUT"]) == pytest.approx(terrains[:3, :5, :7].std(axis=0, ddof=1), rel=1e-4)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"ALGORITHM": "native:slop"}, "Similar ids: native:slope"),
        ({"ALGORITHM": "missing.model3"}, "cannot be read"),
        ({"ALGORITHM": "native:buffer"}, "neither a raster nor a number"),
        ({"ALGORITHM": "native:createconstantrasterlayer"}, "takes no raster"),
        ({**VOLUME, "RESULT": ""}, r"set RESULT to one of: .*VOLUME \(Volume\)"),
        ({**VOLUME, "DTM_PARAMETER": "LEVEL"}, "set DTM_PARAMETER to one of: INPUT"),
        ({**VOLUME, "PARAMETERS": "{'LEVEL': 1}"}, "must be a JSON object"),
        ({**VOLUME, "PARAMETERS": '{"LEVL": 1}'}, "no parameter “LEVL”. It has: .*LEVEL"),
        ({**VOLUME, "PARAMETERS": '{"METHOD": 9}'}, "cannot run with these .*PARAMETERS.*METHOD"),
        ({"ALGORITHM": "gdal:translate", "PARAMETERS": '{"EXTRA": "-b 4"}'}, "did not write OUTPUT"),
        ({"ALGORITHM": "native:slope", "PROBABILITY": True}, r"THRESHOLD\) is needed"),
    ],
)
def test_a_call_that_cannot_work_is_refused_before_the_runs(run, propagate, parameters, message):
    with pytest.raises(QgsProcessingException, match=f"(?s){message}"):
        propagate(**parameters)
    assert not any(run.log.steps)


def test_the_disk_does_not_fill_with_runs(propagate, probes):
    before = len(temporary_files())
    propagate(ALGORITHM="probe:any", RUNS=41)
    assert len(probes) == 42
    assert max(files for _, files in probes) <= before + 6
    assert len(temporary_files()) == before


@pytest.mark.parametrize("name", ["any", "meddling"])
def test_files_that_are_used_again_hold_the_new_terrain(run, dtm, propagate, probes, name):
    corners = read_raster(run("simulatedtm", INPUT=dtm, **ERROR, RUNS=20)["OUTPUT"])[:, 0, 0].astype(float)
    found = propagate(ALGORITHM=f"probe:{name}", RUNS=20)
    assert (found["RESULT_MEAN"], found["RESULT_SD"]) == pytest.approx((corners.mean(), corners.std(ddof=1)))


def test_failure_and_cancelling_leave_nothing(propagate, probes, tmp_path):
    before = temporary_files()
    with pytest.raises(QgsProcessingException, match="failed on a simulated terrain: It broke"):
        propagate(ALGORITHM="probe:fragile", REPORT=True)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        propagate(ALGORITHM="native:slope", RUNS=100, feedback=Log(cancel_at=5))
    assert temporary_files() == before
    assert [path.name for path in tmp_path.iterdir()] == ["dtm.tif"]


@pytest.mark.parametrize(("name", "on_main"), [("main", True), ("any", False)])
def test_a_background_task_keeps_to_the_main_thread_only_if_it_must(probes, dtm, terrains, name, on_main):
    algorithm = QgsApplication.processingRegistry().algorithmById("dtmuncertainty:propagate")
    parameters = {"INPUT": dtm, **ERROR, "RUNS": 6, "ALGORITHM": f"probe:{name}"}
    context, log, loop, results = QgsProcessingContext(), Log(), QEventLoop(), {}
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda _, found: (results.update(found), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert results["RESULT_MEAN"] == pytest.approx(terrains[:, 0, 0].mean())
    assert {main for main, _ in probes} == {on_main}


@pytest.mark.parametrize(
    ("parameters", "finding"),
    [
        ({**VOLUME, "THRESHOLD": 1e6}, "“Volume” is"),
        ({"ALGORITHM": "native:slope", "THRESHOLD": 5}, "in the average cell"),
        ({**VOLUME, "SIGMA": 0}, "the same in every run"),
    ],
)
def test_the_report_leads_with_the_finding(propagate, parameters, finding):
    page = Path(propagate(**parameters, REPORT=True)["REPORT"]).read_text(encoding="utf-8")
    assert page.index(finding) < page.index("<img")


def test_layers_are_named_after_the_result_and_a_number_loads_none(run, dtm):
    layers = run.loaded("propagate", INPUT=dtm, **ERROR, RUNS=2, ALGORITHM="native:slope", MEAN=True)
    assert [layers[name].name() for name in ("OUTPUT", "MEAN")] == [
        "Slope: standard deviation",
        "Slope: mean",
    ]
    assert run.loaded("propagate", INPUT=dtm, **ERROR, RUNS=2, **VOLUME) == {}
