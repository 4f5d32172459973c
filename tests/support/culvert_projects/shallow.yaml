# A small box with thin members, just under the road.
extends: ../../../samples/sottovia/project.yaml

document:
  work: Tombino scatolare
  description: Il tombino porta un fosso di guardia al di sotto della strada.

materials:
  concrete: C35/45
  exposure: XC2

geometry:
  clear_width: 2,00 m
  clear_height: 2,00 m
  top_slab: 30 cm
  bottom_slab: 30 cm
  walls: 30 cm
  soil_cover: 0,30 m
  length: 14 m
  segment_length: null

soil:
  foundation:               # dense gravel
    friction_angle: 36°
    cohesion: 0 kPa
    undrained_strength: null

floor:
  fill_depth: 0 m
  road: false

reinforcement:
  bottom_slab: &bars
    inner: Ø18/10
    outer: Ø18/10
    distribution: Ø12/15
    links: {legs: Ø10/20, spacing: 15 cm}
    ends: []
  top_slab: *bars
  walls: *bars
