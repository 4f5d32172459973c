format: 1
kind: culvert
code: NTC2018
document:
  title: Relazione di calcolo
  work: Tombino scatolare
  client: '[Committente]'
  project:
  - "[Denominazione dell'intervento]"
  phase: Progetto esecutivo
  code: XXX-PE-STR-REL-002
  code_fields: []
  scale: ''
  revision: ''
  signatures:
  - role: Il progettista delle strutture
    name: '[Nome e cognome]'
    register: '[Ordine e numero]'
  approvals: []
  drafted: '[sigla]'
  checked: '[sigla]'
  approved: '[sigla]'
  revisions: []
  description: ''
  images: []
  judgement: ''
content:
- after: geometry
  file: soletta.md
- omit: theory.okabe
site:
  comune: ''
  subsoil: C
  topography: T1
  nominal_life: 50 anni
  use_class: II
  hazard:
    SLO:
      ag: 0.054 g
      F0: 2.48
      Tc: 0.26 s
    SLD:
      ag: 0.067 g
      F0: 2.48
      Tc: 0.27 s
    SLV:
      ag: 0.166 g
      F0: 2.4
      Tc: 0.31 s
    SLC:
      ag: 0.212 g
      F0: 2.43
      Tc: 0.32 s
materials:
  concrete: C32/40
  exposure:
  - XC2
  steel: B450C
  cover_tolerance: 10 mm
  overrides: {}
geometry:
  clear_width: 5 m
  clear_height: 2.5 m
  top_slab: 0.35 m
  bottom_slab: 0.5 m
  walls: 0.45 m
  soil_cover: 0.8 m
  length: 20 m
soil:
  backfill:
    unit_weight: 19 kN/m³
    friction_angle: 33 °
    pervious: true
  foundation:
    unit_weight: 19 kN/m³
    friction_angle: 30 °
    cohesion: 0 kPa
  winkler:
    vertical: 20000 kN/m³
    horizontal: 10000 kN/m³
  earth_pressure: at_rest
  imbalance: 35 %
  passive_share: 50 %
floor:
  fill_depth: 0 m
  fill_unit_weight: 20 kN/m³
  fill_fully_defined: true
  road: false
  left_setback: 0 m
  right_setback: 0 m
traffic:
  carriageway: 9 m
  braking_width: 9 m
climate:
  uniform: 15 °C
  gradient: 5 °C
  humidity: 75 %
  loading_age: 30 giorni
actions:
  uniform_temperature: true
  temperature_gradient: true
  shrinkage: true
  adjacent_lanes: true
  single_axle: true
  inner_tandem: true
  low_water: true
  vertical_earthquake: true
reinforcement:
  bottom_slab:
    links:
      legs: Ø10/20
      spacing: 25 cm
    inner: Ø20/15
    outer: Ø20/15
    distribution: Ø14/20
    ends: []
  top_slab:
    links:
      legs: Ø10/20
      spacing: 20 cm
    inner: Ø20/20
    outer: Ø20/10
    distribution: Ø14/20
    ends: []
  walls:
    links:
      legs: Ø10/20
      spacing: 25 cm
    inner: Ø20/15
    outer: Ø20/10
    distribution: Ø16/20
    ends: []
referred:
  longitudinal: '[Relazione sul comportamento longitudinale]'
  fatigue: '[Relazione sulle verifiche a fatica]'
  construction: '[Relazione sulle fasi costruttive]'
  anchorage: '[Tavole delle armature]'
  settlement: '[Relazione geotecnica]'
  site_stability: '[Relazione geotecnica]'
analysis:
  element_length: 0.1 m
checks: {}
load_cases: []
combinations: {}
design_forces: []
decimal: point
