"""What every stage of a culvert's calculation works from."""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.expression import Array
from reportgen.calc.results import Results
from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics.earth_pressure import Backfill
from reportgen.structures.culvert.inputs.project import Culvert
from reportgen.structures.culvert.layout import Layout
from reportgen.structures.culvert.loads import INWARDS, LoadCase, LoadCases, Loading, Pressure, Vehicle, X, Y
from reportgen.structures.culvert.names import DRY, LOAD_CASES


@dataclass
class Box:
    project: Culvert
    results: Results
    layout: Layout
    materials: Sheet
    modulus: float  # of the frame
    cases: LoadCases = field(default_factory=dict)
    # For the figures: each sort of check at every station, and each envelope's extreme pressures on the soil.
    utilisations: dict[str, Array] = field(default_factory=dict)
    contact: dict[str, tuple[Array, Array]] = field(default_factory=dict)

    @property
    def backfill(self) -> Backfill:
        return self.project.soil.behind_walls

    @property
    def top_depth(self) -> float:
        return self.project.geometry.soil_cover

    @property
    def base_depth(self) -> float:
        return self.layout.size.number("base_depth")

    @property
    def is_wet(self) -> bool:
        return self.backfill.submerged_height(self.base_depth) > 0

    @property
    def soils(self) -> dict[str, Backfill]:
        """The backfill in each state of the water table, by the suffix of its load cases."""
        drops = self.is_wet and self.project.actions.low_water
        return {"": self.backfill} | ({DRY: replace(self.backfill, water_depth=None)} if drops else {})

    @property
    def earth_coefficient(self) -> float:
        return self.results["earth.k"]

    def stays_elastic(self, envelope: str) -> bool:
        """Whether bending is limited to first yield."""
        return envelope.startswith("seismic") and self.project.checks.seismic_resistance != "ultimate"

    def by_part(self, prefix: str, name: str) -> Array:
        """At every station, the value kept as `prefix.part.name` for its member."""
        members = self.layout.members.values()
        return np.concatenate([np.full(len(m.positions), self.results[f"{prefix}.{m.part}.{name}"]) for m in members])

    def on_wall(self, wall: str, depths: ArrayLike, pressures: ArrayLike) -> Pressure:
        """A pressure that pushes a wall inwards, given by depth below the ground surface."""
        return Pressure.of(wall, X, self.layout.height_at(depths), pressures).scaled(INWARDS[wall])

    def on_roof(self, pressure: float) -> Pressure:
        return Pressure.of("top_slab", Y, self.layout["top_slab"].outer_ends, -pressure)

    def along_roof(self, force: float) -> Pressure:
        """A horizontal force spread along the axis of the top slab."""
        span = self.layout["top_slab"].length
        return Pressure.of("top_slab", X, (0, span), force / span)

    def add_case(self, name: str, *variants: Loading, vehicle: Vehicle | None = None) -> None:
        self.cases[name] = LoadCase(name, LOAD_CASES[name], variants, vehicle)
