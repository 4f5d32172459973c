"""A culvert's project file, and the rules that tie its sections together."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.durability import Environment, environment_of, plate_durability
from reportgen.project.fields import Text, choice
from reportgen.project.model import Objection, ProjectFile, default, required, rule
from reportgen.project.names import suggestion
from reportgen.structures.common.materials import ConcreteMaterials
from reportgen.structures.common.site import Site
from reportgen.structures.culvert.cage import STRIP, nominal_cover, zone_details
from reportgen.structures.culvert.duties import DUTIES
from reportgen.structures.culvert.inputs.actions import Actions, Climate, Floor, Traffic
from reportgen.structures.culvert.inputs.controls import (
    AnalysisSettings,
    CheckSettings,
    Combination,
    DesignForces,
    EnvelopeName,
    LoadCaseControl,
)
from reportgen.structures.culvert.inputs.geometry import Geometry
from reportgen.structures.culvert.inputs.reinforcement import Reinforcement
from reportgen.structures.culvert.inputs.soil import Soil
from reportgen.structures.culvert.names import ENVELOPES, LOAD_CASES, PARTS, TRAFFIC_GROUPS
from reportgen.text.messages import Amount, msg


class Culvert(ProjectFile):
    site: Site = required("Sito, vita nominale e pericolosità sismica")
    materials: ConcreteMaterials = required("Materiali")
    geometry: Geometry = required("Geometria")
    soil: Soil = required("Terreni e falda")
    floor: Floor = default({}, "Riempimento e carichi all'interno dello scatolare")
    traffic: Traffic = default({}, "Strada sovrastante")
    climate: Climate = default({}, "Temperatura, ritiro e viscosità")
    actions: Actions = default({}, "Azioni che si possono escludere; la relazione dichiara quelle escluse")
    reinforcement: Reinforcement = required("Armature, per metro di opera")
    referred: dict[Annotated[str, choice(*(duty.id for duty in DUTIES))], Text] = default(
        {}, "Rinvio ad altro elaborato: per ogni verifica richiesta ma non svolta qui, quello che la contiene"
    )
    analysis: AnalysisSettings = default({}, "Parametri dell'analisi")
    checks: CheckSettings = default({}, "Parametri delle verifiche; la relazione dichiara quelli imposti")
    load_cases: tuple[LoadCaseControl, ...] = default((), "Condizioni di carico aggiunte, sostituite o scalate")
    combinations: dict[EnvelopeName, Annotated[tuple[Combination, ...], Field(min_length=1)]] = default(
        {}, "Combinazioni che sostituiscono quelle generate: per ogni condizione, uno o più coefficienti"
    )
    design_forces: tuple[DesignForces, ...] = default((), "Sollecitazioni imposte nelle sezioni di verifica")

    def exposure(self, part: str) -> tuple[str, ...]:
        return self.reinforcement.of(part).exposure or self.materials.exposure

    def environment(self, part: str) -> Environment:
        return environment_of(self.exposure(part))

    def durability(self, part: str) -> Sheet:
        fck = self.materials.concrete_sheet().number("fck")
        return plate_durability(self.environment(part), fck, self.site.nominal_life, self.materials.cover_tolerance)

    def cover(self, part: str) -> float:
        return nominal_cover(self.reinforcement.of(part), self.durability(part))

    @rule("geometry", "reinforcement")
    def _bars_fit(self) -> Iterator[Objection]:
        # With an error in the materials or the site the least cover is unknown, but gross misfits still show.
        cover_known = {"materials", "site"} <= vars(self).keys()
        for part in PARTS:
            bars, thickness = self.reinforcement.of(part), getattr(self.geometry, part)
            details = zone_details(bars, self.cover(part) if cover_known else bars.cover or 0.0)
            faces = [face for detail in details for face in (detail.inner, detail.outer)]
            needed = max(detail.inner.reach + detail.outer.reach for detail in details)
            if needed > thickness:
                yield Objection(
                    ("reinforcement", part),
                    msg(
                        "The bars fall outside the section: with their covers they need {needed}, and it is {thickness}"
                        " thick.",
                        needed=Amount(needed, "mm", 0),
                        thickness=Amount(thickness, "mm", 0),
                    ),
                    msg("Check cover, inner_distance and outer_distance, or thicken the member."),
                )
            for side in ("inner", "outer"):
                if min(getattr(detail, side).cover - detail.link_diameter for detail in details) < 0:
                    yield Objection(
                        ("reinforcement", part, f"{side}_distance"),
                        msg("The bars or their links stick out of the concrete."),
                        msg("Give the distance from the face to the axis of the bars, cover included."),
                    )
            if any(layer.bars.overlap_in(STRIP) for face in faces for layer in face.layers):
                yield Objection(
                    ("reinforcement", part),
                    msg("So many bars do not fit side by side in one metre."),
                    msg("Use fewer bars, or move some to inner_second or outer_second."),
                )

    @rule("geometry", "floor")
    def _floor_fits(self) -> Iterator[Objection]:
        if self.floor.fill_depth >= self.geometry.clear_height:
            yield Objection(("floor", "fill_depth"), msg("The fill reaches the top slab."), msg("Make it smaller."))
        if self.floor.left_setback + self.floor.right_setback >= self.geometry.clear_width:
            yield Objection(
                ("floor", "left_setback"), msg("The set-backs leave no loaded width."), msg("Make them smaller.")
            )

    @rule("geometry", "traffic")
    def _traffic_fits(self) -> Iterator[Objection]:
        if (self.traffic.braking_width or 0) > self.geometry.segment:
            yield Objection(
                ("traffic", "braking_width"),
                msg("Braking cannot spread over more than one segment."),
                msg("Make it smaller."),
            )
        behind = self.traffic.behind
        if behind and min(behind.first, behind.last) < 0:
            yield Objection(
                ("traffic", "behind"), msg("A distance behind the wall is negative."), msg("Start from 0 m or more.")
            )

    @rule("load_cases", "combinations")
    def _names_are_known(self) -> Iterator[Objection]:
        known = [*LOAD_CASES, *TRAFFIC_GROUPS]
        for index, case in enumerate(self.load_cases):
            path = ("load_cases", index, "name")
            if case.category and case.name in (*known, *ENVELOPES):
                yield Objection(path, msg("The name «{name}» is taken.", name=case.name), msg("Choose another name."))
            elif case.category:
                known.append(case.name)
            elif case.name not in LOAD_CASES:
                what = msg("There is no load case «{name}»; a new one needs a category.", name=case.name)
                yield Objection(path, what, suggestion(case.name, list(LOAD_CASES)))
        for envelope, rows in self.combinations.items():
            for index, row in enumerate(rows):
                for name in (name for name in row if name not in known):
                    what = msg("There is no load case «{name}».", name=name)
                    yield Objection(("combinations", envelope, index, name), what, suggestion(name, known))

    @rule("design_forces")
    def _forces_are_unique(self) -> Iterator[Objection]:
        places = [(forces.section, forces.envelope) for forces in self.design_forces]
        for index, place in enumerate(places):
            if place in places[:index]:
                yield Objection(
                    ("design_forces", index),
                    msg("Forces are already imposed on this section for this envelope."),
                    msg("Keep one row for each section and envelope."),
                )
