# Under an embankment, with haunches and a water table that crosses the walls.
extends: ../../../samples/sottovia/project.yaml

document:
  description: Il sottovia porta una strada poderale al di sotto di un rilevato, in presenza di falda.

materials:
  concrete: C35/45
  exposure: [XC2, XA1]

geometry:
  clear_width: 6,00 m
  clear_height: 5,00 m
  top_slab: 70 cm
  bottom_slab: 80 cm
  walls: 80 cm
  soil_cover: 4,00 m
  length: 40 m
  segment_length: 20 m
  top_haunch: {thickness: 95 cm, length: "1,00 m"}
  bottom_haunch: {thickness: 100 cm, length: "0,80 m"}

soil:
  backfill:
    saturated_unit_weight: 21 kN/m3
  foundation:
    saturated_unit_weight: 20 kN/m3
    friction_angle: 34°
    undrained_strength: 300 kPa
  water_table: 6,50 m

floor:
  fill_depth: 0,50 m

reinforcement:
  bottom_slab: &slab
    inner: Ø26/10
    outer: Ø26/10
    distribution: Ø20/20
    links: {legs: Ø14/25, spacing: 25 cm}
    ends: []
  top_slab: *slab
  walls:
    inner: Ø26/10
    outer: Ø26/10
    distribution: Ø20/20
    links: {legs: Ø14/25, spacing: 25 cm}
    ends: []
