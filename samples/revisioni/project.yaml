# Tombino scatolare con due revisioni emesse: la storia è nel README.
format: 1
kind: culvert

document:
  work: Tombino scatolare
  client: "[Committente]"
  project: "[Denominazione dell'intervento]"
  phase: Progetto esecutivo
  code: XXX-PE-STR-REL-002
  signatures:
    - role: Il progettista delle strutture
      name: "[Nome e cognome]"
      register: "[Ordine e numero]"
  drafted: "[sigla]"
  checked: "[sigla]"
  approved: "[sigla]"

content:
  - after: geometry
    file: soletta.md
  - omit: theory.okabe

site:
  subsoil: C
  use_class: II
  hazard:
    SLO: {ag: 0.054 g, F0: 2.48, Tc: 0.26 s}
    SLD: {ag: 0.067 g, F0: 2.48, Tc: 0.27 s}
    SLV: {ag: 0.166 g, F0: 2.40, Tc: 0.31 s}
    SLC: {ag: 0.212 g, F0: 2.43, Tc: 0.32 s}

materials:
  concrete: C32/40
  exposure: XC2

geometry:
  clear_width: 5,00 m
  clear_height: 2,50 m
  top_slab: 38 cm
  bottom_slab: 50 cm
  walls: 45 cm
  soil_cover: 0,80 m
  length: 20 m

soil:
  backfill:
    unit_weight: 19 kN/m3
    friction_angle: 33°
  foundation:
    unit_weight: 19 kN/m3
    friction_angle: 30°
  winkler:
    vertical: 20000 kN/m3
    horizontal: 10000 kN/m3
  passive_share: 50 %

traffic:
  braking_width: 9 m

reinforcement:
  bottom_slab:
    inner: Ø20/15
    outer: Ø20/15
    distribution: Ø14/20
    links: {legs: Ø10/20, spacing: 25 cm}
  top_slab:
    inner: Ø20/12
    outer: Ø20/10
    distribution: Ø14/20
    links: {legs: Ø10/20, spacing: 20 cm}
  walls:
    inner: Ø20/15
    outer: Ø20/10
    distribution: Ø16/20
    links: {legs: Ø10/20, spacing: 25 cm}

referred:
  longitudinal: "[Relazione sul comportamento longitudinale]"
  fatigue: "[Relazione sulle verifiche a fatica]"
  construction: "[Relazione sulle fasi costruttive]"
  anchorage: "[Tavole delle armature]"
  settlement: "[Relazione geotecnica]"
  site_stability: "[Relazione geotecnica]"
