"""What acts on the box besides the soil."""

from typing import Annotated

from pydantic import Field

from reportgen.project.fields import Count, Distance, Switch, UnitWeight, measure
from reportgen.project.model import Model, default, required

_Position = Annotated[float, measure("m", ge=-50, le=50)]


class Floor(Model):
    fill_depth: Annotated[float, measure("m", ge=0, le=15)] = default("0 m", "Spessore del riempimento interno")
    fill_unit_weight: UnitWeight = default("20 kN/m3", "Peso di volume del riempimento, pavimentazione compresa")
    fill_fully_defined: Switch = default("true", "Riempimento compiutamente definito: coefficienti dei carichi G1")
    road: Switch = default("false", "All'interno corre una strada carrabile")
    live_load: Annotated[float, measure("kPa", ge=0, le=300)] | None = default(
        None, "Sovraccarico sul piano interno; se manca, 9 kPa con una strada e nullo senza"
    )
    left_setback: Distance = default("0 m", "Distanza del sovraccarico dal piedritto sinistro")
    right_setback: Distance = default("0 m", "Distanza del sovraccarico dal piedritto destro")


class Sweep(Model):
    first: _Position = required("Prima posizione")
    last: _Position = required("Ultima posizione")
    count: Annotated[Count, Field(ge=2, le=900)] = required("Numero di posizioni, equidistanti")


class Traffic(Model):
    carriageway: Annotated[float, measure("m", ge=3, le=100)] = default(
        "9 m", "Larghezza della carreggiata sovrastante: dà il numero di corsie convenzionali"
    )
    braking_width: Annotated[float, measure("m", ge=1, le=100)] | None = default(
        None, "Tratto di scatolare che si ripartisce la frenatura; se manca, 3 m o il concio se più corto"
    )
    above: Sweep | None = default(None, "Posizioni del centro del tandem, dall'asse del piedritto sinistro")
    behind: Sweep | None = default(None, "Distanze del primo asse del tandem dal paramento esterno")


class Climate(Model):
    uniform: Annotated[float, measure("°C", gt=0, le=60)] = default("15 °C", "Variazione uniforme della soletta (±)")
    gradient: Annotated[float, measure("°C", gt=0, le=40)] = default(
        "5 °C", "Differenza tra estradosso e intradosso (±)"
    )
    humidity: Annotated[float, measure("%", ge=55, le=75)] = default("75 %", "Umidità relativa, per ritiro e viscosità")
    loading_age: Annotated[float, measure("giorni", ge=3, le=365)] = default("30 giorni", "Età alla messa in carico")


class Actions(Model):
    """Each is on unless switched off, and the report says which are off."""

    uniform_temperature: Switch = default("true", "Variazione termica uniforme della soletta superiore")
    temperature_gradient: Switch = default("true", "Gradiente termico nella soletta superiore")
    shrinkage: Switch = default("true", "Ritiro della soletta superiore")
    adjacent_lanes: Switch = default("true", "Tandem delle corsie adiacenti, dove le impronte diffuse si sovrappongono")
    single_axle: Switch = default("true", "Schema di carico 2 (asse singolo)")
    inner_tandem: Switch = default("true", "Tandem sulla strada interna, se presente")
    low_water: Switch = default("true", "Con la falda, anche la situazione in cui essa scende sotto lo scatolare")
    vertical_earthquake: Switch = default("true", "Componente verticale del sisma")
