# Sottovia scatolare in calcestruzzo armato gettato in opera, sotto una rotatoria.
format: 1
kind: culvert
code: NTC2018

document:
  title: Relazione di calcolo
  work: Sottovia scatolare
  client: "[Committente]"
  project:
    - "[Infrastruttura e tratta]"
    - "[Denominazione dell'intervento]"
  phase: Progetto definitivo
  code: XXX-PD-STR-REL-001
  code_fields:
    - {label: Commessa, value: XXX}
    - {label: Lotto, value: "00"}
    - {label: Fase, value: PD}
    - {label: WBS, value: ST01}
    - {label: Disciplina, value: STR}
    - {label: Tipo, value: REL}
    - {label: Progressivo, value: "001"}
  scale: "–"
  revision: "0"
  date: 15/01/2026
  logo: logo.png
  signatures:
    - {role: Il progettista delle strutture, name: "[Nome e cognome]", register: "[Ordine e numero]"}
    - {role: Il responsabile dell'integrazione, name: "[Nome e cognome]", register: "[Ordine e numero]"}
    - {role: Il direttore tecnico, name: "[Nome e cognome]", register: "[Ordine e numero]"}
  approvals: [Visto del committente, Visto del concedente]
  revisions:
    - {revision: "0", date: 15/01/2026, description: Prima emissione, drafted: "[sigla]", checked: "[sigla]", approved: "[sigla]"}
  description: |
    Il sottovia porta una strada locale al di sotto di una nuova rotatoria. È uno scatolare a canna singola,
    gettato in opera in tre conci separati da giunti e rinterrato con materiale granulare compattato a strati.
  images:
    - file: planimetria.svg
      caption: Inquadramento planimetrico

site:
  comune: Bologna
  province: BO
  altitude: 54 m
  lat: 44.4938
  lon: 11.3387
  subsoil: C
  topography: T1
  nominal_life: 50 anni
  use_class: IV
  hazard:
    SLO:
      ag: 0,0724 g
      F0: 2,48
      Tc: 0,275 s
    SLD:
      ag: 0,0891 g
      F0: 2,47
      Tc: 0,285 s
    SLV:
      ag: 0,2101 g
      F0: 2,43
      Tc: 0,315 s
    SLC:
      ag: 0,2614 g
      F0: 2,45
      Tc: 0,323 s

materials:
  concrete: C32/40
  exposure: XF2
  steel: B450C
  blinding: C12/15

geometry:
  clear_width: 11,00 m
  clear_height: 6,55 m
  top_slab: 90 cm
  bottom_slab: 100 cm
  walls: 100 cm
  soil_cover: 0,50 m
  length: 84,34 m
  segment_length: 28 m

soil:
  backfill:
    unit_weight: 20 kN/m3
    friction_angle: 35°
  foundation:                 # valori di esempio: vanno presi dalla relazione geotecnica
    unit_weight: 19 kN/m3
    friction_angle: 28°
    cohesion: 5 kPa
    undrained_strength: 180 kPa
  winkler:
    vertical: 36000 kN/m3
    horizontal: 180000 kN/m3
  passive_share: 50 %         # rinterro compattato e permanente

floor:
  fill_depth: 1,50 m
  fill_unit_weight: 20 kN/m3
  road: true

reinforcement:
  bottom_slab:
    inner: Ø26/20 + Ø16/20
    outer: Ø26/20
    distribution: Ø20/20
    ends:
      - length: 2,20 m
        outer: Ø26/10
      - length: 3,30 m
        links: {legs: Ø16/20, spacing: 30 cm}
  top_slab:
    inner: Ø26/20 + Ø20/20
    outer: Ø26/20
    distribution: Ø20/20
    ends:
      - length: 2,20 m
        outer: Ø26/10
      - length: 3,30 m
        links: {legs: Ø16/20, spacing: 30 cm}
  walls:
    inner: Ø26/20
    outer: Ø26/20
    distribution: Ø20/20
    ends:
      - length: 2,20 m
        outer: Ø26/10
        links: {legs: Ø16/20, spacing: 30 cm}

referred:
  longitudinal: "[Relazione sul comportamento longitudinale]"
  impact: "[Relazione sulle azioni eccezionali]"
  fatigue: "[Relazione sulle verifiche a fatica]"
  construction: "[Relazione sulle fasi costruttive]"
  anchorage: "[Tavole delle armature]"
  settlement: "[Relazione geotecnica]"
  site_stability: "[Relazione geotecnica]"
