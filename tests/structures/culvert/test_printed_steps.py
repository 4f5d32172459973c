import pytest

from reportgen.calc.expression import number_tex
from tests.support.calculator import reproduces
from tests.support.culverts import VARIANTS, computed


@pytest.mark.parametrize("name", VARIANTS)
def test_every_printed_substitution_gives_its_printed_result(name):
    results = computed(name)
    wrong = {}
    for key, step in results.steps.items():
        value, decimals, unit = step.results()[0]
        substitution, result = step.substituted(), number_tex(value, decimals, degrees=unit == "°").source
        if not reproduces(substitution, result) or step.value != results[key]:
            wrong[key] = f"{substitution} = {result}"
    assert len(results.steps) > 500
    assert wrong == {}
