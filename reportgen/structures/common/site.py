"""The `site` section of a project file."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import AliasChoices, ConfigDict, Field, ValidationInfo, field_validator, model_validator

from reportgen.codes import seismic
from reportgen.codes.seismic import LimitState
from reportgen.data.geodesy import Point
from reportgen.data.hazard.lookup import SiteError, check_position, find_hazard
from reportgen.data.hazard.tables import Parameters, national_ag_range
from reportgen.data.provinces import provinces
from reportgen.data.territory import ISLANDS
from reportgen.project.fields import Text, choice, choice_schema, chosen, measure
from reportgen.project.model import Model, default, invalid, required
from reportgen.project.written import Reading
from reportgen.text.messages import Amount, msg

# A local study may exceed the national maximum, but not by half; values in g/10 do at SLD almost everywhere.
_MOST_ABOVE_NATIONAL = 1.5

_PROVINCE_CODES = {code: code for code in provinces()} | {
    name: province.code for province in provinces().values() for name in province.name.split("/")
}
_PROVINCE = Reading(
    lambda written: _PROVINCE_CODES[chosen(written, list(_PROVINCE_CODES))], choice_schema(list(_PROVINCE_CODES))
)

Latitude = Annotated[float, measure("-", ge=-90, le=90)]
Longitude = Annotated[float, measure("-", ge=-180, le=180)]
NominalLife = Annotated[float, measure("anni", ge=1, le=500)]
UseClass = Annotated[str, choice(*seismic.USE_COEFFICIENTS)]
IslandName = Annotated[str, choice(*ISLANDS)]


def _allow_starred_key(schema: dict[str, Any]) -> None:
    schema["properties"]["Tc*"] = schema["properties"]["Tc"]
    schema["required"].remove("Tc")


class StatedParameters(Model):
    model_config = ConfigDict(json_schema_extra=_allow_starred_key)

    ag: Annotated[float, measure("g", gt=0, le=100)] = required("Accelerazione massima su suolo rigido, in g")
    F0: Annotated[float, measure("-", ge=2, le=5)] = required("Fattore di amplificazione massima dello spettro")
    Tc: Annotated[float, measure("s", ge=0.05, le=1)] = Field(
        validation_alias=AliasChoices("Tc", "Tc*"), description="Periodo Tc* di inizio del tratto a velocità costante"
    )

    @field_validator("ag")
    @classmethod
    def _below_gravity(cls, ag: float) -> float:
        if ag > 1:
            raise _probably_tenths(ag)
        return ag


class StatedHazard(Model):
    SLO: StatedParameters = required("Stato limite di operatività")
    SLD: StatedParameters = required("Stato limite di danno")
    SLV: StatedParameters = required("Stato limite di salvaguardia della vita")
    SLC: StatedParameters = required("Stato limite di prevenzione del collasso")

    def of(self, state: LimitState) -> Parameters:
        stated: StatedParameters = getattr(self, state)
        return Parameters(stated.ag, stated.F0, stated.Tc)

    @model_validator(mode="after")
    def _ag_rises(self) -> Self:
        for earlier, later in pairwise(LimitState):
            # Equal values are right where two return periods meet the same limit of the table.
            if self.of(later).ag < self.of(earlier).ag:
                what = msg(
                    "ag at {later}, {low}, is lower than at {earlier}, {high}.",
                    later=later,
                    low=Amount(self.of(later).ag, "g"),
                    earlier=earlier,
                    high=Amount(self.of(earlier).ag, "g"),
                )
                remedy = msg("ag rises from SLO to SLD, SLV and SLC: check the order and the unit of the values.")
                raise invalid(what, remedy, later.value, "ag")
        return self


class Site(Model):
    """Rules across keys are field validators, so that an error in an unrelated key does not hide them."""

    comune: Text = default("", "Comune in cui sorge l'opera")
    province: Annotated[str, _PROVINCE] | None = default(None, "Sigla della provincia, per esempio BO")
    altitude: Annotated[float, measure("m", ge=-50, le=4810)] | None = default(None, "Quota sul livello del mare")
    island: IslandName | None = default(
        None, "Sardegna o isola minore della Tabella 2 dell'Allegato B; non serve se sono indicate le coordinate"
    )
    lat: Latitude | None = default(None, "Latitudine WGS84 in gradi decimali, senza unità")
    lon: Longitude | None = default(None, "Longitudine WGS84 in gradi decimali, senza unità")
    subsoil: Annotated[str, choice(*seismic.STRATIGRAPHIC_FACTOR)] = required("Categoria di sottosuolo (Tab. 3.2.II)")
    topography: Annotated[str, choice(*seismic.TOPOGRAPHIC_FACTORS)] = default(
        "T1", "Categoria topografica (Tab. 3.2.III)"
    )
    nominal_life: NominalLife = default("50 anni", "Vita nominale di progetto (Tab. 2.4.I)")
    use_class: UseClass = required("Classe d'uso (§2.4.2)")
    hazard: StatedHazard | None = default(
        None, "ag, F0 e Tc* dei quattro stati limite; se indicati prevalgono sulla tabella nazionale"
    )

    @property
    def position(self) -> Point | None:
        return _position(self.lat, self.lon)

    @field_validator("lon")
    @classmethod
    def _in_italy(cls, lon: float | None, info: ValidationInfo) -> float | None:
        if "lat" not in info.data:
            return lon
        if position := _position(info.data["lat"], lon):
            with _as_invalid():
                check_position(position, ISLANDS.get(info.data.get("island", "")))
        elif (info.data["lat"], lon) != (None, None):
            raise invalid(msg("Only one coordinate is given."), msg("Give both `lat` and `lon`, or neither."))
        return lon

    @field_validator("hazard")
    @classmethod
    def _found_unless_stated(cls, hazard: StatedHazard | None, info: ValidationInfo) -> StatedHazard | None:
        if hazard is None and info.data.keys() >= {"island", "lat", "lon"}:
            with _as_invalid():
                find_hazard(_position(info.data["lat"], info.data["lon"]), ISLANDS.get(info.data["island"]))
        return hazard

    @field_validator("hazard")
    @classmethod
    def _stated_in_g(cls, hazard: StatedHazard | None, info: ValidationInfo) -> StatedHazard | None:
        if hazard and info.data.keys() >= {"nominal_life", "use_class"}:
            periods = seismic.return_periods(info.data["nominal_life"], info.data["use_class"])
            _, highest = national_ag_range(periods[LimitState.SLD])
            if hazard.SLD.ag > _MOST_ABOVE_NATIONAL * highest:
                raise _probably_tenths(hazard.SLD.ag, "SLD", "ag")
        return hazard


def _position(lat: float | None, lon: float | None) -> Point | None:
    return None if lat is None or lon is None else Point(lat, lon)


def _probably_tenths(ag: float, *path: str) -> ValueError:
    return invalid(
        msg("An ag of {ag} is far above any in Italy for this limit state.", ag=Amount(ag, "g")),
        msg(
            "The decree prints ag in g/10: if the values come from it, divide each by 10, here to {ag}.",
            ag=Amount(ag / 10, "g"),
        ),
        *path,
    )


@contextmanager
def _as_invalid() -> Iterator[None]:
    try:
        yield
    except SiteError as error:
        raise invalid(error.what, error.remedy) from error
