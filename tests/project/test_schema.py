import json

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from reportgen.project.schema import json_schema
from tests.support.toy_kind import BEAM, Beam, read, write

SCHEMA = json_schema(Beam)


def is_valid(text):
    return Draft202012Validator(SCHEMA).is_valid(json.loads(json.dumps(YAML(typ="safe").load(text), default=str)))


def test_it_is_a_schema_with_italian_descriptions_and_written_defaults():
    Draft202012Validator.check_schema(SCHEMA)
    cover = SCHEMA["$defs"]["Reinforcement"]["properties"]["cover"]
    assert (cover["description"], cover["default"]) == ("Copriferro", "40 mm")
    assert all(key["description"] for section in SCHEMA["$defs"].values() for key in section["properties"].values())


@pytest.mark.parametrize(
    "text",
    [
        BEAM,
        BEAM + "concrete: c32 / 40\nprovince: NO\ndecimal: Comma\nsoil:\njoints: 2 m\n",
        BEAM + "document: {revision: 01, date: 2023-11-30, project: Lotto, revisions: [{revision: 0}]}\n",
        BEAM + "loads: loads.csv\nlimits: {RARE: 1 cm}\nfooting: {type: Pad, side: 1 m}\n",
        BEAM + "loads:\n- {name: 1, force: 1 kN, factors: 0 | 1, active: sì}\n- {name: b, force: 1 t, factors: [1]}",
        "extends: base.yaml\ngeometry: {depth: 1 m, haunch: null, buckling_length: auto}\n",
    ],
)
def test_what_the_reader_accepts_the_schema_accepts(tmp_path, text):
    write(tmp_path, BEAM, "base.yaml")
    write(tmp_path, "name;force\na;1 kN\n", "loads.csv")
    assert is_valid(text)
    assert is_valid(json.dumps(read(tmp_path, text).resolved()))


@pytest.mark.parametrize(
    "text",
    [
        BEAM.replace("50 cm", "50"),
        BEAM.replace("6,00 m", "6,00"),
        BEAM.replace("  depth: 50 cm\n", ""),
        BEAM + "concrete: C33/40\n",
        BEAM + "colour: red\n",
        BEAM + "loads: [{name: a}]\n",
        BEAM + "loads: many\n",
        BEAM + "limits: {other: 1 cm}\n",
    ],
)
def test_an_editor_can_flag_common_faults(text):
    assert not is_valid(text)
