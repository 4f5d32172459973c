"""The rules that the report sets out in symbols, whether or not this project needs them all."""

from reportgen.calc.formula import Formula
from reportgen.codes import road_traffic, seismic
from reportgen.codes.concrete import service, shear
from reportgen.codes.geotechnics import earth_pressure as earth
from reportgen.codes.geotechnics import seismic_pressure as quake

METHODS: dict[str, tuple[Formula, ...]] = {
    "horizontal_spectrum": seismic.HORIZONTAL_SPECTRUM.branches,
    "earth": (earth.AT_REST, earth.ACTIVE, earth.WET_STRESS, earth.HORIZONTAL, earth.HYDROSTATIC),
    "okabe": quake.ACTIVE_WEDGE,
    "okabe_dry": (quake.DRY_ANGLE, quake.DRY_THRUST),
    "okabe_submerged": (quake.IMPERVIOUS_ANGLE, quake.PERVIOUS_ANGLE),
    "okabe_partly_submerged": (quake.WET_THRUST, quake.WET_INCREMENT),
    "wood": (quake.WOOD_PRESSURE, quake.MEAN_WEIGHT),
    "hydrodynamic": (quake.HYDRODYNAMIC_PRESSURE, quake.HYDRODYNAMIC_RESULTANT),
    "inertia": (quake.HORIZONTAL_COEFFICIENT, quake.VERTICAL_COEFFICIENT),
    "strip_load": earth.STRIP_LOAD,
    "braking": (road_traffic.BRAKING_FORCE,),
    "shear_without_links": shear.PLAIN_RULES,
    "shear_with_links": shear.LINK_RULES,
    "cracking": service.CRACK_RULES,
}
