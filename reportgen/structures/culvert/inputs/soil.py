"""The backfill, the water table and the ground under the box."""

from typing import Annotated, Self

from pydantic import model_validator

from reportgen.codes.geotechnics.earth_pressure import Backfill
from reportgen.project.fields import Switch, choice, measure
from reportgen.project.model import Model, default, invalid, required
from reportgen.text.messages import msg

_Weight = Annotated[float, measure("kN/m³", ge=3, le=30)]
_Saturated = Annotated[float, measure("kN/m³", ge=11, le=30)]
_Friction = Annotated[float, measure("°", ge=10, le=50)]
_Modulus = Annotated[float, measure("kN/m³", ge=500, le=1e7)]
_Share = Annotated[float, measure("%", ge=0, le=100)]


class Ground(Model):
    unit_weight: _Weight = required("Peso di volume sopra falda")
    saturated_unit_weight: _Saturated | None = default(None, "Peso di volume saturo; se manca, è quello sopra falda")
    friction_angle: _Friction = required("Angolo di resistenza al taglio, valore caratteristico")

    @model_validator(mode="after")
    def _heavier_when_saturated(self) -> Self:
        if self.saturated < self.unit_weight or self.saturated <= 10:
            raise invalid(
                msg("Saturated soil must weigh more than water, and no less than it does above the water table."),
                msg("Give the total saturated unit weight, not the buoyant one."),
                "saturated_unit_weight",
            )
        return self

    @property
    def saturated(self) -> float:
        return self.saturated_unit_weight or self.unit_weight


class BackfillSoil(Ground):
    pervious: Switch = default("true", "Terreno dinamicamente permeabile (k > 5·10⁻⁴ m/s)")


class FoundationSoil(Ground):
    cohesion: Annotated[float, measure("kPa", ge=0, le=900)] = default("0 kPa", "Coesione efficace")
    undrained_strength: Annotated[float, measure("kPa", gt=0, le=900)] | None = default(
        None, "Resistenza non drenata; va omessa nei terreni a grana grossa"
    )
    design_pressure: Annotated[float, measure("kPa", ge=10, le=20_000)] | None = default(
        None, "Pressione resistente di progetto data dalla relazione geotecnica; se manca, è calcolata"
    )


class Subgrade(Model):
    vertical: _Modulus = required("Modulo di reazione verticale")
    horizontal: _Modulus = required("Modulo di reazione orizzontale, sotto la soletta inferiore")


class Soil(Model):
    backfill: BackfillSoil = required("Terreno di rinterro e di ricoprimento")
    foundation: FoundationSoil | None = default(None, "Terreno di fondazione; se manca, mancano le sue verifiche")
    winkler: Subgrade = required("Moduli di reazione del terreno sotto la soletta inferiore")
    water_table: Annotated[float, measure("m", ge=0, le=200)] | None = default(
        None, "Profondità della falda dal piano campagna; va omessa se non c'è falda"
    )
    earth_pressure: Annotated[str, choice("at_rest", "active")] = default(
        "at_rest", "Regime di spinta: at_rest (a riposo, con Wood) o active (attiva, con Mononobe-Okabe)"
    )
    imbalance: _Share = default("35 %", "Riduzione della spinta su un piedritto nelle combinazioni di esercizio")
    passive_share: Annotated[float, measure("%", ge=0, le=50)] = default(
        "0 %", "Aliquota della resistenza passiva del rinterro nelle verifiche di fondazione, se è permanente"
    )

    @property
    def behind_walls(self) -> Backfill:
        soil = self.backfill
        return Backfill(soil.unit_weight, soil.saturated, soil.friction_angle, self.water_table, soil.pervious)
