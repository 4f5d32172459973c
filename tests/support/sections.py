"""Materials and sections for the tests of the section mechanics."""

import numpy as np

from reportgen.sections.geometry import ReinforcedSection, layered_rectangle
from reportgen.sections.materials import ElasticPlastic, ParabolaRectangle

STEEL = ElasticPlastic(450e3 / 1.15, 210e6, 0.0675)


def concrete(fck):
    """The design law of EN 1992-1-1 Table 3.1 for fck in MPa, with fcd = 0.85 fck / 1.5."""
    strength = 0.85 * fck * 1e3 / 1.5
    if fck <= 50:
        return ParabolaRectangle(strength, 0.002, 0.0035, 2.0)
    fall = ((90 - fck) / 100) ** 4
    return ParabolaRectangle(strength, 2e-3 + 85e-6 * (fck - 50) ** 0.53, 2.6e-3 + 35e-3 * fall, 1.4 + 23.4 * fall)


def strip(height, upper_area, lower_area):
    """One metre of the reference culvert, with its two layers of bars in mm²."""
    return layered_rectangle(1.0, height, [0.063, height - 0.069], np.array([upper_area, lower_area]) * 1e-6)


def random_section(rng):
    """A heptagon, often concave, with a bar near each corner, set off from the origin."""
    angles = (np.arange(7) + rng.uniform(-0.3, 0.3, 7)) * 2 * np.pi / 7
    outline = rng.uniform(0.2, 0.5, (7, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
    offset = rng.uniform(-0.05, 0.05, 2)
    return ReinforcedSection(outline + offset, 0.8 * outline + offset, rng.uniform(1e-4, 8e-4, 7))


def random_rectangles(rng, count):
    """Heights and sections with three layers anywhere, of which the last two are often absent."""
    heights = rng.uniform(0.2, 1.5, count)
    areas = 10 ** rng.uniform(-4, -2, (count, 3)) * (rng.random((count, 3)) < [1, 0.5, 0.5])
    return heights, layered_rectangle(1.0, heights, heights[:, None] * rng.uniform(0.03, 0.97, (count, 3)), areas)
