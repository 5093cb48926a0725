"""Every algorithm from its dialog in the real QGIS. Screenshots stay in pytest's temporary folder."""

import pytest
from desktop import play
from kit.sample import EXAMPLES, LEAST, inputs_of

NAMES = [*LEAST, *EXAMPLES]


@pytest.fixture(scope="module")
def found(sample, tmp_path_factory):
    steps = [{"name": name, "algorithm": name, "inputs": inputs_of(name, sample)} for name in NAMES]
    return dict(zip(["start", *NAMES], play(steps, tmp_path_factory.mktemp("desktop"))))


def test_qgis_starts_with_the_whole_toolbox_and_without_scipy(found):
    assert sorted(found["start"]["algorithms"]) == sorted(NAMES)
    assert "scipy" not in found["start"]["modules"]


@pytest.mark.parametrize("name", NAMES)
def test_it_runs_and_its_layers_are_styled(found, name):
    step = found[name]
    assert step["succeeded"], (step["messages"], step["log"])
    assert "Traceback" not in step["log"]
    assert "not correctly generated" not in step["log"]
    assert step["layers"]
    assert [title for title in step["layers"] if title.isupper()] == []
    assert not {False, "singlebandgray", "multibandcolor"} & set(step["layers"].values()), step["layers"]
