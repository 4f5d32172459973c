"""The envelopes of a culvert against sums of its single cases, written out from NTC 2018 §2.5.3 and §5.1.3.14."""

from functools import cache

import numpy as np
import pytest

from reportgen.codes.envelopes import extremes
from tests.support.culverts import solved

PROJECTS = {
    "sample": None,
    "no_added_actions": None,
    "deep_wet": None,
    "yielding": None,
    "controlled": None,
    "bare": {"floor": "{fill_depth: 1 m, fill_fully_defined: false}", "soil": "{imbalance: 20 %, water_table: 2 m}"}
    | {"actions": "{low_water: false, vertical_earthquake: false}", "soil.earth_pressure": "active"},
}
ENVELOPES = ("uls", "seismic", "seismic_sld", "rare", "frequent", "quasi_permanent", "group1", "group2a")


def worst(*options):
    return np.max(np.broadcast_arrays(*options), axis=0)


class ByHand:
    """The greatest value of one effect, given for each case as (variant, point). An absent case has no effect."""

    def __init__(self, project, effects):
        self.project, self.effects = project, effects
        self.water_states = ["", "_dry"] if project.soil.water_table and project.actions.low_water else [""]
        tandems = worst(self.adverse("tandem_above"), self.adverse("tandem_behind")) + self.adverse("inner_tandem")
        patterned = ("udl_above", "udl_behind", "floor_live", "crowd")
        distributed = sum(np.maximum(self.variants(name), 0).sum(axis=0) for name in patterned)
        self.reduced_traffic = 0.75 * tandems + 0.4 * distributed
        self.group1 = worst(tandems + distributed, self.adverse("single_axle"))
        self.group2a = self.reduced_traffic + abs(self.of("braking"))
        self.temperature = abs(self.of("uniform_temperature")) + abs(self.of("temperature_gradient"))
        self.stockpile = self.adverse("stockpile")  # ψ = 0.7, 0.5 and 0.3

    def variants(self, name):
        return self.effects.get(name, np.zeros((1, 1)))

    def of(self, name):
        return self.variants(name).max(axis=0)

    def adverse(self, name):
        return worst(self.of(name), 0)

    def permanent(self, state, structural=(1,), other=(1,), shrinkage=1, earth=(1,)):
        factors = dict.fromkeys(("self_weight", "ducts", f"cover{state}", *([] if state else ["water"])), structural)
        factors |= {f"earth_left{state}": earth, f"earth_right{state}": earth, "shrinkage": (0, shrinkage)}
        factors |= {"fill": structural if self.project.floor.fill_fully_defined else other, "barriers": other}
        return sum(worst(*(factor * self.of(name) for factor in options)) for name, options in factors.items())

    def characteristic(self, traffic, other):
        """Traffic, temperature and the added action lead in turn."""
        return worst(
            traffic * worst(self.group1, self.group2a) + other * (0.6 * self.temperature + 0.7 * self.stockpile),
            traffic * self.reduced_traffic + other * (self.temperature + 0.7 * self.stockpile),
            traffic * self.reduced_traffic + other * (0.6 * self.temperature + self.stockpile),
        )

    @property
    def uls(self):
        states = (self.permanent(state, (1, 1.35), (0, 1.5), 1.2, (1, 1.35)) for state in self.water_states)
        return worst(*states) + self.characteristic(1.35, 1.5)

    @property
    def in_service(self):
        return worst(
            *(self.permanent(state, earth=(1, 1 - self.project.soil.imbalance)) for state in self.water_states)
        )

    @property
    def lasting(self):
        return 0.5 * self.temperature + 0.3 * self.stockpile

    @property
    def rare(self):
        return self.in_service + self.characteristic(1, 1)

    @property
    def frequent(self):
        if "frequent" in self.project.combinations:
            return self.stated_frequent()
        traffic = worst(self.reduced_traffic, 0.75 * self.adverse("single_axle"))
        return self.in_service + self.lasting + worst(traffic, 0.1 * self.temperature, 0.2 * self.stockpile)

    def stated_frequent(self):
        """The two rows of the controlled culvert."""
        weights, earth = (
            sum(map(self.of, ("self_weight", "fill", "cover"))),
            [*map(self.of, ("earth_left", "earth_right"))],
        )
        return weights + worst(
            self.of("ducts")
            + self.of("barriers")
            + sum(worst(wall, 0.65 * wall) for wall in earth)
            + 0.6 * self.group1,
            sum(earth) + 0.6 * abs(self.of("uniform_temperature")),
        )

    @property
    def quasi_permanent(self):
        return self.in_service + self.lasting

    @property
    def seismic(self):
        return self.earthquake("")

    @property
    def seismic_sld(self):
        return self.earthquake("_sld")

    def earthquake(self, level):
        """Mononobe-Okabe's first variant goes with kv downwards and its last with kv upwards."""
        return self.lasting + worst(
            *(
                self.permanent(state)
                + sense * self.of(f"inertia{level}")
                + kv * self.of(f"vertical_inertia{level}")
                + self.variants(f"seismic_soil_{side}{level}{state}")[variant]
                + (0 if state else self.of(f"hydrodynamic_{side}{level}"))
                for state in self.water_states
                for side, sense in (("left", 1), ("right", -1))
                for kv, variant in ((1, 0), (-1, -1))
            )
        )


@cache
def culvert_of(name):
    return solved(name, PROJECTS[name])


def by_hand(culvert, effects):
    return ByHand(culvert.box.project, {case: effects[culvert.rows(case)] for case in culvert.box.cases})


@pytest.mark.parametrize("name", PROJECTS)
def test_envelopes_of_the_computed_forces(name):
    culvert = culvert_of(name)
    computed_stations = np.ones(len(culvert.box.layout.positions), dtype=bool)
    computed_stations[[culvert.station(given.section) for given in culvert.box.project.design_forces]] = False
    effects = culvert.analysis.forces[:, computed_stations].reshape(len(culvert.analysis.names), -1)
    greatest, least = by_hand(culvert, effects), by_hand(culvert, -effects)
    for envelope in ENVELOPES:
        upper, lower = (bound[computed_stations].ravel() for bound in culvert.forces.bounds(envelope))
        np.testing.assert_allclose([upper, -lower], [getattr(greatest, envelope), getattr(least, envelope)], atol=0.01)


@pytest.mark.parametrize("name", PROJECTS)
def test_envelopes_of_random_effects_in_which_every_case_gets_to_govern(name):
    culvert, rng = culvert_of(name), np.random.default_rng(0)
    effects = rng.normal(size=(len(culvert.analysis.names), 400))
    for case in culvert.box.cases:
        effects[culvert.rows(case)] *= 10 ** rng.uniform(-2, 1, 400)
    expected = by_hand(culvert, effects)
    for envelope in ENVELOPES:
        greatest, _ = extremes(culvert.analysis.names, effects, culvert.forces.trees[envelope])
        np.testing.assert_allclose(greatest, getattr(expected, envelope), atol=1e-4, err_msg=envelope)
