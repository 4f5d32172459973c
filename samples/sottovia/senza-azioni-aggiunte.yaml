# Le armature depositate e le sole azioni della relazione depositata, con il modello di carico e i parametri di norma.
extends: project.yaml

actions:
  uniform_temperature: false
  temperature_gradient: false
  shrinkage: false
  adjacent_lanes: false
  single_axle: false
  inner_tandem: false
  low_water: false
  vertical_earthquake: false

reinforcement:
  bottom_slab:
    inner: 5Ø26
    outer: 5Ø26
    cover: 40 mm
    inner_distance: 63 mm
    outer_distance: 69 mm
    ends:
      - length: 2,20 m
        outer: 10Ø26
        links: {legs: Ø16/20, spacing: 40 cm}
  top_slab:
    inner: 5Ø26
    outer: 5Ø26
    cover: 35 mm
    inner_distance: 63 mm
    outer_distance: 69 mm
    ends:
      - length: 2,20 m
        outer: 10Ø26
      - length: 3,30 m
        links: {legs: Ø16/20, spacing: 40 cm}
  walls:
    inner: 5Ø26
    outer: 5Ø26
    cover: 35 mm
    inner_distance: 69 mm
    outer_distance: 63 mm
    ends:
      - length: 2,00 m
        outer: 10Ø26
        links: {legs: Ø16/20, spacing: 40 cm}
