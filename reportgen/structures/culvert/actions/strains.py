"""Temperature and shrinkage of the top slab, relative to the walls and the bottom slab."""

from reportgen.calc.clauses import ntc
from reportgen.calc.expression import Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.materials import ALPHA_T
from reportgen.codes.concrete.time_effects import creep, shrinkage
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import TOP
from reportgen.structures.culvert.loads import FreeStrain
from reportgen.text.messages import msg

_THERMAL = ntc("§3.5")
_UNIFORM = Symbol("change", r"\Delta T_u", "°C", 0, msg("uniform temperature change, of either sign"))
_GRADIENT = Symbol("change", r"\Delta T_M", "°C", 0, msg("temperature difference between the faces, of either sign"))
_STRAIN = Formula(Symbol("strain", r"\varepsilon_T", "‰", 3, msg("free thermal strain")), ALPHA_T * _UNIFORM, _THERMAL)
_CURVATURE = Formula(
    Symbol("curvature", r"\chi_T", "1/m", 7, msg("free thermal curvature")), ALPHA_T * _GRADIENT / TOP, _THERMAL
)


def add_strains(box: Box) -> None:
    project, results = box.project, box.results
    climate, thickness = project.climate, project.geometry.top_slab
    for slab in ("bottom_slab", "top_slab"):
        # Both faces dry, so the notional size 2·Ac/u is the thickness.
        crept = creep(box.materials, getattr(project.geometry, slab), climate.humidity, climate.loading_age)
        crept.keep(results, f"creep.{slab}")
        if slab == "top_slab" and project.actions.shrinkage:
            shrunk = shrinkage(crept)
            shrunk.keep(results, "shrinkage")
            box.add_case("shrinkage", (FreeStrain(uniform=shrunk.number("eps_eq")),))
    if project.actions.uniform_temperature:
        sheet = Sheet(alpha_t=box.materials["alpha_t"])
        sheet.state(_UNIFORM, climate.uniform)
        box.add_case("uniform_temperature", (FreeStrain(uniform=float(sheet.run(_STRAIN))),))
        sheet.keep(results, "uniform_temperature")
    if project.actions.temperature_gradient:
        sheet = Sheet(alpha_t=box.materials["alpha_t"], top_slab=thickness)
        sheet.state(_GRADIENT, climate.gradient)
        box.add_case("temperature_gradient", (FreeStrain(difference=float(sheet.run(_CURVATURE)) * thickness),))
        sheet.keep(results, "temperature_gradient")
