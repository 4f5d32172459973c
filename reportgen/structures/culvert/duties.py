"""What the code requires of a buried road culvert."""

from reportgen.calc.clauses import ntc, source
from reportgen.structures.common.requirements import Duty
from reportgen.text.messages import msg

_OFF = msg("the action is switched off in the project")
_NO_SOIL = msg("the project does not describe the foundation soil")

DUTIES = (
    Duty("bending", msg("Bending with axial force"), ntc("§4.1.2.3.4"), ("bending.uls", "bending.seismic.")),
    Duty("shear", msg("Shear"), ntc("§4.1.2.3.5"), ("shear.uls", "shear.seismic.")),
    Duty("shift", msg("Longitudinal bars under the shifted moment diagram"), ntc("§4.1.2.3.5"), ("shift.",)),
    Duty("punching", msg("Punching under a wheel"), ntc("§4.1.2.3.5.4"), ("punching.",)),
    Duty("slenderness", msg("Slenderness of the walls"), ntc("§4.1.2.3.9"), ("slenderness.",)),
    Duty("damage", msg("Strength at the damage limit state"), ntc("§7.3.6"), ("bending.seismic_", "shear.seismic_")),
    Duty("stresses", msg("Service stresses"), ntc("§4.1.2.2.5"), ("stress_",)),
    Duty("cracking", msg("Cracking"), ntc("§4.1.2.2.4"), ("crack.",)),
    Duty("deflection", msg("Deflection"), ntc("§4.1.2.2.2"), ("deflection.",)),
    Duty(
        "detailing",
        msg("Least and greatest reinforcement, spacing of bars and links"),
        ntc("§4.1.6.1"),
        ("steel_", "bar_", "link_", "raft_"),
    ),
    Duty("cover", msg("Concrete cover"), ntc("§4.1.6.1.3"), ("concrete_cover.",)),
    *(
        Duty(
            f"{part}_distribution",
            title,
            source("EN 1992-1-1 §9.3.1.1, §9.6.3"),
            tuple(f"distribution.{member}" for member in members),
            otherwise=msg("the project gives no distribution bars"),
        )
        for part, members, title in (
            ("bottom_slab", ["bottom_slab"], msg("Distribution bars of the bottom slab")),
            ("top_slab", ["top_slab"], msg("Distribution bars of the top slab")),
            ("walls", ["left_wall", "right_wall"], msg("Distribution bars of the walls")),
        )
    ),
    Duty("soil_pressure", msg("Pressure on the soil"), ntc("§6.4.2.1"), ("soil_pressure.",), otherwise=_NO_SOIL),
    Duty("bearing", msg("Bearing capacity"), ntc("§6.4.2.1"), ("bearing_",), otherwise=_NO_SOIL),
    Duty("sliding", msg("Sliding"), ntc("§6.4.2.1"), ("sliding_",), otherwise=_NO_SOIL),
    Duty("flotation", msg("Flotation"), ntc("§6.2.4.2"), ("flotation",)),
    Duty("equilibrium", msg("Equilibrium of loads and reactions"), ntc("§10.2.1"), ("equilibrium",)),
    *(
        Duty(name, title, ntc(clause), evidence=evidence, otherwise=_OFF)
        for name, title, clause, evidence in (
            ("uniform_temperature", msg("Uniform temperature change"), "§5.1.3.9", "uniform_temperature."),
            ("temperature_gradient", msg("Temperature gradient"), "§5.1.3.9", "temperature_gradient."),
            ("shrinkage", msg("Shrinkage and creep"), "§5.1.3.2", "shrinkage."),
            ("adjacent_lanes", msg("Tandems of the adjacent lanes"), "§5.1.3.3.5", "tandem.lanes_pressure"),
            ("single_axle", msg("Load scheme 2"), "§5.1.3.3.3", "single_axle."),
            ("inner_tandem", msg("Tandems on the road inside"), "§5.1.3.3.3", "inner_tandem."),
            ("vertical_earthquake", msg("Vertical earthquake"), "§7.11.6.2.1", "earthquake.kv"),
            ("low_water", msg("Water table below the box"), "§6.2.4", "forces.cover_dry."),
        )
    ),
    Duty(
        "uplift",
        msg("Analysis with the base lifting off the soil"),
        ntc("§6.2.4.1"),
        otherwise=msg("the springs pull too much for the linear model to be relied upon"),
    ),
    Duty(
        "longitudinal", msg("Behaviour along the box: earthquake, centrifugal force, joints"), ntc("§5.1.3.6, §7.3.5")
    ),
    Duty("impact", msg("Vehicle impact on the walls"), ntc("§3.6.3.3")),
    Duty("fatigue", msg("Fatigue"), ntc("§5.1.4.3")),
    Duty("construction", msg("Construction stages"), ntc("§5.1.4.7")),
    Duty("anchorage", msg("Anchorages, laps and corner details"), ntc("§4.1.2.3.7, §4.1.2.3.10, §7.4.4.3")),
    Duty("settlement", msg("Settlement"), ntc("§6.4.2.2")),
    Duty("site_stability", msg("Overall stability and liquefaction"), ntc("§6.4.2.1, §7.11.3")),
)
