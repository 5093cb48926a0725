"""A scheduler and two workers on this computer, started as the manual says. They cannot import QGIS or GDAL."""

import os
import socket
import subprocess
import sys
from contextlib import contextmanager

import numpy as np
import pytest
from kit.profiles import ROOT, Profile
from kit.rasters import hills, read_raster, write_raster
from kit.running import Log
from kit.sample import ERROR, inputs_of
from qgis.core import QgsProcessingException

import dtm_uncertainty as du

distributed = pytest.importorskip("distributed")
SETTING = "DTMUNCERTAINTY_SCHEDULER"
ON_CLUSTER = [
    "slopeuncertainty", "aspectuncertainty", "curvatureuncertainty", "probabilityviewshed", "simulatedtm",
    "denoisedtm", "smoothdtm", "cokrigingupgrade", "kriging", "gridpoints",
]  # fmt: skip


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def cluster_in(folder, workers=2, package=True):
    """The address, and the processes of the scheduler and its workers."""
    for name in ("qgis", "osgeo", "matplotlib"):
        (folder / f"{name}.py").write_text("raise ImportError('not on a worker')")
    if package:
        (folder / "dtm_uncertainty").symlink_to(ROOT)
    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    commands = [["scheduler", "--port", str(port)]] + [
        ["worker", address, "--nthreads", "1", "--no-nanny"]
    ] * workers
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", "dask", *command, *local],
            cwd=folder,
            env=environment,
            stderr=subprocess.DEVNULL,
        )
        for command in commands
    ]
    try:
        with distributed.Client(address, timeout=90, set_as_default=False) as client:
            if workers:
                client.wait_for_workers(workers, timeout=90)
        yield address, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with cluster_in(tmp_path_factory.mktemp("cluster")) as (address, _):
        yield address


@pytest.fixture
def long_job(tmp_path):
    return {"INPUT": write_raster(tmp_path / "hills.tif", hills((400, 500))), **ERROR, "METHOD": 3}


@pytest.mark.parametrize("name", ON_CLUSTER)
def test_results_equal_the_threaded_ones(run, sample, address, name, monkeypatch):
    threaded = read_raster(run(name, **inputs_of(name, sample))["OUTPUT"])
    monkeypatch.setenv(SETTING, address)
    np.testing.assert_array_equal(read_raster(run(name, **inputs_of(name, sample))["OUTPUT"]), threaded)
    assert "Dask cluster" in run.log.text


def test_the_api_uses_it_too(address):
    job = du.Surface(hills(), 10), du.ErrorModel(1, 50)
    with du.options(scheduler=address):
        result = du.slope_uncertainty(*job)
    assert any(address in note for note in result.notes)
    np.testing.assert_array_equal(result["OUTPUT"], du.slope_uncertainty(*job)["OUTPUT"])


def test_the_plugin_may_lie_in_a_folder_of_another_name(run, sample, address, tmp_path, monkeypatch):
    inputs = inputs_of("slopeuncertainty", sample)
    expected = run("slopeuncertainty", **inputs)["MEAN_SD"]
    profile = Profile(tmp_path / "profile")
    (profile.plugins / "dtm-main").symlink_to(ROOT)
    # QGIS finds Dask in the profile's own python folder.
    for library in os.scandir(os.path.dirname(distributed.__path__[0])):
        (profile.plugins.parent / library.name).symlink_to(library.path)
    monkeypatch.setenv(SETTING, address)
    results = profile.enable("dtm-main").run("slopeuncertainty", {**inputs, "OUTPUT": tmp_path / "sd.tif"})
    assert results["MEAN_SD"] == expected


def test_a_worker_may_be_lost_in_mid_run(run, long_job, tmp_path, monkeypatch):
    threaded = read_raster(run("slopeuncertainty", **long_job)["OUTPUT"])
    with cluster_in(tmp_path) as (address, processes):
        monkeypatch.setenv(SETTING, address)
        log, ended_at = Log(), []
        log.progressChanged.connect(
            lambda percent: percent > 20 and (ended_at.append(percent), processes[1].kill())
        )
        result = run("slopeuncertainty", log, **long_job)
    assert ended_at[0] < 50
    np.testing.assert_array_equal(read_raster(result["OUTPUT"]), threaded)


def test_a_lost_scheduler_is_an_error_and_leaves_nothing(run, long_job, tmp_path, monkeypatch):
    with cluster_in(tmp_path) as (address, processes):
        monkeypatch.setenv(SETTING, address)
        log = Log()
        log.progressChanged.connect(lambda percent: percent > 10 and processes[0].kill())
        with pytest.raises(QgsProcessingException, match="cannot be used"):
            run("slopeuncertainty", log, **long_job)
    assert not list(tmp_path.glob("output*"))


def test_a_closed_port_is_named(run, long_job, monkeypatch):
    monkeypatch.setenv(SETTING, address := f"tcp://127.0.0.1:{free_port()}")
    with pytest.raises(
        QgsProcessingException, match=f"{address} cannot be used: its scheduler cannot be reached"
    ):
        run("slopeuncertainty", **long_job)


@pytest.mark.parametrize(("workers", "reason"), [(0, "it has no workers"), (1, "its workers need version")])
def test_missing_workers_or_package(run, long_job, tmp_path, monkeypatch, workers, reason):
    with cluster_in(tmp_path, workers, package=False) as (address, _):
        monkeypatch.setenv(SETTING, address)
        with pytest.raises(QgsProcessingException, match=reason):
            run("slopeuncertainty", **long_job)


def test_missing_dask(run, long_job, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.setenv(SETTING, "tcp://127.0.0.1:1")
    with pytest.raises(QgsProcessingException, match="“distributed” is not installed"):
        run("slopeuncertainty", **long_job)
