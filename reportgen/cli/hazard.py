"""What `reportgen hazard import` and `reportgen hazard show` do."""

from pathlib import Path

from pydantic import ValidationError

from reportgen.calc.clauses import Edition
from reportgen.calc.results import Results
from reportgen.codes.seismic import LimitState
from reportgen.data.hazard.importing import read_hazard_file
from reportgen.data.hazard.store import data_folder, install
from reportgen.data.hazard.tables import NATIONAL_NODE_COUNT, IslandTable
from reportgen.project.errors import InputError, Problem
from reportgen.structures.common.site import Site
from reportgen.structures.common.site_hazard import SiteFacts, compute_site
from reportgen.text.messages import Amount, Message, msg

# Four decimals also keep F0 from ever looking like a number of thousands.
_DECIMALS = 4


def import_table(file: Path) -> Message:
    """Installs the grid or the islands table for this user, and says what went where."""
    table, unit = read_hazard_file(file)
    try:
        path = install(table)
    except OSError as error:
        what = msg("The hazard table cannot be written to this folder.")
        remedy = msg("Check the permissions and the free space, or set REPORTGEN_DATA_DIR to another folder.")
        raise InputError([Problem(what, remedy, data_folder())]) from error
    if isinstance(table, IslandTable):
        return msg(
            "Installed the islands table ({count} entries, ag read in {unit}) as {path}.",
            count=len(table.names),
            unit=unit,
            path=path,
        )
    if len(table.ids) < NATIONAL_NODE_COUNT:
        return msg(
            "Installed part of the hazard grid (only {count} of its {total} nodes, ag read in {unit}) as {path}.",
            count=len(table.ids),
            total=NATIONAL_NODE_COUNT,
            unit=unit,
            path=path,
        )
    return msg(
        "Installed the hazard grid ({count} nodes, ag read in {unit}) as {path}.",
        count=len(table.ids),
        unit=unit,
        path=path,
    )


def site_parameters(lat: str, lon: str, nominal_life: str, use_class: str, island: str | None, language: str) -> str:
    """The `hazard` block of a site, indented to go under `site:`."""
    life = f"{nominal_life} anni" if nominal_life[-1:].isdigit() else nominal_life
    site = _site(lat=lat, lon=lon, nominal_life=life, use_class=use_class, island=island)
    results = Results(Edition.NTC2018)
    compute_site(site, results)

    def shown(key: str) -> str:
        return Amount(results[key], results.values[key].unit, _DECIMALS).text(language)

    lines = [f"# {comment.text(language)}" for comment in (*_origin(site, results), *results.warnings)]
    lines.append("hazard:")
    for state in LimitState:
        period = msg("TR = {period} years", period=round(results[f"site.{state}.tr"]))
        lines.append(f"  {state}:  # {period.text(language)}")
        for key, name in (("ag", "ag"), ("F0", "f0"), ("Tc", "tc_star")):
            lines.append(f"    {key}: {shown(f'site.{state}.{name}')}")
    return "\n".join(f"  {line}" for line in lines)


def _site(**arguments: str | None) -> Site:
    try:
        # The hazard is that on rock; the subsoil enters only the spectra.
        return Site.model_validate({**arguments, "subsoil": "A"})
    except ValidationError as error:
        objections = [(detail["loc"][0], detail["ctx"]["error"].objection) for detail in error.errors()]
        raise InputError(
            Problem(objection.what, objection.remedy, key="" if key == "hazard" else str(key))
            for key, objection in objections
        ) from None


def _origin(site: Site, results: Results) -> tuple[Message, Message]:
    facts: SiteFacts = results.facts["site"]
    inputs = msg(
        "Latitude {lat}, longitude {lon} (WGS84); nominal life {life} years, use class {use_class}, VR = {vr} years.",
        lat=site.lat,
        lon=site.lon,
        life=site.nominal_life,
        use_class=site.use_class,
        vr=results["site.vr"],
    )
    if facts.source == "island":
        return inputs, msg("D.M. 14/01/2008, Allegato B, Tabella 2: {island}.", island=facts.island)
    return inputs, msg("D.M. 14/01/2008, Allegato B, Tabella 1: nodes {nodes}.", nodes=facts.node_ids)
