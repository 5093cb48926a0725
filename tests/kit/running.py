"""Running the algorithms through Processing."""

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

EXTENSIONS = {"rasterDestination": "tif", "sink": "gpkg"}


class Log(QgsProcessingFeedback):
    """Keeps what a run says. With `cancel_at` (per cent), it cancels when progress gets there."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.notes, self.warnings, self.steps = [], [], []
        self.progressChanged.connect(self.steps.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.notes + self.warnings)


class Runner:
    """Calls `processing.run`. An output given as True goes to a new file; `log` is the last run's."""

    def __init__(self, folder):
        self.folder = folder
        self.count = 0
        self.log = Log()

    def __call__(self, name, feedback=None, **parameters):
        import processing

        self.log = feedback or Log()
        return processing.run(f"dtmuncertainty:{name}", self._complete(name, parameters), feedback=self.log)

    def loaded(self, name, **parameters):
        """Run as the dialog does, and return the named and styled layers by output."""
        import processing
        from qgis.core import QgsProcessingOutputLayerDefinition, QgsProcessingUtils

        context, self.log = QgsProcessingContext(), Log()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"dtmuncertainty:{name}")
        parameters = self._complete(name, parameters)
        for definition in algorithm.destinationParameterDefinitions():
            key = definition.name()
            if key in parameters and definition.type() in EXTENSIONS:
                parameters[key] = QgsProcessingOutputLayerDefinition(parameters[key], QgsProject.instance())
        results = processing.run(algorithm, parameters, lambda *_: None, self.log, context)
        layers = {}
        for key, value in results.items():
            if isinstance(value, str) and context.willLoadLayerOnCompletion(value):
                details = context.layerToLoadOnCompletionDetails(value)
                layer = QgsProcessingUtils.mapLayerFromString(value, context)
                layer.setName(details.name)
                if details.postProcessor():
                    details.postProcessor().postProcessLayer(layer, context, self.log)
                layers[key] = context.temporaryLayerStore().takeMapLayer(layer)
        return layers

    def _complete(self, name, parameters):
        self.count += 1
        algorithm = QgsApplication.processingRegistry().algorithmById(f"dtmuncertainty:{name}")
        parameters = {"OUTPUT": True, **parameters}
        for definition in algorithm.destinationParameterDefinitions():
            key = definition.name()
            if parameters.get(key) is True:
                extension = EXTENSIONS.get(definition.type()) or definition.defaultFileExtension()
                parameters[key] = self.folder / f"{key.lower()}{self.count}.{extension}"
        return {key: _plain(value) for key, value in parameters.items()}


def _plain(value):
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value
