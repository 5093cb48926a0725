"""A fresh QGIS profile, used through qgis_process."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Profile:
    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def __call__(self, *arguments, **variables):
        """The finished process. QGIS's embedded Python takes its libraries from the first python3 on PATH."""
        environment = {
            key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "QGIS"))
        }
        environment.update(
            QGIS_CUSTOM_CONFIG_PATH=str(self.folder),
            PATH=os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.environ["PATH"]]),
            **variables,
        )
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *arguments],
            env=environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=300,
        )

    def enable(self, name="dtm_uncertainty"):
        done = self("plugins", "enable", name)
        assert done.returncode == 0, done.stderr
        return self

    def run(self, algorithm, parameters):
        """The results of one of our algorithms."""
        pairs = [f"{key}={value}" for key, value in parameters.items()]
        done = self("run", f"dtmuncertainty:{algorithm}", "--json", "--", *pairs)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout)["results"]
