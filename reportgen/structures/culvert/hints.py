"""What to look at when a check fails for a reason that its numbers do not show."""

from collections.abc import Iterator

from reportgen.structures.culvert.context import Box
from reportgen.text.messages import Message, msg


def hints(box: Box) -> Iterator[Message]:
    results, project = box.results, box.project
    failed = [check.id for check in results.failed]
    pulled = [c.place for c in results.failed if c.id.startswith("shear.") and c.capacity == 0]
    if pulled:
        yield msg(
            "Axial tension takes away the shear resistance without links ({places}): add links there, or thicken.",
            places=list(dict.fromkeys(pulled)),
        )
    lifts = any(required.id == "uplift" for required in results.not_made)
    braking_governs = any(".cases.braking." in key and key.startswith(("bending", "shear")) for key in results.values)
    if braking_governs and (failed or lifts) and project.traffic.braking_width is None:
        yield msg(
            "Braking is in the governing combination, and all of it acts on one lane's length of box. If the segment "
            "can share it over a greater length, state that as traffic.braking_width."
        )
    if any(check.startswith(("bearing_", "sliding_")) for check in failed):
        if not project.soil.passive_share:
            yield msg(
                "In bearing and sliding the base takes the horizontal action and its moment. If the backfill is "
                "permanent, soil.passive_share lets it help, up to 50 %."
            )
        yield msg(
            "To leave bearing and sliding to the geotechnical report, remove soil.foundation and name that report "
            "under referred."
        )
    if (
        any(check.startswith("soil_pressure.") for check in failed)
        and "soil_pressure.centred.n_q" not in results.values
    ):
        yield msg(
            "The limit on the soil pressure comes from undrained_strength or design_pressure, in soil.foundation."
        )
