"""How a culvert's load cases combine in each envelope."""

from reportgen.calc.expression import Symbol
from reportgen.codes import combinations as code
from reportgen.codes.combinations import Category, Psi, Variable, reduced
from reportgen.codes.envelopes import NOTHING, Action, Case, Scaled, all_of, factored, one_of, optional
from reportgen.project.errors import RejectedInput
from reportgen.structures.culvert.actions.controls import absent_case
from reportgen.structures.culvert.actions.earthquake import vertical_senses
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.names import EARTHQUAKES, ENVELOPES, LOAD_CASES, PATTERNED, TRAFFIC_GROUPS
from reportgen.text.messages import Amount, msg

_TEMPERATURES = ("uniform_temperature", "temperature_gradient")
_IMBALANCE = Symbol("imbalance", r"\delta_s", "%", 0, msg("imbalance between the thrusts on the two walls"))
_FACTORS = (
    Symbol("str_favourable", r"\gamma_{A1,fav}", "-", 2, msg("partial factor for STR, favourable action")),
    Symbol("str_unfavourable", r"\gamma_{A1,sfav}", "-", 2, msg("partial factor for STR, unfavourable action")),
    Symbol("geo_favourable", r"\gamma_{A2,fav}", "-", 2, msg("partial factor of set A2, favourable action")),
    Symbol("geo_unfavourable", r"\gamma_{A2,sfav}", "-", 2, msg("partial factor of set A2, unfavourable action")),
    Symbol("psi0", r"\psi_0", "-", 2, msg("factor for the combination value")),
    Symbol("psi1", r"\psi_1", "-", 2, msg("factor for the frequent value")),
    Symbol("psi2", r"\psi_2", "-", 2, msg("factor for the quasi-permanent value")),
)


def combine(box: Box) -> dict[str, Action]:
    """The tree of every envelope and of the two traffic groups."""
    combiner = _Combiner(box)
    trees = combiner.generated()
    _record_factors(box, combiner.categories)
    return trees | {envelope: combiner.stated(envelope, trees) for envelope in box.project.combinations}


