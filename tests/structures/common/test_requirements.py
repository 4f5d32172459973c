import pytest

from reportgen.calc.checks import UTILISATION, Check, Coverage
from reportgen.calc.clauses import Edition, ntc
from reportgen.calc.results import Results
from reportgen.structures.common.requirements import Duty, settle
from reportgen.text.messages import msg

CLAUSE, TITLE, REASON = ntc("§4.1"), msg("Shear"), msg("there is none")


@pytest.mark.parametrize(
    ("found_by", "not_applicable", "referred", "coverage", "note"),
    [
        ({"checks": ("shear.",)}, {"duty": REASON}, {"duty": "Relazione"}, Coverage.MADE, ""),
        ({"evidence": "wind."}, {}, {}, Coverage.MADE, ""),
        ({"checks": ("bending.",)}, {"duty": REASON}, {"duty": "Relazione"}, Coverage.NOT_APPLICABLE, REASON),
        ({"evidence": "snow."}, {}, {"duty": "Relazione"}, Coverage.REFERRED, "Relazione"),
        ({"otherwise": REASON}, {}, {"duty": ""}, Coverage.NOT_MADE, REASON),
        ({"otherwise": REASON}, {"other": REASON}, {"other": "Relazione"}, Coverage.NOT_MADE, REASON),
    ],
)
def test_made_comes_before_not_applicable_and_that_before_referred(found_by, not_applicable, referred, coverage, note):
    results = Results(Edition.NTC2018, checks=[Check("shear.S1", TITLE, 2, 1, UTILISATION, CLAUSE)])
    results.record("wind.pressure", UTILISATION, 1)
    settle([Duty("duty", TITLE, CLAUSE, **found_by)], not_applicable, referred, results)
    assert [(required.coverage, required.note) for required in results.requirements] == [(coverage, note)]
    assert ["referred.duty" in str(warning) for warning in results.warnings] == [True] * (coverage is Coverage.NOT_MADE)
