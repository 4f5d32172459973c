"""The bars of each member, per metre of the box's length."""

from typing import Annotated

from reportgen.project.bars import Bars
from reportgen.project.fields import choice, measure
from reportgen.project.model import Model, default, required
from reportgen.structures.common.materials import Exposure

_Depth = Annotated[float, measure("mm", ge=5, le=4000)]


class Links(Model):
    legs: Bars = required("Bracci di una fila, lungo l'asse dell'opera: Ø12/25 o 4Ø12")
    spacing: Annotated[float, measure("cm", ge=3, le=200)] = required("Passo delle file lungo l'elemento")


class Layers(Model):
    inner_second: Bars | None = default(None, "Secondo strato sul lato interno")
    outer_second: Bars | None = default(None, "Secondo strato sul lato esterno")
    links: Links | None = default(None, "Armatura a taglio (spilli o staffe)")


class EndZone(Layers):
    """Replaces what it names, over its length. Where zones overlap the shorter one wins."""

    length: Annotated[float, measure("m", gt=0, le=30)] = required("Estensione utile dal filo, ancoraggio escluso")
    at: Annotated[str, choice("both", "start", "end")] = default(
        "both", "Estremi: both, start (sinistra o piede), end (destra o testa)"
    )
    inner: Bars | None = default(None, "Armatura totale del primo strato, lato interno")
    outer: Bars | None = default(None, "Armatura totale del primo strato, lato esterno")


class MemberBars(Layers):
    inner: Bars = required("Armatura principale sul lato interno: Ø20/20, 5Ø20, Ø20/20 + Ø16/20")
    outer: Bars = required("Armatura principale sul lato esterno, contro terra")
    distribution: Bars | None = default(None, "Armatura di ripartizione su ciascun lato, interna alle barre principali")
    cover: _Depth | None = default(None, "Copriferro nominale della barra più esterna; se manca, il minimo di norma")
    inner_distance: _Depth | None = default(None, "Distanza dell'asse delle barre dal lembo interno, se imposta")
    outer_distance: _Depth | None = default(None, "Distanza dell'asse delle barre dal lembo esterno, se imposta")
    exposure: Exposure | None = default(None, "Classi di esposizione, se diverse da materials.exposure")
    ends: tuple[EndZone, ...] = default((), "Zone di estremità con armatura diversa")

    @property
    def ends_by_length(self) -> list[EndZone]:
        """The order in which results and report give them, whatever the file's."""
        return sorted(self.ends, key=lambda zone: (zone.length, zone.at))


class Reinforcement(Model):
    bottom_slab: MemberBars = required("Soletta inferiore")
    top_slab: MemberBars = required("Soletta superiore")
    walls: MemberBars = required("Piedritti")

    def of(self, part: str) -> MemberBars:
        bars: MemberBars = getattr(self, part)
        return bars
