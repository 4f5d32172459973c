"""The box and the soil above it."""

from typing import Annotated, Self

from pydantic import model_validator

from reportgen.project.fields import measure
from reportgen.project.model import Model, default, invalid, required
from reportgen.text.messages import Amount, msg

_Thickness = Annotated[float, measure("m", ge=0.1, le=4)]
_Opening = Annotated[float, measure("m", ge=0.5, le=30)]
_Run = Annotated[float, measure("m", ge=1, le=900)]


class Haunch(Model):
    thickness: _Thickness = required("Spessore della soletta a filo piedritto")
    length: Annotated[float, measure("m", ge=0.05, le=15)] = required("Lunghezza del raccordo, dal filo del piedritto")


class Geometry(Model):
    clear_width: _Opening = required("Larghezza interna netta")
    clear_height: _Opening = required("Altezza interna netta")
    top_slab: _Thickness = required("Spessore della soletta superiore")
    bottom_slab: _Thickness = required("Spessore della soletta inferiore")
    walls: _Thickness = required("Spessore dei piedritti")
    soil_cover: Annotated[float, measure("m", ge=0, le=40)] = required("Ricoprimento, pavimentazione compresa")
    length: _Run = required("Lunghezza dell'opera")
    segment_length: _Run | None = default(None, "Lunghezza di un concio tra due giunti; se manca, l'opera è monolitica")
    top_haunch: Haunch | None = default(None, "Ringrosso della soletta superiore ai nodi")
    bottom_haunch: Haunch | None = default(None, "Ringrosso della soletta inferiore ai nodi")

    @model_validator(mode="after")
    def _haunches_fit(self) -> Self:
        for key, haunch, slab in (
            ("top_haunch", self.top_haunch, self.top_slab),
            ("bottom_haunch", self.bottom_haunch, self.bottom_slab),
        ):
            if haunch and haunch.thickness <= slab:
                raise invalid(
                    msg("The haunch is no thicker than its slab, which is {slab}.", slab=Amount(slab, "m")),
                    msg("Give the whole thickness at the wall face, or remove the haunch."),
                    key,
                    "thickness",
                )
            if haunch and haunch.thickness - slab >= self.clear_height / 2:
                raise invalid(
                    msg("The haunch reaches the middle of the opening."), msg("Make it smaller."), key, "thickness"
                )
            if haunch and haunch.length > 0.45 * self.clear_width:
                raise invalid(
                    msg("The haunch reaches the middle of the opening."), msg("Make it smaller."), key, "length"
                )
        return self

    @model_validator(mode="after")
    def _segment_fits(self) -> Self:
        if self.segment > self.length:
            raise invalid(msg("A segment is longer than the whole work."), msg("Make it smaller."), "segment_length")
        return self

    @property
    def segment(self) -> float:
        return self.segment_length or self.length
