# Wide and low, with haunches, unlike ends, and loads of every sort in one added case.
extends: ../../../samples/sottovia/project.yaml

geometry:
  clear_width: 14 m
  clear_height: 3 m
  top_haunch: {thickness: 130 cm, length: 2 m}
  bottom_haunch: {thickness: 125 cm, length: 10 cm}

actions: {adjacent_lanes: false}

reinforcement:
  top_slab:
    inner_second: Ø20/20 + Ø16/20
    links: {legs: Ø12/40, spacing: 40 cm}
    ends:
      - {length: 3 m, at: start, outer: Ø26/10, outer_second: Ø24/20}
      - {length: 1 m, at: end, outer: Ø30/10, inner: Ø20/20}
      - {length: 4 m, links: {legs: Ø16/20, spacing: 20 cm}}

load_cases:
  - name: floor_live
    loads: []
  - name: shrinkage
    scale: 2
  - name: braking
    scale: 0
  - name: plant
    category: permanent
    loads:
      - {member: top_slab, direction: down, force: 80 kN/m, at: 3 m}
      - {member: top_slab, direction: down, force: 60 kN/m, at: 3.3 m}
      - {member: top_slab, direction: up, force: 15 kN/m, at: 12 m}
      - {member: top_slab, direction: right, force: 25 kN/m, at: 15 m}
      - {member: left_wall, direction: left, force: 10 kN/m, at: 2 m}
      - {member: top_slab, direction: down, pressure: 12 kPa, start: 2 m, end: 9 m}
      - {member: top_slab, direction: left, pressure: 3 kPa, start: 4 m, end: 8 m}
      - {member: right_wall, direction: left, pressure: -6 kPa, end_pressure: 9 kPa}
