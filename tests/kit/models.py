"""Saved models to test with."""

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterRasterLayer,
)


def save_chain(path, steps, output=""):
    """A model that passes its raster `dem` through steps of (id, raster parameter, other inputs).

    The steps are called step1, step2 and so on. With an `output`, the last one's OUTPUT gets that name.
    """
    model = QgsProcessingModelAlgorithm("chain", "tests")
    model.addModelParameter(
        QgsProcessingParameterRasterLayer("dem", "DEM"), QgsProcessingModelParameter("dem")
    )
    source = QgsProcessingModelChildParameterSource.fromModelParameter("dem")
    for number, (algorithm, parameter, inputs) in enumerate(steps, 1):
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(f"step{number}")
        child.addParameterSources(parameter, [source])
        for name, value in inputs.items():
            child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
        if output and number == len(steps):
            result = QgsProcessingModelOutput(output, output)
            result.setChildId(child.childId())
            result.setChildOutputName("OUTPUT")
            child.setModelOutputs({output: result})
        model.addChildAlgorithm(child)
        source = QgsProcessingModelChildParameterSource.fromChildOutput(child.childId(), "OUTPUT")
    model.updateDestinationParameters()
    assert model.toFile(str(path))
    return str(path)
