"""Each way of installing runs slope uncertainty outside the checkout."""

import configparser
import os
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from kit.profiles import ROOT, Profile
from kit.rasters import plane, write_raster

# On a steep plane the sd of slope is that of Horn's gradient, σ·√12/(8·cell), over 1 + tan².
EXPECTED = np.degrees(0.1 * np.sqrt(12) / 80 / 1.25)
PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
USE = """
import sys
sys.modules.update(qgis=None, matplotlib=None, jinja2=None, osgeo=None)
import numpy as np, dtm_uncertainty as du
print(du.__file__)
heights = 5.0 * np.indices((20, 30))[1]
print(du.slope_uncertainty(du.Surface(heights, 10), du.ErrorModel(0.1))["MEAN_SD"])
del sys.modules["osgeo"]
print(du.slope_uncertainty(sys.argv[1], du.ErrorModel(0.1), outputs={"OUTPUT": "sd.tif"})["MEAN_SD"])
"""
needs_git = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="needs a git checkout")


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.splitlines()


@pytest.fixture
def dtm(tmp_path):
    return write_raster(tmp_path / "plane.tif", plane(0.5, 0))


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    options = ["--author", "A 100% test", "--output", tmp_path_factory.mktemp("zip")]
    with zipfile.ZipFile(call(sys.executable, ROOT / "tools" / "package", *options)[-1]) as opened:
        yield opened


def check_plugin(profile, name, dtm):
    parameters = {
        "INPUT": dtm,
        "SIGMA": 0.1,
        "OUTPUT": profile.folder / "sd.tif",
        "REPORT": profile.folder / "r.html",
    }
    assert profile.enable(name).run("slopeuncertainty", parameters)["MEAN_SD"] == pytest.approx(
        EXPECTED, 1e-3
    )
    assert "data:image" in (profile.folder / "r.html").read_text("utf-8")


def check_package(source, folder, dtm):
    call(*PIP, "install", *OFFLINE, "--target", folder / "site", source)
    environment = {**os.environ, "PYTHONPATH": str(folder / "site")}
    place, *numbers = call(sys.executable, "-c", USE, dtm, cwd=folder, env=environment)
    assert place.startswith(str(folder / "site"))
    assert list(map(float, numbers)) == pytest.approx([EXPECTED] * 2, 1e-3)
    assert (folder / "sd.tif").exists()
    assert not (folder / "site" / "dtm_uncertainty" / "tests").exists()


def test_the_zip(archive, tmp_path, dtm):
    profile = Profile(tmp_path / "profile")
    archive.extractall(profile.plugins)
    check_plugin(profile, "dtm_uncertainty", dtm)


def test_the_zip_is_fit_for_the_plugin_repository(archive, tmp_path):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"dtm_uncertainty"}
    assert [name for name in names if "/tests/" in name or "/." in name or name.endswith(".pyc")] == []
    assert {"dtm_uncertainty/LICENSE", "dtm_uncertainty/i18n/sl.qm"} <= set(names)
    assert os.path.getsize(archive.filename) < 25e6
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("dtm_uncertainty/metadata.txt").decode())
    assert (
        dict(metadata["general"]).items() >= {"author": "A 100% test", "qgisminimumversion": "3.22"}.items()
    )
    archive.extractall(tmp_path)
    call(sys.executable, "-m", "bandit", "--quiet", "--ignore-nosec", "--recursive", tmp_path)


@needs_git
def test_a_clone_under_any_name(tmp_path, dtm):
    profile = Profile(tmp_path / "profile")
    call("git", "clone", ROOT, profile.plugins / "dtm-uncertainty-main")
    check_plugin(profile, "dtm-uncertainty-main", dtm)


def test_the_wheel(tmp_path, dtm):
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, ROOT)
    check_package(next(tmp_path.glob("dtm_uncertainty-*.whl")), tmp_path, dtm)


@needs_git
def test_the_git_url(tmp_path, dtm):
    check_package(f"git+{ROOT.as_uri()}", tmp_path, dtm)
