# Active pressure, so Mononobe-Okabe, in an impervious backfill that is partly submerged; bars in two layers.
extends: ../../../samples/sottovia/project.yaml

soil:
  backfill:
    saturated_unit_weight: 21 kN/m3
    pervious: false
  foundation:
    saturated_unit_weight: 20 kN/m3
  water_table: 5,00 m
  earth_pressure: active

analysis:
  seismic_reduction: 0,6

reinforcement:
  bottom_slab:
    inner_second: Ø20/20
  top_slab:
    inner_second: Ø20/20
  walls:
    distribution: Ø22/20
    ends:
      - length: 2,20 m
        outer: Ø26/10
        links: {legs: Ø16/20, spacing: 30 cm}
      - length: 1,50 m
        at: start
        outer_second: Ø20/20
