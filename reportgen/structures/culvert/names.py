"""The names that project files and result keys use for a culvert's parts and envelopes, and how they print."""

from typing import NamedTuple

from reportgen.text.messages import Message, msg

# Anticlockwise from the bottom left, like the sections.
MEMBERS: dict[str, Message] = {
    "bottom_slab": msg("bottom slab"),
    "right_wall": msg("right wall"),
    "top_slab": msg("top slab"),
    "left_wall": msg("left wall"),
}
# The two walls are reinforced alike.
PARTS: dict[str, Message] = {"bottom_slab": msg("bottom slab"), "top_slab": msg("top slab"), "walls": msg("walls")}
SECTIONS = tuple(f"S{number}" for number in range(1, 17))


class EnvelopeName(NamedTuple):
    code: str
    title: Message


ENVELOPES = {
    "uls": EnvelopeName("SLU-STR", msg("fundamental combination")),
    "seismic": EnvelopeName("SLV", msg("seismic combination, life safety")),
    "seismic_sld": EnvelopeName("SLD", msg("seismic combination, damage")),
    "rare": EnvelopeName("SLE-R", msg("rare combination")),
    "frequent": EnvelopeName("SLE-F", msg("frequent combination")),
    "quasi_permanent": EnvelopeName("SLE-QP", msg("quasi-permanent combination")),
}
STRENGTH_ENVELOPES = ("uls", "seismic", "seismic_sld")
# The limit state of each seismic envelope, and the suffix of its load cases and keys.
EARTHQUAKES = {"SLV": "", "SLD": "_sld"}

LOAD_CASES: dict[str, Message] = {
    "self_weight": msg("self weight"),
    "fill": msg("fill on the bottom slab"),
    "cover": msg("soil cover"),
    "earth_left": msg("earth pressure on the left wall"),
    "earth_right": msg("earth pressure on the right wall"),
    "water": msg("water pressure and uplift"),
    "shrinkage": msg("shrinkage of the top slab"),
    "uniform_temperature": msg("uniform temperature change of the top slab"),
    "temperature_gradient": msg("temperature gradient in the top slab"),
    "tandem_above": msg("tandem above the box"),
    "tandem_behind": msg("tandem behind the walls"),
    "udl_above": msg("distributed traffic above the box"),
    "udl_behind": msg("distributed traffic behind the walls"),
    "single_axle": msg("single axle above the box"),
    "floor_live": msg("live load on the bottom slab"),
    "inner_tandem": msg("tandems on the road inside"),
    "braking": msg("braking"),
}
_SEISMIC_CASES = {
    "inertia": msg("horizontal inertia"),
    "vertical_inertia": msg("vertical inertia"),
    "seismic_soil_left": msg("seismic soil increment on the left wall"),
    "seismic_soil_right": msg("seismic soil increment on the right wall"),
    "hydrodynamic_left": msg("hydrodynamic pressure on the left wall"),
    "hydrodynamic_right": msg("hydrodynamic pressure on the right wall"),
}
LOAD_CASES |= {
    f"{name}{suffix}": msg("{case} ({state})", case=title, state=state)
    for state, suffix in EARTHQUAKES.items()
    for name, title in _SEISMIC_CASES.items()
}
# With a water table, the cases that depend on it have a twin for when it has dropped below the box.
DRY = "_dry"
LOAD_CASES |= {
    f"{name}{DRY}": msg("{case}, with no water table", case=title)
    for name, title in LOAD_CASES.items()
    if name.startswith(("cover", "earth_", "seismic_soil_"))
}
# Their variants act together wherever each is adverse; those of any other case exclude one another.
PATTERNED = ("udl_above", "udl_behind")
TRAFFIC_GROUPS = {"group1": msg("traffic, group 1"), "group2a": msg("traffic, group 2a")}


def twins_of(case: str) -> list[str]:
    """The program's cases that repeat this one at the damage limit state or with no water table."""
    sld = EARTHQUAKES["SLD"]
    return [twin for suffix in (sld, DRY, sld + DRY) if (twin := case + suffix) in LOAD_CASES]
