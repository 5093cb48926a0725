"""Runs inside QGIS for `desktop.play`: opens each step's dialog, fills it in, presses Run, and looks.

A step has a `name`, an `algorithm` and its `inputs`; also, perhaps, paths for `outputs` and the layers to `show`.
"""

from __future__ import annotations

import faulthandler
import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QTextEdit, QTreeView
from qgis.utils import iface


def wait(done: Callable[[], object] = lambda: True) -> None:
    while True:
        loop = QEventLoop()
        QTimer.singleShot(150, loop.quit)
        loop.exec()
        if done():
            return


def load(value: Any) -> Any:
    """A file as the layer that a user would have loaded; anything else as it is."""
    if not (isinstance(value, str) and value.endswith((".tif", ".gpkg"))):
        return value
    name = Path(value).stem
    return (
        iface.addRasterLayer(value, name)
        if value.endswith(".tif")
        else iface.addVectorLayer(value, name, "ogr")
    ).id()


def perform(step: dict[str, Any]) -> dict[str, Any]:
    import processing

    project = QgsProject.instance()
    project.removeAllMapLayers()
    inputs = {key: load(value) for key, value in step["inputs"].items()}
    for key, path in step.get("outputs", {}).items():
        inputs[key] = path if path.endswith(".json") else QgsProcessingOutputLayerDefinition(path, project)
    before = set(project.mapLayers())
    dialog = processing.createAlgorithmDialog(f"dtmuncertainty:{step['algorithm']}", inputs)
    dialog.resize(960, 800)
    dialog.show()
    wait()
    dialog.grab().save(f"{step['name']}-dialog.png")
    dialog.runButton().click()
    wait(lambda: dialog.runButton().isEnabled())
    layers = [layer for key, layer in project.mapLayers().items() if key not in before]
    found = {
        "succeeded": dialog.wasExecuted(),
        "results": dialog.results(),
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "messages": [item.text() for item in dialog.messageBar().items()],
        "layers": {
            layer.name(): layer.isValid() and (layer.renderer().type() if layer.renderer() else "table")
            for layer in layers
        },
    }
    dialog.close()
    look_at(layers, step)
    return found


def look_at(layers: list[Any], step: dict[str, Any]) -> None:
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        shown = node.layer() in layers and (not step.get("show") or node.name() in step["show"])
        node.setItemVisibilityChecked(shown)
        node.setExpanded(False)
        node.setExpanded(shown)
    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
    canvas = iface.mapCanvas()
    wait()
    spatial = [layer for layer in layers if layer.isSpatial()]
    if spatial:
        canvas.setDestinationCrs(spatial[0].crs())
        extent = spatial[0].extent()
        for layer in spatial:
            extent.combineExtentWith(layer.extent())
        canvas.setExtent(extent.scaled(1.05))
    iface.messageBar().clearWidgets()
    canvas.refresh()
    wait(lambda: not canvas.isDrawing())
    iface.mainWindow().grab().save(f"{step['name']}-layers.png")


def arrange() -> None:
    window = iface.mainWindow()
    window.resize(1400, 820)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "ProcessingToolbox"))
        dock.setMinimumWidth(330)
    wait()
    tree = window.findChild(QDockWidget, "ProcessingToolbox").findChild(QTreeView)
    for row in range(tree.model().rowCount()):
        index = tree.model().index(row, 0)
        if index.data() == "DTM Uncertainty":
            tree.expandRecursively(index)
        else:
            tree.setRowHidden(row, index.parent(), True)


def main() -> None:
    faulthandler.enable()
    provider = QgsApplication.processingRegistry().providerById("dtmuncertainty")
    found: list[dict[str, Any]] = [
        {
            "ready": time.time(),
            "modules": sorted({name.split(".")[0] for name in sys.modules}),
            "algorithms": {one.name(): one.displayName() for one in provider.algorithms()}
            if provider
            else {},
        }
    ]
    try:
        steps = json.loads(Path("steps.json").read_text())
        if steps:
            arrange()
        found += [perform(step) for step in steps]
        Path("found.json").write_text(json.dumps(found, default=str))
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    # Closing properly would ask whether to save the project.
    os._exit(0)


QTimer.singleShot(0, main)
