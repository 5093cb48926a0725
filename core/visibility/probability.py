"""The probability of being seen: the share of possible terrains on which a cell is visible."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace

import numpy as np

from ..numerics.arrays import Array
from ..numerics.montecarlo import Batch, probability_precision, run_batches
from ..runtime.parallel import Spread, ordered_map, thread_count
from ..runtime.progress import Progress
from ..simulation.realisations import threads_for
from ..simulation.terrains import Terrains
from .heights import BINS, Bins
from .rays import Allowance
from .scene import Scene, Tally

# The heights that all threads together may hold when each has a batch of its own.
_MOST_HEIGHTS = 2**27
# The blocks of the sweeps are kept if they cover no more cells than this, and so many bytes of their paths.
_MOST_KEPT_CELLS, _MOST_KEPT_PATHS = 30_000_000, 200_000_000


@dataclass(frozen=True)
class Effort:
    """`runs` is a cap if there is a `tolerance`: the largest standard error that any probability may have."""

    runs: int = 500
    seed: int = 1
    tolerance: float | None = None
    #: The probability of being seen that the heights to be seen give; None if they are not wanted.
    heights_at: float | None = None


@dataclass(frozen=True)
class Simulation:
    """The totals of each scene, the area seen in each run, and the largest standard error on the way."""

    seen: list[Array]
    sightings: list[Array]
    areas: Array
    precision: list[tuple[int, float]]
    #: The heights to be seen in each scene; none if they are not wanted.
    heights: Sequence[Array] = ()

    @property
    def runs(self) -> int:
        return len(self.areas)


def on_threads(progress: Progress) -> Spread:
    """A `map` on all threads that can be cancelled, but does not move the progress bar."""
    return lambda task, items: ordered_map(task, iter(items), progress)


def without_error(scenes: Sequence[Scene], effort: Effort, progress: Progress) -> Simulation:
    """One run is enough when σ is 0 everywhere."""
    wanted = effort.heights_at is not None
    tallies = [scene.as_given(on_threads(progress), corrected=True, heights=wanted) for scene in scenes]
    return Simulation(
        [tally.seen for tally in tallies],
        [tally.seen if tally.sightings is None else tally.sightings for tally in tallies],
        np.sum([tally.areas for tally in tallies], axis=0),
        [(1, 0.0)],
        [np.maximum(one.heights, 0).reshape(one.seen.shape) for one in tallies if one.heights is not None],
    )


def simulate(scenes: Sequence[Scene], errors: Terrains, effort: Effort, progress: Progress) -> Simulation:
    """Count what is seen, run after run. All observers share each surface."""
    seen = [np.zeros(scene.window.shape, np.int32) for scene in scenes]
    sightings = [np.zeros(own.shape, np.int64) if scene.counted else own for scene, own in zip(scenes, seen)]
    areas: list[float] = []
    precision = []
    largest = max(scene.window.cells for scene in scenes)
    with threads_for(largest):
        task = _task(scenes, errors, effort, progress)
    counts = [np.zeros((len(own.middle), BINS), np.min_scalar_type(effort.runs)) for own in task.bins]
    with threads_for(largest), closing(_batches(task, effort, progress)) as batches:
        for tallies in batches:
            for tally, own_counts in zip(tallies, counts):
                own_counts += tally.heights
            for tally, own_seen, own_sightings in zip(tallies, seen, sightings):
                own_seen += tally.seen
                if tally.sightings is not None:
                    own_sightings += tally.sightings
            areas += np.sum([tally.areas for tally in tallies], axis=0).tolist()
            precision.append((len(areas), _largest_error(seen, len(areas))))
            if effort.tolerance and precision[-1][1] <= effort.tolerance:
                break
    heights = [
        bins.quantile(own, effort.heights_at or 0).reshape(scene.window.shape)
        for scene, bins, own in zip(scenes, task.bins, counts)
    ]
    return Simulation(seen, sightings, np.array(areas), precision, heights)


@dataclass(frozen=True)
class _BatchTask:
    scenes: Sequence[Scene]
    errors: Terrains
    width: int
    #: Those of each scene, if the heights to be seen are wanted.
    bins: Sequence[Bins] = ()
    #: Memory for surfaces that no batch is using. Taking it anew costs as much as a sweep.
    spare: list[Array] = field(default_factory=list)

    def __call__(self, batch: Batch, spread: Spread = map) -> list[Tally]:
        try:
            room = self.spare.pop()
        except IndexError:
            room = _room(self.scenes, self.errors, self.width)
        tallies = []
        for index, scene in enumerate(self.scenes):
            tally = scene.simulate(self.errors, batch, room, spread, bool(self.bins))
            if tally.heights is not None:
                tally = replace(tally, heights=self.bins[index].count(tally.heights))
            tallies.append(tally)
        self.spare.append(room)
        return tallies


def _room(scenes: Sequence[Scene], errors: Terrains, width: int) -> Array:
    return np.empty(max(errors.room(scene.window) for scene in scenes) * width, np.float32)


def _task(scenes: Sequence[Scene], errors: Terrains, effort: Effort, progress: Progress) -> _BatchTask:
    largest = max(scene.window.cells for scene in scenes)
    width = 32 if largest <= 2**20 else 16 if largest <= 2**22 else 8
    if (
        largest <= 2**18
        and effort.runs >= 64 * thread_count()
        and not (effort.tolerance or effort.heights_at)
    ):
        width = 64
    wedges = [wedge for scene in scenes for wedge in scene.wedges]
    # The largest views need the memory for their surfaces.
    allowance = Allowance(_MOST_KEPT_PATHS // (1 if width > 8 else 4))
    if sum(wedge.cells for wedge in wedges) <= _MOST_KEPT_CELLS:
        list(on_threads(progress)(lambda wedge: wedge.keep_geometry(allowance), wedges))
    bins = []
    for scene in scenes if effort.heights_at else ():
        first = Batch(effort.seed, 0, min(width, effort.runs))
        heights = scene.simulate(
            errors, first, _room([scene], errors, width), on_threads(progress), heights=True
        ).heights
        bins.append(Bins.around(np.asarray(heights), effort.heights_at or 0))
    return _BatchTask(scenes, errors, width, bins)


def _batches(task: _BatchTask, effort: Effort, progress: Progress) -> Generator[list[Tally], None, None]:
    width, largest = task.width, max(scene.window.cells for scene in task.scenes)
    # The heights to be seen take as much room as the surfaces, and their counts as much again.
    if thread_count() * width * largest * (3 if task.bins else 1) <= _MOST_HEIGHTS:
        yield from run_batches(task, effort.runs, width, effort.seed, progress)
        return
    # There is room for one batch only, so the threads share its work.
    for first in range(0, effort.runs, width):
        progress(first / effort.runs)
        yield task(Batch(effort.seed, first, min(width, effort.runs - first)), on_threads(progress))


def _largest_error(seen: Sequence[Array], runs: int) -> float:
    """The standard error of the most doubtful cell. A cell that has never changed is not yet certain."""
    doubt = max(int(np.minimum(counts, runs - counts).max()) for counts in seen)
    return float(probability_precision(min(max(doubt, 1) / runs, 0.5), runs))
