"""The hazard of a site from the installed tables, by the method of D.M. 14/01/2008, Allegato A."""

from dataclasses import dataclass

import numpy as np

from reportgen.calc.expression import Array
from reportgen.data.geodesy import Point, distance, encloses, to_ed50
from reportgen.data.hazard.store import DamagedTable, Table, installed
from reportgen.data.hazard.tables import NATIONAL_NODE_COUNT, Grid, IslandTable, Parameters, parameters_at
from reportgen.data.territory import Island, is_in_italy, island_at
from reportgen.text.messages import Message, msg


class SiteError(Exception):
    """Why a site has no hazard. The caller knows where the site was written, and locates the message."""

    def __init__(self, what: Message, remedy: Message) -> None:
        super().__init__(f"{what} {remedy}")
        self.what, self.remedy = what, remedy


@dataclass(frozen=True, eq=False)
class Node:
    id: int
    position: Point  # ED50
    distance: float  # from the site, m
    values: Array

    def at(self, return_period: float) -> Parameters:
        return parameters_at(return_period, self.values)


@dataclass(frozen=True)
class GridHazard:
    position: Point  # of the site, ED50
    nodes: tuple[Node, ...]  # by rising id

    def at(self, return_period: float) -> Parameters:
        """The mean of the nodes, weighted by the inverse of their distance; on a node, that node."""
        nearest = min(self.nodes, key=lambda node: node.distance)
        if nearest.distance == 0:
            return nearest.at(return_period)
        weights = [1 / node.distance for node in self.nodes]
        return Parameters(*np.average([node.at(return_period) for node in self.nodes], 0, weights).tolist())


@dataclass(frozen=True, eq=False)
class IslandHazard:
    island: Island
    values: Array

    def at(self, return_period: float) -> Parameters:
        return parameters_at(return_period, self.values)


def check_position(position: Point, island: Island | None) -> None:
    """Raises SiteError unless the WGS84 position is in Italy, and on the island if one is named. Needs no table."""
    lat, lon = position
    if not is_in_italy(position):
        what = msg("The site at latitude {lat} and longitude {lon} is outside Italy.", lat=lat, lon=lon)
        if is_in_italy(Point(lon, lat)):
            raise SiteError(what, msg("They look swapped: write latitude {lat} and longitude {lon}.", lat=lon, lon=lat))
        raise SiteError(what, msg("Give WGS84 decimal degrees: in Italy latitude is 35 to 47, longitude 6 to 19."))
    if island and not island.holds(position):
        raise SiteError(
            msg("Latitude {lat} and longitude {lon} are not on {island}.", lat=lat, lon=lon, island=island.name),
            msg("Correct the coordinates, or leave out the island: it is recognised from them."),
        )


def find_hazard(position: Point | None, island: Island | None) -> GridHazard | IslandHazard:
    """Takes a WGS84 position, an island, or both. Raises SiteError where the installed tables have no answer."""
    if position:
        check_position(position, island)
        island = island or island_at(position)
    if island:
        return _on_island(island)
    if position:
        return _on_grid(position)
    raise SiteError(
        msg("The seismic hazard of the site is missing."),
        msg("Give `lat` and `lon`, or `island`, or state ag, F0 and Tc* for each limit state under `hazard`."),
    )


def containing_cell(grid: Grid, site: Point) -> GridHazard | None:
    """The cell around an ED50 position. The grid is skew to the meridians, so this is not the four nearest nodes."""
    cells = grid.cells
    lat, lon = grid.lat[cells] - site.lat, grid.lon[cells] - site.lon
    around = (lat.min(axis=1) <= 0) & (lat.max(axis=1) >= 0) & (lon.min(axis=1) <= 0) & (lon.max(axis=1) >= 0)
    for rows in cells[around]:
        corners = [grid.position(row) for row in rows]
        if site in corners or encloses(corners, site):
            nodes = (
                Node(int(grid.ids[row]), corner, distance(site, corner), grid.values[row])
                for row, corner in zip(rows, corners, strict=True)
            )
            return GridHazard(site, tuple(sorted(nodes, key=lambda node: node.id)))
    return None


def _on_grid(position: Point) -> GridHazard:
    grid = _table(Grid)
    if grid is None:
        raise SiteError(
            msg("The site is given by coordinates, but the national hazard table is not installed."),
            msg(
                "Install it once with `reportgen hazard import FILE`, "
                "or state ag, F0 and Tc* for each limit state under `site.hazard`."
            ),
        )
    if found := containing_cell(grid, to_ed50(position)):
        return found
    what = msg("No cell of the hazard grid contains latitude {lat} and longitude {lon}.", **position._asdict())
    if len(grid.ids) < NATIONAL_NODE_COUNT:
        remedy = msg(
            "The installed table has only {count} of the {total} nodes: import the whole table, "
            "or state ag, F0 and Tc* for each limit state under `site.hazard`.",
            count=len(grid.ids),
            total=NATIONAL_NODE_COUNT,
        )
    else:
        remedy = msg(
            "The point is at sea or across the border: correct the coordinates, "
            "or state ag, F0 and Tc* for each limit state under `site.hazard`."
        )
    raise SiteError(what, remedy)


def _on_island(island: Island) -> IslandHazard:
    table = _table(IslandTable)
    if table is None or island.listed_as not in table.names:
        raise SiteError(
            msg(
                "The hazard of {island} is in Tabella 2 of Allegato B, which is separate from the grid "
                "and is not installed for this island.",
                island=island.name,
            ),
            msg(
                "Install the islands table with `reportgen hazard import FILE`, "
                "or state ag, F0 and Tc* for each limit state under `site.hazard`."
            ),
        )
    return IslandHazard(island, table.values[table.names == island.listed_as][0])


def _table(sort: type[Table]) -> Table | None:
    try:
        return installed(sort)
    except DamagedTable as damaged:
        raise SiteError(
            msg("The installed hazard table {path} cannot be read.", path=damaged.path),
            msg("Install it again with `reportgen hazard import FILE`."),
        ) from damaged
