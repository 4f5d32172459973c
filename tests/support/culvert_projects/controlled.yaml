# Every general means of control at once.
extends: ../../../samples/sottovia/project.yaml

materials:
  overrides:
    fck: 35 MPa
    fctm: 3,1 MPa
    ecm: 34000 MPa
    gamma_c: 1,4
    alpha_cc: 0,9
    fyk: 440 MPa
    es: 200000 MPa
    gamma_s: 1,1

soil:
  foundation:
    design_pressure: 600 kPa

traffic:
  braking_width: 6 m
  above: {first: 1 m, last: 11 m, count: 21}
  behind: {first: 0 m, last: 6 m, count: 7}

actions:
  temperature_gradient: false

analysis:
  elastic_modulus: 30000 MPa
  element_length: 0,15 m
  seismic_reduction: 0,8

checks:
  seismic_resistance: ultimate
  modular_ratio: 12
  cot_theta: 2
  strut_reduction: 0,55
  shear_bar_distance: 70 mm
  significant_tension: 0,2
  crack_cover: 55 mm
  kt_frequent: 0,5
  kt_quasi_permanent: 0,3
  span_ratio_quasi_permanent: 300
  span_ratio_traffic: 600

load_cases:
  - name: cover
    scale: 1,2
  - name: udl_behind
    start: 0 m
    end: 7,50 m
  - name: floor_live
    loads:
      - {member: bottom_slab, direction: down, pressure: 12 kPa, start: 2 m, end: 10 m}
  - name: ducts
    title: Canalizzazioni appese
    category: permanent
    loads:
      - {member: top_slab, direction: down, force: 8 kN/m, at: 3 m}
  - name: barriers
    title: Barriere di sicurezza
    category: non_structural
    loads:
      - {member: top_slab, direction: down, pressure: 2 kPa}
  - name: crowd
    title: Folla sul marciapiede
    category: traffic
    loads:
      - {member: top_slab, direction: down, pressure: 5 kPa, start: 0 m, end: 2 m}
  - name: stockpile
    title: Deposito a tergo
    category: variable
    psi: [0.7, 0.5, 0.3]
    loads:
      - {member: right_wall, direction: left, pressure: 2 kPa, end_pressure: 8 kPa}

combinations:
  frequent:
    - {self_weight: 1, fill: 1, cover: 1, ducts: 1, barriers: 1, earth_left: 1 | 0.65, earth_right: 1 | 0.65, group1: 0.6}
    - {self_weight: 1, fill: 1, cover: 1, earth_left: 1, earth_right: 1, uniform_temperature: 0.6 | -0.6}

design_forces:
  - {section: S11, envelope: uls, n: -100 kN/m, v: 120 kN/m, m: -950 kNm/m}

referred:
  temperature_gradient: "[Relazione sulle azioni termiche]"
