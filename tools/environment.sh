# Sourced by the other tools: finds QGIS's Python, and installs what is missing on Debian or Ubuntu.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/dtm-uncertainty
# QGIS uses the system's Python, which may not be the first on PATH.
SYSTEM_PYTHON=${QGIS_PYTHON:-/usr/bin/python3}
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-scipy python3-matplotlib python3-jinja2 gdal-bin
    libopenblas0-pthread)

need_packages() {
    local missing=() package admin=()
    command -v dpkg-query >/dev/null || return 0
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || admin=(sudo)
    "${admin[@]}" apt-get update -qq >&2
    "${admin[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_qgis() {
    need_packages "${QGIS_PACKAGES[@]}"
    # Debian 12's qgis_process wrapper passes an option that its program rejects.
    QGIS_PROCESS=$(command -v qgis_process.bin || command -v qgis_process) || {
        echo "QGIS was not found. Install QGIS 3.22 or later, with qgis_process on PATH." >&2
        exit 1
    }
    export QGIS_PROCESS
}

# A virtual environment over QGIS's own libraries. It lies outside the checkout, which QGIS may be loading.
need_developer_tools() {
    need_qgis
    need_packages python3-venv git xvfb xauth fonts-dejavu-core
    VENV=$CACHE/venv
    local wanted=$ROOT/tools/requirements.txt
    if ! cmp -s "$wanted" "$VENV/requirements.txt"; then
        "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
        "$SYSTEM_PYTHON" -c 'import numpy; print(f"numpy=={numpy.__version__}")' >"$VENV/constraints.txt"
        "$VENV/bin/pip" install --quiet -r "$wanted" -c "$VENV/constraints.txt" >&2
        cp "$wanted" "$VENV/requirements.txt"
    fi
    export PATH=$VENV/bin:$PATH
}

# Make the checkout importable as dtm_uncertainty from the folder given, whatever its own name.
link_package() {
    mkdir -p "$1"
    ln -sfn "$ROOT" "$1/dtm_uncertainty"
}
