"""The seismic action at a site: hazard, amplification and spectra of the four limit states."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reportgen.calc.clauses import Clause
from reportgen.calc.expression import Array, Symbol
from reportgen.calc.results import Results
from reportgen.codes import seismic
from reportgen.codes.seismic import LimitState
from reportgen.data.hazard.lookup import GridHazard, IslandHazard, SiteError, find_hazard
from reportgen.data.hazard.tables import Parameters, national_ag_range
from reportgen.data.provinces import provinces
from reportgen.data.territory import ISLANDS, island_at
from reportgen.structures.common.site import Site
from reportgen.text.messages import Amount, Message, msg

LATITUDE = Symbol("lat", r"\mathrm{Lat}", "°", 4, msg("latitude north, WGS84"))
LONGITUDE = Symbol("lon", r"\mathrm{Lon}", "°", 4, msg("longitude east, WGS84"))
GRID_LATITUDE = replace(LATITUDE, meaning=msg("latitude north, ED50"))
GRID_LONGITUDE = replace(LONGITUDE, meaning=msg("longitude east, ED50"))
ALTITUDE = Symbol("altitude", "a_s", "m", 0, msg("altitude above sea level"))
NODE_ID = Symbol("id", r"\mathrm{ID}", "-", 0, msg("number of the node in the hazard grid"))
NODE_DISTANCE = Symbol("distance", "d", "m", 0, msg("distance of the node from the site"))

_PARAMETER_SYMBOLS = (seismic.AG, seismic.F0, seismic.TC_STAR)
_CURVE_POINTS = 401
_AGREEMENT = 0.03  # between a stated ag and the table; programs differ by a per cent or two


@dataclass(frozen=True)
class SiteFacts:
    source: Literal["stated", "grid", "island"]
    node_ids: tuple[int, ...]
    island: str  # named or recognised, whatever the source; empty elsewhere
    limited_states: tuple[LimitState, ...]
    province: str
    region: str
    reference_period_raised: bool


def compute_site(site: Site, results: Results) -> None:
    _record_place(site, results)
    periods = _record_periods(site, results)
    results.record("site.st", seismic.ST, seismic.TOPOGRAPHIC_FACTORS[site.topography], seismic.TOPOGRAPHY_CLAUSE)
    results.record("site.damping", seismic.DAMPING, seismic.CONVENTIONAL_DAMPING, seismic.HORIZONTAL_CLAUSE)
    results.derive("site.eta", seismic.DAMPING_FACTOR, damping=results["site.damping"])
    _record_vertical_constants(results)

    found = None
    if site.hazard:
        for state in LimitState:
            _record_stated(state, site.hazard.of(state), results)
        _compare_with_table(site, results)
    else:
        found = find_hazard(site.position, ISLANDS.get(site.island or ""))
        _record_found(found, periods, results)
    for state in LimitState:
        _record_spectra(state, site.subsoil, results)
    results.facts["site"] = _facts(site, found, results)


def spectrum_curves(results: Results, vertical: bool) -> dict[str, tuple[Array, Array]]:
    """Periods in s and accelerations in g of each limit state's elastic spectrum, through its corner points."""
    spectrum = seismic.VERTICAL_SPECTRUM if vertical else seismic.HORIZONTAL_SPECTRUM
    curves = {}
    for state in LimitState:
        parameters = spectrum_parameters(results, state, vertical)
        corners = np.minimum([parameters[name] for name in ("tb", "tc", "td")], seismic.LONGEST_PERIOD)
        periods = np.union1d(np.linspace(0, seismic.LONGEST_PERIOD, _CURVE_POINTS), corners)
        curves[state.value] = periods, spectrum(periods, **parameters)
    return curves


def spectrum_parameters(results: Results, state: LimitState, vertical: bool) -> dict[str, float]:
    """The arguments that a `Spectrum` takes."""
    shape = "vertical" if vertical else state
    return {
        "eta": results["site.eta"],
        **{name: results[f"site.{state}.{name}"] for name in ("ag", "f0", "fv")},
        **{name: results[f"site.{shape}.{name}"] for name in ("s", "tb", "tc", "td")},
    }


def _limit_warning(state: LimitState, unlimited: float, limited: float) -> Message:
    return msg(
        "The return period of {state}, {unlimited} years, is outside the range of the national hazard tables: "
        "{limited} years is used.",
        state=state,
        unlimited=Amount(unlimited, decimals=0 if abs(unlimited - limited) >= 1 else 2),
        limited=Amount(limited, decimals=0),
    )


def _record_place(site: Site, results: Results) -> None:
    if site.position:
        results.state("site.lat", LATITUDE, math.radians(site.position.lat))
        results.state("site.lon", LONGITUDE, math.radians(site.position.lon))
    if site.altitude is not None:
        results.state("site.altitude", ALTITUDE, site.altitude)


def _record_periods(site: Site, results: Results) -> dict[LimitState, float]:
    vn = results.state("site.nominal_life", seismic.VN, site.nominal_life)
    cu = results.record("site.cu", seismic.CU, seismic.USE_COEFFICIENTS[site.use_class], seismic.USE_CLAUSE)
    vr = results.derive("site.vr", seismic.REFERENCE_PERIOD, vn=vn, cu=cu)
    periods = {}
    for state in LimitState:
        pvr = results.record(f"site.{state}.pvr", seismic.PVR, seismic.EXCEEDANCE[state], seismic.EXCEEDANCE_CLAUSE)
        unlimited = results.derive(f"site.{state}.tr_unlimited", seismic.RETURN_PERIOD, vr=vr, pvr=pvr)
        periods[state] = results.derive(f"site.{state}.tr", seismic.LIMITED_RETURN_PERIOD, vr=vr, pvr=pvr)
        if periods[state] != unlimited:
            results.warnings.append(_limit_warning(state, unlimited, periods[state]))
    return periods


