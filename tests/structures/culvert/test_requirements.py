"""What became of each check and action that the code requires of a culvert."""

import pytest

from reportgen.calc.checks import Coverage
from reportgen.structures.culvert.duties import DUTIES
from reportgen.structures.culvert.inputs.actions import Actions
from tests.support.culverts import VARIANTS, computed

ELSEWHERE = {"longitudinal", "fatigue", "construction", "anchorage", "settlement", "site_stability"}


def covered(results, coverage):
    return {required.id: str(required.note) for required in results.requirements if required.coverage is coverage}


@pytest.mark.parametrize("name", VARIANTS)
def test_every_duty_is_settled_and_every_check_serves_one(name):
    results = computed(name)
    assert [required.id for required in results.requirements] == [duty.id for duty in DUTIES]
    made = [required for required in results.requirements if required.coverage is Coverage.MADE]
    served = {check.id: sum(check.id.startswith(required.checks) for required in made) for check in results.checks}
    assert len(served) == len(results.checks)
    assert set(served.values()) == {1}


def test_the_sample_refers_what_the_program_does_not_check():
    referred = covered(computed(), Coverage.REFERRED)
    assert set(referred) == ELSEWHERE | {"impact"}
    assert referred["settlement"] == "[Relazione geotecnica]"


def test_what_does_not_apply_has_its_reason():
    assert covered(computed("deep_wet"), Coverage.NOT_APPLICABLE) == {}
    results = computed("bare", {"traffic.carriageway": "5 m", "soil.water_table": "5 m"})
    assert covered(results, Coverage.NOT_APPLICABLE) == {
        **dict.fromkeys(("flotation", "low_water"), "no water table reaches the box"),
        **dict.fromkeys(("inner_tandem", "impact"), "no road runs inside the box"),
        "adjacent_lanes": "the carriageway has one notional lane",
    }


def test_what_the_project_leaves_out_is_not_made_and_warned_of():
    results = computed("bare")
    not_made = covered(results, Coverage.NOT_MADE)
    assert not_made == {
        **dict.fromkeys(ELSEWHERE, "outside the scope of this calculation"),
        "uplift": "the springs pull too much for the linear model to be relied upon",
        **dict.fromkeys(("soil_pressure", "bearing", "sliding"), "the project does not describe the foundation soil"),
        **{
            f"{part}_distribution": "the project gives no distribution bars"
            for part in ("bottom_slab", "top_slab", "walls")
        },
    }
    assert all(any(f"referred.{key}." in str(warning) for warning in results.warnings) for key in not_made)


@pytest.mark.parametrize("action", Actions.model_fields)
def test_an_action_that_is_switched_off_is_left_out_and_not_made(action):
    results, whole = computed("yielding", {f"actions.{action}": "false"}), computed("yielding")
    assert covered(results, Coverage.NOT_MADE) == {action: "the action is switched off in the project"}
    left_out = set(whole.facts["cases"]) - set(results.facts["cases"])
    assert left_out or results["tandem.pressure"] < whole["tandem.pressure"]


def test_an_action_that_is_switched_off_may_be_referred():
    assert covered(computed("controlled"), Coverage.REFERRED)["temperature_gradient"].startswith("[Relazione")


def test_a_failed_check_cannot_be_referred_away():
    results = computed("under_reinforced", {"referred.bending": "Altra relazione"})
    assert "bending" in covered(results, Coverage.MADE)
    assert not results.passed


def test_springs_that_pull_much_withhold_the_overall_pass():
    assert "uplift" in covered(computed(), Coverage.NOT_APPLICABLE)
    assert "uplift" in covered(computed("shallow"), Coverage.NOT_MADE)
