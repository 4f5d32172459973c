"""Single-cell reinforced concrete box culvert or underpass, analysed as a one-metre strip on Winkler springs."""

from reportgen.structures.culvert.calculation import compute
from reportgen.structures.culvert.inputs.project import Culvert
from reportgen.structures.kinds import Kind

KIND = Kind(Culvert, compute)
