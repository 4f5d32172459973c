# Le ipotesi della relazione depositata, in parte dedotte dai suoi risultati. Serve al confronto: non è un progetto.
extends: senza-azioni-aggiunte.yaml
decimal: comma

materials:
  overrides:
    fck: 30 MPa

analysis:
  elastic_modulus: 33350 MPa

traffic:
  above:                      # le impronte restano tra gli assi dei piedritti
    first: 1,5387 m
    last: 10,4613 m
    count: 20
  behind:
    first: 0 m
    last: 8,45 m
    count: 11

load_cases:
  - name: cover               # risultante sulla larghezza esterna, distribuita sull'asse: 13/12
    start: 0 m
    end: 12 m
    scale: 1,083333
  - name: earth_left          # l'80 % centrale dell'altezza esterna
    start: 0,345 m
    end: 7,105 m
  - name: earth_right
    start: 0,345 m
    end: 7,105 m
  - name: seismic_soil_left
    start: 0,345 m
    end: 7,105 m
  - name: udl_above
    start: 0 m
    end: 12 m
  - name: udl_behind          # risultante sull'altezza esterna, distribuita sull'asse: 8,45/7,50
    start: 0 m
    end: 7,50 m
    scale: 1,126667
  - name: tandem_behind       # il fattore è tarato sui risultati depositati
    start: 0 m
    end: 7,50 m
    scale: 0,70

combinations:
  seismic:
    - self_weight: 1
      fill: 1
      cover: 1
      earth_left: 1
      earth_right: 1
      seismic_soil_left: 0 | 1
      inertia: 1 | -1

checks:
  seismic_resistance: ultimate
  cot_theta: 2,5
  strut_reduction: 0,70
  shear_bar_distance: 40 mm
  crack_cover: 40 mm
  kt_quasi_permanent: 0,6
