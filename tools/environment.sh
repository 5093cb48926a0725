# Sourced by the other tools: finds QGIS's Python, and installs what is missing on Debian or Ubuntu.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/dtm-uncertainty
# QGIS uses the system's Python, which may not be the first on PATH.
SYSTEM_PYTHON=${QGIS_PYTHON:-/usr/bin/python3}
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
# Each of the many Pythons that the tests start would otherwise compile the plugin anew, or litter the checkout.
unset PYTHONDONTWRITEBYTECODE
export PYTHONPYCACHEPREFIX=$CACHE/bytecode
QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-scipy python3-matplotlib python3-jinja2 gdal-bin
    libopenblas0-pthread)
# Only the tests import these. They come from where QGIS does: PyPI's bring another GDAL or need another numpy.
TEST_LIBRARIES=(pandas geopandas rasterio xarray rioxarray lxml)
# The tests only read these packages' files: Qt 6's type stubs, and ISO's schemas. Each goes in a folder of its own,
# off Python's path, where PyQt6 would compete with QGIS's own Qt.
READ_ONLY=(qt6:PyQt6==6.8.1 pycsw:pycsw==2.6.1)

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
    "${admin[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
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
    need_packages python3-venv git xvfb xauth fonts-dejavu-core "${TEST_LIBRARIES[@]/#/python3-}"
    VENV=$CACHE/venv
    [[ -d $VENV ]] || "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
    need_requirements "$VENV"
    # Debian's pyproj, which geopandas uses, looks for its data beside the Python that runs it.
    [[ -e $VENV/share/proj ]] || { mkdir -p "$VENV/share" && ln -sfn /usr/share/proj "$VENV/share/proj"; }
    export PATH=$VENV/bin:$PATH
}

# conda-forge's QGIS, with the same tools, in place of the system's.
need_newer_qgis() {
    local version=3.44 prefix wanted stamp verb
    prefix=$CACHE/qgis-$version
    wanted=("qgis=$version" scipy matplotlib-base jinja2 pip "${TEST_LIBRARIES[@]}")
    stamp=$prefix/made-$(cksum <<<"${wanted[*]}" | cut -d' ' -f1)
    command -v micromamba >/dev/null || {
        echo "micromamba was not found. Install it from conda-forge, and put it on PATH." >&2
        exit 1
    }
    need_packages git xvfb xauth fonts-dejavu-core
    if [[ ! -e $stamp ]]; then
        [[ -d $prefix/conda-meta ]] && verb=install || verb=create
        micromamba "$verb" --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "${wanted[@]}" >&2
        touch "$stamp"
    fi
    # conda's activation scripts read variables that are not set.
    set +u
    eval "$(micromamba shell activate --shell bash --prefix "$prefix")"
    set -u
    need_requirements "$prefix"
    export QGIS_PROCESS=$prefix/bin/qgis_process
}

# Install tools/requirements.txt in the environment given, keeping the numpy that its GDAL was built for.
# Each list is installed once, so checkouts with different lists can share the environment.
need_requirements() {
    local wanted=$ROOT/tools/requirements.txt stamp entry
    stamp=$1/installed-$(cat "$wanted" - <<<"${READ_ONLY[*]}" | cksum | cut -d' ' -f1)
    [[ ! -e $stamp ]] || return 0
    "$1/bin/python" -c 'import numpy; print(f"numpy=={numpy.__version__}")' >"$1/constraints.txt"
    "$1/bin/python" -m pip install --quiet --quiet -r "$wanted" -c "$1/constraints.txt" >&2
    for entry in "${READ_ONLY[@]}"; do
        "$1/bin/python" -m pip install --quiet --quiet --no-deps --upgrade --target "$1/${entry%%:*}" "${entry#*:}" >&2
    done
    touch "$stamp"
}

# Run pytest: with no arguments, every test on three processes, since on two cores one is often waiting for a QGIS
# window or a cluster. A file stays on one, to build its fixtures once, and conftest.py puts the long files first.
run_pytest() {
    if (($# == 0)); then
        export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
        set -- --numprocesses 3 --dist loadfile --no-loadscope-reorder
    fi
    cd "$ROOT"
    exec pytest "$@"
}

# Make the checkout importable as dtm_uncertainty from the folder given, whatever its own name.
link_package() {
    mkdir -p "$1"
    ln -sfn "$ROOT" "$1/dtm_uncertainty"
}
