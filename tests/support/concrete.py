"""Sheets for the tests of the concrete rules."""

from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.materials import concrete_properties, steel_properties


def materials(concrete="C30/37", **values):
    """Both materials, B450C the steel, with any further values in internal units."""
    return Sheet(**concrete_properties(concrete).values, **steel_properties("B450C").values, **values)
