"""Starts the real QGIS on a virtual screen, in a fresh profile, and has `desktop_user.py` work its dialogs."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
_SETTINGS = """
[PythonPlugins]
processing=true
dtm_uncertainty={enabled}
[locale]
overrideFlag=true
userLocale={language}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
"""


def environment_for(profile: Path) -> dict[str, str]:
    """QGIS's embedded Python takes its libraries from the first python3 on PATH."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "QGIS"))}
    path = os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.environ["PATH"]])
    return {**kept, "QGIS_CUSTOM_CONFIG_PATH": str(profile), "PATH": path}


def play(
    steps: Sequence[Mapping[str, Any]], folder: Path, language: str = "en_US", enabled: bool = True
) -> list[dict[str, Any]]:
    """What each step found; the first entry is of the start itself. Screenshots go to `folder`."""
    home = folder / "profiles" / "default"
    plugin = home / "python" / "plugins" / "dtm_uncertainty"
    if not plugin.exists():
        plugin.parent.mkdir(parents=True)
        plugin.symlink_to(ROOT)
    (home / "QGIS").mkdir(exist_ok=True)
    (home / "QGIS" / "QGIS3.ini").write_text(
        _SETTINGS.format(enabled=str(enabled).lower(), language=language)
    )
    (folder / "steps.json").write_text(json.dumps(steps))
    (folder / "found.json").unlink(missing_ok=True)
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1500x1000x24"]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(folder)]
    done = subprocess.run(
        [*screen, "timeout", "900", *qgis, "--code", str(ROOT / "tools" / "desktop_user.py")],
        env={**environment_for(folder), "QT_QPA_PLATFORM": "xcb"},
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
    )
    if not (folder / "found.json").exists():
        raise RuntimeError(f"QGIS ended with {done.returncode}:\n{done.stderr[-4000:]}")
    return list(json.loads((folder / "found.json").read_text()))
