"""Small results.json contents, of no kind in particular."""


def check(id, utilisation, title="Flessione", **others):
    capacity = None if utilisation is None else 100.0
    return {
        "id": id,
        "title": title,
        "demand": 100.0 * (utilisation or 1),
        "capacity": capacity,
        "unit": "kNm",
        "utilisation": utilisation,
        "status": "passed" if capacity and utilisation <= 1 else "failed",
        "clause": "NTC 2018 §4.1.2.3.4",
        "combination": None,
    } | others


def results(*checks, values=None, required=None, version="1.0", **sections):
    """`values` maps keys to a number in kN or to (number, unit); `required` maps ids to their coverage."""
    pairs = {key: value if isinstance(value, tuple) else (value, "kN") for key, value in (values or {}).items()}
    required = required or {}
    missing = [id for id, coverage in required.items() if coverage == "not_made"]
    return {
        "format": 1,
        "program": {"name": "reportgen", "version": version},
        "fingerprint": "0123456789",
        "inputs": {},
        "files": {},
        "warnings": [],
        "declarations": [],
        "values": {key: {"value": value, "unit": unit} for key, (value, unit) in pairs.items()},
        "checks": [*checks, *(check(f"required.{id}", None, status="not_made", unit=None) for id in missing)],
        "required_checks": [{"id": id, "title": id, "coverage": c, "note": ""} for id, c in required.items()],
    } | sections
