"""A coarse map of Italy: enough to refuse a site abroad and to tell which island a site is on."""

from dataclasses import dataclass
from typing import NamedTuple

from reportgen.data.geodesy import Point, encloses


class Box(NamedTuple):
    south: float
    north: float
    west: float
    east: float


@dataclass(frozen=True)
class Island:
    """`listed_as` is its entry in Allegato B, Tabella 2. The boxes take in islets and sea, but no other land."""

    name: str
    listed_as: str
    boxes: tuple[Box, ...]

    def holds(self, point: Point) -> bool:
        return any(box.south <= point.lat <= box.north and box.west <= point.lon <= box.east for box in self.boxes)


def _listed(name: str, *boxes: Box) -> Island:
    return Island(name, name, boxes)


def _archipelago(name: str, **members: Box) -> list[Island]:
    return [*(Island(member, name, (box,)) for member, box in members.items()), _listed(name, *members.values())]


# Single islands come before their archipelago, so that coordinates give the more precise name.
ISLANDS = {
    island.name: island
    for island in (
        _listed("Sardegna", Box(38.80, 41.32, 8.05, 9.90)),
        *_archipelago(
            "Arcipelago Toscano",
            Gorgona=Box(43.39, 43.47, 9.85, 9.95),
            Capraia=Box(42.97, 43.10, 9.75, 9.89),
            Elba=Box(42.68, 42.89, 10.06, 10.57),
            Pianosa=Box(42.54, 42.65, 10.00, 10.14),
            Montecristo=Box(42.28, 42.38, 10.24, 10.37),
            Giglio=Box(42.29, 42.42, 10.82, 10.97),
            Giannutri=Box(42.21, 42.29, 11.05, 11.16),
        ),
        *_archipelago(
            "Isole Egadi",
            Favignana=Box(37.88, 37.97, 12.23, 12.40),
            Levanzo=Box(37.97, 38.05, 12.28, 12.44),
            Marettimo=Box(37.92, 38.02, 11.99, 12.13),
        ),
        _listed("Pantelleria", Box(36.70, 36.87, 11.88, 12.10)),
        _listed("Lampedusa", Box(35.46, 35.58, 12.29, 12.67)),
        _listed("Linosa", Box(35.82, 35.91, 12.81, 12.92)),
        _listed("Ponza", Box(40.85, 40.95, 12.91, 13.03)),
        _listed("Palmarola", Box(40.90, 40.98, 12.81, 12.90)),
        _listed("Zannone", Box(40.95, 41.00, 13.02, 13.10)),
        _listed("Ventotene", Box(40.76, 40.83, 13.38, 13.445)),
        _listed("Santo Stefano", Box(40.76, 40.82, 13.445, 13.49)),
        _listed("Ustica", Box(38.66, 38.75, 13.11, 13.24)),
        _listed("Tremiti", Box(42.07, 42.17, 15.43, 15.56), Box(42.20, 42.25, 15.71, 15.79)),
        _listed("Alicudi", Box(38.50, 38.59, 14.30, 14.40)),
        _listed("Filicudi", Box(38.52, 38.62, 14.49, 14.63)),
        _listed("Salina", Box(38.527, 38.61, 14.76, 14.90)),
        _listed("Lipari", Box(38.436, 38.527, 14.87, 15.02)),
        _listed("Vulcano", Box(38.34, 38.436, 14.90, 15.04)),
        _listed("Panarea", Box(38.60, 38.69, 15.02, 15.15)),
        _listed("Stromboli", Box(38.74, 38.85, 15.15, 15.29)),
    )
}

# The peninsula with Sicilia, Ischia, Procida and Capri, clockwise from Ventimiglia, drawn well clear of borders
# and coasts so that it never refuses a site that the hazard grid covers.
# fmt: off
_MAINLAND = [Point(*corner) for corner in (
    # The Alps
    (43.62, 7.35), (44.00, 7.30), (44.25, 6.70), (44.80, 6.65), (44.95, 6.45), (45.30, 6.45), (45.40, 6.80),
    (45.70, 6.60), (46.00, 6.65), (46.15, 7.85), (46.40, 7.95), (46.60, 8.25), (46.60, 8.60), (46.30, 8.70),
    (46.17, 8.95), (46.30, 9.10), (46.62, 9.15), (46.62, 9.65), (46.50, 9.75), (46.75, 9.95), (46.78, 10.25),
    (47.02, 10.35), (47.02, 10.90), (47.12, 11.05), (47.24, 12.10), (47.18, 12.45), (46.82, 12.50), (46.68, 13.90),
    (45.95, 13.88), (45.72, 14.10), (45.45, 14.05),
    # Adriatic and Ionian coasts
    (45.45, 13.55), (45.50, 13.10), (45.30, 12.60), (44.95, 12.80), (44.60, 12.55), (44.25, 12.65), (43.68, 13.85),
    (42.70, 14.25), (42.10, 15.10), (42.07, 16.30), (41.80, 16.45), (41.55, 16.30), (41.20, 17.30), (40.80, 18.15),
    (40.15, 18.75), (39.65, 18.50), (39.75, 17.95), (40.12, 17.75), (40.20, 17.05), (39.80, 16.85), (39.55, 17.35),
    (38.78, 17.40), (38.70, 16.80), (38.30, 16.75), (37.78, 16.20), (37.78, 15.55),
    # Sicilia
    (37.50, 15.35), (37.00, 15.55), (36.50, 15.25), (36.65, 14.35), (36.93, 14.15), (36.98, 13.70), (37.42, 12.80),
    (37.42, 12.50), (37.70, 12.25), (38.25, 12.35), (38.38, 13.40), (38.17, 13.80), (38.20, 14.50), (38.42, 15.20),
    # Tyrrhenian and Ligurian coasts
    (38.45, 15.65), (38.85, 15.65), (38.95, 15.90), (39.83, 15.60), (39.85, 15.15), (40.20, 14.70), (40.45, 14.70),
    (40.40, 14.10), (40.60, 13.70), (41.05, 13.70), (41.10, 12.90), (41.40, 12.40), (42.22, 11.45), (42.27, 10.95),
    (42.85, 10.40), (43.45, 10.10), (43.88, 10.00), (43.98, 9.55), (44.25, 8.80), (43.72, 8.15),
)]
# fmt: on


def island_at(point: Point) -> Island | None:
    """The island of Tabella 2 at these coordinates; None wherever the grid applies, Sicilia included."""
    return next((island for island in ISLANDS.values() if island.holds(point)), None)


def is_in_italy(point: Point) -> bool:
    return encloses(_MAINLAND, point) or island_at(point) is not None