def _record_vertical_constants(results: Results) -> None:
    for symbol, value in seismic.VERTICAL_CONSTANTS.items():
        results.record(f"site.vertical.{symbol.name}", symbol, value, seismic.VERTICAL_CONSTANTS_CLAUSE)
    results.derive("site.vertical.s", seismic.SITE_FACTOR, ss=results["site.vertical.ss"], st=results["site.st"])


def _record_stated(state: LimitState, parameters: Parameters, results: Results) -> None:
    for symbol, value in zip(_PARAMETER_SYMBOLS, parameters, strict=True):
        results.state(f"site.{state}.{symbol.name}", symbol, value)
    period = results[f"site.{state}.tr"]
    lowest, highest = national_ag_range(period)
    if not lowest <= parameters.ag <= highest:
        results.warnings.append(
            msg(
                "The stated ag at {state}, {ag}, is outside the national range for a return period of {period} years "
                "({lowest} to {highest}): check its unit, the nominal life and the use class.",
                state=state,
                ag=Amount(parameters.ag, "g"),
                period=Amount(period, decimals=0),
                lowest=Amount(lowest, "g", 3),
                highest=Amount(highest, "g", 3),
            )
        )


def _compare_with_table(site: Site, results: Results) -> None:
    """A hint and not a warning, so that the report is the same on a machine without the table."""
    try:
        tabulated = find_hazard(site.position, ISLANDS.get(site.island or "")).at(results["site.SLV.tr"]).ag
    except SiteError:
        return
    if not math.isclose(results["site.SLV.ag"], tabulated, rel_tol=_AGREEMENT):
        results.hints.append(
            msg(
                "The stated ag at SLV, {stated}, is used, but the national table gives {tabulated} for this site. "
                "Remove site.hazard to use the table.",
                stated=Amount(results["site.SLV.ag"], "g"),
                tabulated=Amount(tabulated, "g", 4),
            )
        )


def _record_found(found: GridHazard | IslandHazard, periods: dict[LimitState, float], results: Results) -> None:
    table = seismic.GRID_CLAUSE if isinstance(found, GridHazard) else seismic.ISLANDS_CLAUSE
    for state, period in periods.items():
        _record_parameters(f"site.{state}", found.at(period), table, results)
    if isinstance(found, GridHazard):
        _record_nodes(found, periods[LimitState.SLV], results)


def _record_nodes(found: GridHazard, period: float, results: Results) -> None:
    results.record("site.lat_ed50", GRID_LATITUDE, math.radians(found.position.lat))
    results.record("site.lon_ed50", GRID_LONGITUDE, math.radians(found.position.lon))
    for number, node in enumerate(found.nodes, start=1):
        key = f"site.nodes.{number}"
        results.record(f"{key}.id", NODE_ID, node.id, seismic.GRID_CLAUSE)
        results.record(f"{key}.lat", GRID_LATITUDE, math.radians(node.position.lat), seismic.GRID_CLAUSE)
        results.record(f"{key}.lon", GRID_LONGITUDE, math.radians(node.position.lon), seismic.GRID_CLAUSE)
        results.record(f"{key}.distance", NODE_DISTANCE, node.distance, seismic.HAZARD_METHOD_CLAUSE)
        _record_parameters(key, node.at(period), seismic.GRID_CLAUSE, results)


def _record_parameters(key: str, parameters: Parameters, clause: Clause, results: Results) -> None:
    for symbol, value in zip(_PARAMETER_SYMBOLS, parameters, strict=True):
        results.record(f"{key}.{symbol.name}", symbol, value, clause)


def _record_spectra(state: LimitState, subsoil: str, results: Results) -> None:
    key = f"site.{state}"
    known = {"st": results["site.st"], **{name: results[f"{key}.{name}"] for name in Parameters._fields}}
    for formula in (
        seismic.STRATIGRAPHIC_FACTOR[subsoil],
        seismic.CORNER_FACTOR[subsoil],
        seismic.SITE_FACTOR,
        seismic.PEAK_ACCELERATION,
        seismic.PERIOD_C,
        seismic.PERIOD_B,
        seismic.PERIOD_D,
        seismic.VERTICAL_AMPLIFICATION,
    ):
        name = formula.result.name
        known[name] = results.derive(f"{key}.{name}", formula, **known)
    horizontal, vertical = (spectrum_parameters(results, state, vertical) for vertical in (False, True))
    results.derive(f"{key}.se_plateau", seismic.HORIZONTAL_SPECTRUM.plateau, **horizontal)
    results.derive(f"{key}.sve_plateau", seismic.VERTICAL_SPECTRUM.plateau, **vertical)


def _facts(site: Site, found: GridHazard | IslandHazard | None, results: Results) -> SiteFacts:
    recognised = island_at(site.position) if site.position else None
    province = provinces().get(site.province or "")
    return SiteFacts(
        source="stated" if found is None else "grid" if isinstance(found, GridHazard) else "island",
        node_ids=tuple(node.id for node in found.nodes) if isinstance(found, GridHazard) else (),
        island=site.island or (recognised.name if recognised else ""),
        limited_states=tuple(s for s in LimitState if results[f"site.{s}.tr"] != results[f"site.{s}.tr_unlimited"]),
        province=province.name if province else "",
        region=province.region if province else "",
        reference_period_raised=results["site.vr"] > results["site.nominal_life"] * results["site.cu"],
    )
