"""The plugin's name, version, icon and language."""

from __future__ import annotations

import configparser
from pathlib import Path

from qgis.core import QgsApplication

NAME = "DTM Uncertainty"
ROOT = Path(__file__).resolve().parents[2]
ICON = str(ROOT / "resources" / "icon.svg")


def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def language() -> str:
    """The code of the language that the plugin speaks now."""
    code = QgsApplication.locale()[:2].lower()
    return code if (ROOT / "i18n" / f"{code}.qm").is_file() else "en"