class _Combiner:
    def __init__(self, box: Box) -> None:
        self.box = box
        self.categories = _categories(box)
        self.actions = {name: self._action(name) for name in box.cases}

    def generated(self) -> dict[str, Action]:
        group1, group2a, traffic = self._traffic()
        variables = [traffic, *self._other_variables()]
        seismic = {
            f"seismic{suffix}": all_of([self._earthquake(suffix), code.quasi_permanent(variables)])
            for suffix in EARTHQUAKES.values()
        }
        service = self._permanent_states(ultimate=False)
        return {
            "uls": all_of([self._permanent_states(ultimate=True), code.fundamental(variables)]),
            **seismic,
            "rare": all_of([service, code.rare(variables)]),
            "frequent": all_of([service, code.frequent(variables)]),
            "quasi_permanent": all_of([service, code.quasi_permanent(variables)]),
            "group1": group1,
            "group2a": group2a,
        }

    def stated(self, envelope: str, trees: dict[str, Action]) -> Action:
        """The worst of the engineer's rows; within a row each case takes its worst factor on its own."""
        rows = self.box.project.combinations[envelope]
        known = self.actions | {name: tree for name, tree in trees.items() if name not in ENVELOPES}
        absent = [
            absent_case(("combinations", envelope, index, name), name, self.box)
            for index, row in enumerate(rows)
            for name in row
            if name not in known
        ]
        if absent:
            raise RejectedInput(absent)
        for row in rows:
            terms = [
                msg("{case} × ({factors})", case=self._title(name), factors=_alternatives(factors))
                for name, factors in row.items()
            ]
            self.box.results.declarations.append(
                msg(
                    "Combination given in the project for {envelope}: {terms}.",
                    envelope=ENVELOPES[envelope].code,
                    terms=terms,
                )
            )
        return one_of(all_of(factored(known[name], *factors) for name, factors in row.items()) for row in rows)

    def _title(self, name: str) -> object:
        return self.box.cases[name].title if name in self.box.cases else TRAFFIC_GROUPS[name]

    def _action(self, name: str) -> Action:
        variants = [Case(variant) for variant in self.box.cases[name].variant_names]
        if len(variants) == 1:
            return variants[0]
        return all_of(map(optional, variants)) if name in PATTERNED else one_of(variants)

    def _present(self, *names: str) -> list[Action]:
        return [self.actions[name] for name in names if name in self.actions]

    def _named(self, category: Category) -> list[str]:
        return [name for name, own in self.categories.items() if own is category]

    def _traffic(self) -> tuple[Action, Action, Variable]:
        """Tab. 5.1.IV: group 1 at its characteristic value, group 2a at the frequent one with braking."""
        outside = one_of([NOTHING, *self._present("tandem_above", "tandem_behind")])
        tandems = all_of([outside, *map(optional, self._present("inner_tandem"))])
        distributed = all_of(map(optional, self._present(*self._named(code.DISTRIBUTED_TRAFFIC))))
        single_axle = one_of(self._present("single_axle"))

        def scheme_one(value: str) -> Action:
            return all_of([reduced(tandems, code.TANDEM, value), reduced(distributed, code.DISTRIBUTED_TRAFFIC, value)])

        group1 = one_of([all_of([tandems, distributed]), single_axle])
        group2a = all_of([scheme_one("frequent"), factored(self.actions["braking"], 1, -1)])
        frequent = one_of([scheme_one("frequent"), reduced(single_axle, code.SINGLE_AXLE, "frequent")])
        gamma = code.TANDEM.structural.unfavourable
        traffic = Variable(one_of([group1, group2a]), scheme_one("combination"), frequent, NOTHING, gamma)
        return group1, group2a, traffic

    def _other_variables(self) -> list[Variable]:
        temperatures = [factored(action, 0, 1, -1) for action in self._present(*_TEMPERATURES)]
        added = [case.name for case in self.box.project.load_cases if case.category == "variable"]
        return [
            *([Variable.of(all_of(temperatures), code.TEMPERATURE)] if temperatures else []),
            *(Variable.of(self.actions[name], self.categories[name]) for name in added),
        ]

    def _permanent_states(self, ultimate: bool) -> Action:
        imbalance = self.box.project.soil.imbalance
        return one_of(self._permanent(dryness, ultimate, imbalance) for dryness in self.box.soils)

    def _permanent(self, dryness: str, ultimate: bool, imbalance: float) -> Action:
        """At the ultimate state the two walls' partial factors are themselves the imbalance."""
        parts = []
        for name, category in self.categories.items():
            if category.psi or (dryness and name == "water"):
                continue
            if ultimate:
                factors = tuple(category.structural)
            elif name == "shrinkage":
                factors = (0, 1)
            else:
                factors = (1, 1 - imbalance) if name in ("earth_left", "earth_right") else (1,)
            twin = f"{name}{dryness}"
            parts.append(factored(self.actions[twin if twin in LOAD_CASES else name], *factors))
        return all_of(parts)

    def _earthquake(self, suffix: str) -> Action:
        """Inertia, soil and water act together, to the right or to the left, with kv down or up."""
        options = []
        for dryness in self.box.soils:
            permanent = self._permanent(dryness, ultimate=False, imbalance=0)
            for side, sense in (("left", 1), ("right", -1)):
                increments = self.box.cases[f"seismic_soil_{side}{suffix}{dryness}"].variant_names
                water = [] if dryness else self._present(f"hydrodynamic_{side}{suffix}")
                for index, vertical in enumerate(vertical_senses(self.box).values()):
                    inertia = [
                        Scaled(self.actions[f"inertia{suffix}"], sense),
                        *(Scaled(action, vertical) for action in self._present(f"vertical_inertia{suffix}")),
                    ]
                    options.append(all_of([permanent, *inertia, Case(increments[index % len(increments)]), *water]))
        return one_of(options)


def _categories(box: Box) -> dict[str, Category]:
    """The category of every case but the seismic ones and the twins without water."""
    categories = {
        "self_weight": code.PERMANENT,
        "fill": code.PERMANENT if box.project.floor.fill_fully_defined else code.NON_STRUCTURAL,
        **dict.fromkeys(("cover", "earth_left", "earth_right", "water"), code.PERMANENT),
        "shrinkage": code.SHRINKAGE,
        **dict.fromkeys(("tandem_above", "tandem_behind", "inner_tandem"), code.TANDEM),
        **dict.fromkeys((*PATTERNED, "floor_live"), code.DISTRIBUTED_TRAFFIC),
        "single_axle": code.SINGLE_AXLE,
        "braking": code.BRAKING,
        **dict.fromkeys(_TEMPERATURES, code.TEMPERATURE),
    }
    fixed = {"permanent": code.PERMANENT, "non_structural": code.NON_STRUCTURAL, "traffic": code.DISTRIBUTED_TRAFFIC}
    for case in box.project.load_cases:
        if case.category:
            categories[case.name] = fixed.get(case.category) or code.other_variable(Psi(*case.psi))
    return {name: category for name, category in categories.items() if name in box.cases}


def _record_factors(box: Box, categories: dict[str, Category]) -> None:
    box.results.state("earth.imbalance", _IMBALANCE, box.project.soil.imbalance)
    box.results.facts["combined_cases"] = list(categories)
    for name, category in categories.items():
        factors = (*category.structural, *category.geotechnical, *(category.psi or ()))
        for symbol, factor in zip(_FACTORS, factors, strict=False):
            box.results.record(f"factors.{name}.{symbol.name}", symbol, factor, code.ROAD_FACTORS_CLAUSE)


def _alternatives(factors: tuple[float, ...]) -> object:
    first, *rest = factors
    return msg("{first} or {rest}", first=Amount(first), rest=_alternatives(tuple(rest))) if rest else Amount(first)
