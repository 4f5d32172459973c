"""Punching of the top slab under the heaviest wheel."""

from reportgen.calc.sheet import Sheet
from reportgen.codes import combinations, road_traffic
from reportgen.codes.concrete import punching
from reportgen.codes.concrete.symbols import DEPTH
from reportgen.structures.culvert.checks.search import Rule
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.names import MEMBERS
from reportgen.text.messages import msg


def check_punching(box: Box, sections: Sections) -> None:
    """The wheel of scheme 2 stands on the bare slab, where it is thinnest: the cover's spread is left out."""
    depth = sections.depth[:, box.layout["top_slab"].clear_stations].min()
    sheet = Sheet(fck=box.materials["fck"])
    sheet.give(punching.LOAD, road_traffic.SINGLE_WHEEL, road_traffic.SCHEMES)
    sheet.give(punching.LOAD_FACTOR, combinations.SINGLE_AXLE.structural.unfavourable, combinations.ROAD_FACTORS_CLAUSE)
    sheet.give(punching.PRINT_LENGTH, road_traffic.SINGLE_PRINT_LENGTH, road_traffic.SCHEMES)
    sheet.give(punching.PRINT_WIDTH, road_traffic.SINGLE_PRINT_WIDTH, road_traffic.SCHEMES)
    sheet.give(DEPTH, depth)
    sheet.run(*punching.UNDER_A_PRINT)
    rule = Rule("punching", msg("Punching under a wheel"), punching.STRESS, punching.PUNCHING_CLAUSE, "uls")
    sheet.keep(box.results, rule.key("top_slab"))
    box.results.checks.append(rule.check(sheet.number("v_ed"), sheet.number("v_min"), "top_slab", MEMBERS["top_slab"]))
