"""The engineer's general means of control. The report declares each one that is used."""

import re
from typing import Annotated, Self

from pydantic import Field, model_validator

from reportgen.project.fields import Factors, Text, choice, measure
from reportgen.project.model import Model, default, invalid, required
from reportgen.structures.culvert.names import ENVELOPES, MEMBERS, SECTIONS
from reportgen.text.messages import msg

_Position = Annotated[float, measure("m", ge=-50, le=50)]
_Pressure = Annotated[float, measure("kPa", ge=-5000, le=5000)]
_Psi = Annotated[float, measure("-", ge=0, le=1)]
_StripForce = Annotated[float, measure("kN/m", ge=-1e5, le=1e5)]
EnvelopeName = Annotated[str, choice(*ENVELOPES)]
Combination = Annotated[dict[Text, Factors], Field(min_length=1)]


class MemberLoad(Model):
    member: Annotated[str, choice(*MEMBERS)] = required("Elemento caricato")
    direction: Annotated[str, choice("down", "up", "left", "right")] = required("Verso del carico")
    pressure: _Pressure | None = default(None, "Pressione, o suo valore iniziale")
    end_pressure: _Pressure | None = default(None, "Pressione finale di un carico trapezio")
    start: _Position | None = default(None, "Inizio, dall'asse del piedritto sinistro o della soletta inferiore")
    end: _Position | None = default(None, "Fine; senza inizio e fine il carico copre l'asse dell'elemento")
    force: _StripForce | None = default(None, "Forza concentrata, per metro di opera")
    at: _Position | None = default(None, "Posizione della forza concentrata")

    @model_validator(mode="after")
    def _pressure_or_force(self) -> Self:
        spread = (self.pressure, self.end_pressure, self.start, self.end)
        is_force = self.force is not None and self.at is not None and spread == (None,) * 4
        is_pressure = self.pressure is not None and self.force is None and self.at is None
        if not (is_force or is_pressure):
            raise invalid(
                msg("A load is either a pressure or a force."),
                msg("Give pressure (with end_pressure, start and end if needed), or else force and at."),
            )
        return self


class LoadCaseControl(Model):
    """Without `category` it changes one of the program's cases; with it, it adds a case."""

    name: Text = required("Nome di una condizione di carico del programma, o di quella che si aggiunge")
    category: Annotated[str, choice("permanent", "non_structural", "traffic", "variable")] | None = default(
        None, "Categoria di una condizione aggiunta"
    )
    title: Text | None = default(None, "Descrizione di una condizione aggiunta, come va stampata")
    psi: tuple[_Psi, ...] = default((), "ψ0, ψ1 e ψ2 di una condizione di categoria variable")
    loads: tuple[MemberLoad, ...] | None = default(None, "Carichi della condizione; sostituiscono quelli calcolati")
    scale: Annotated[float, measure("-", ge=-100, le=100)] | None = default(None, "Moltiplicatore dei carichi")
    start: _Position | None = default(None, "I carichi prima di questa ascissa sono tolti")
    end: _Position | None = default(None, "I carichi dopo questa ascissa sono tolti")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", self.name):
            raise invalid(
                msg("A load case's name is made of lower-case letters, digits and underscores."),
                msg("Put the printed description under title."),
                "name",
            )
        if self.category and not self.loads:
            raise invalid(msg("The added load case has no loads."), msg("List them under loads."), "loads")
        if len(self.psi) != (3 if self.category == "variable" else 0):
            raise invalid(
                msg("A load case has three combination factors if its category is variable, and none otherwise."),
                msg("Write them like psi: [0.7, 0.5, 0.3]."),
                "psi",
            )
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise invalid(msg("The stretch ends before it starts."), msg("Make end greater than start."), "end")
        return self


class DesignForces(Model):
    section: Annotated[str, choice(*SECTIONS)] = required("Sezione di verifica")
    envelope: EnvelopeName = required("Inviluppo di cui si sostituiscono le sollecitazioni")
    n: _StripForce = required("Sforzo normale, positivo se di trazione")
    v: _StripForce = required("Taglio")
    m: Annotated[float, measure("kNm/m", ge=-1e5, le=1e5)] = required("Momento, con i segni della relazione")


class AnalysisSettings(Model):
    elastic_modulus: Annotated[float, measure("MPa", ge=5000, le=60_000)] | None = default(
        None, "Modulo elastico del telaio; se manca, Ecm"
    )
    element_length: Annotated[float, measure("m", ge=0.02, le=0.25)] = default("0,10 m", "Lunghezza massima delle aste")
    seismic_reduction: Annotated[float, measure("-", ge=0.1, le=1)] | None = default(
        None, "Coefficiente βm di riduzione dell'accelerazione; se manca, 1"
    )


class CheckSettings(Model):
    modular_ratio: Annotated[float, measure("-", ge=4, le=30)] | None = default(None, "Omogeneizzazione; se manca, 15")
    seismic_resistance: Annotated[str, choice("first_yield", "ultimate")] | None = default(
        None, "Momento resistente nelle combinazioni sismiche; se manca, first_yield (prima plasticizzazione)"
    )
    cot_theta: Annotated[float, measure("-", ge=1, le=2.5)] | None = default(
        None, "Inclinazione dei puntoni; se manca, quella che dà la resistenza maggiore"
    )
    strut_reduction: Annotated[float, measure("-", ge=0.2, le=0.8)] | None = default(None, "ν; se manca, 0,5")
    shear_bar_distance: Annotated[float, measure("mm", ge=10, le=90)] | None = default(
        None, "Differenza h − d per il taglio; se manca, è quella delle barre tese"
    )
    significant_tension: Annotated[float, measure("-", ge=0, le=1)] | None = default(
        None, "Trazione media, in frazione di fctd, che annulla la resistenza senza armatura a taglio; se manca, 0,1"
    )
    crack_cover: Annotated[float, measure("mm", ge=10, le=150)] | None = default(
        None, "Ricoprimento per la fessurazione; se manca, è quello delle barre tese"
    )
    kt_frequent: Annotated[float, measure("-", ge=0, le=0.6)] | None = default(None, "kt frequente; se manca, 0,6")
    kt_quasi_permanent: Annotated[float, measure("-", ge=0, le=0.6)] | None = default(
        None, "kt quasi permanente; se manca, 0,4"
    )
    span_ratio_quasi_permanent: Annotated[float, measure("-", ge=100, le=5000)] | None = default(
        None, "Rapporto minimo luce/freccia in combinazione quasi permanente; se manca, 250"
    )
    span_ratio_traffic: Annotated[float, measure("-", ge=100, le=5000)] | None = default(
        None, "Rapporto minimo luce/freccia per il solo traffico; se manca, 500"
    )
