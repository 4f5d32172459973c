# Scatolare interrato in calcestruzzo armato: progetto di esempio, da adattare.
#
#   reportgen check .     calcola e mostra le verifiche più gravose
#   reportgen build .     scrive la relazione nella cartella output
#
# Ogni grandezza porta la sua unità (m, cm, kN/m3, daN/cm2...). Valgono sia la virgola sia il punto decimale,
# ma tra parentesi graffe o quadre la virgola separa i valori: lì si usi il punto.
# Le righe che iniziano con # mostrano le voci facoltative.
format: 1
kind: culvert
code: NTC2018

document:
  title: Relazione di calcolo
  work: "[Nome dell'opera]"
  client: "[Committente]"
  project: "[Denominazione dell'intervento]"
  phase: Progetto esecutivo
  code: "[Codice elaborato]"
  revision: "0"
  # date: 30/11/2026
  # logo: logo.png
  signatures:
    - role: Il progettista delle strutture
      name: "[Nome e cognome]"
      register: "[Ordine e numero di iscrizione]"
  # description: |
  #   Descrizione dell'opera; una riga vuota separa i capoversi.
  # images:
  #   - file: planimetria.png
  #     caption: Planimetria
  # judgement: |
  #   Giudizio motivato di accettabilità dei risultati (NTC §10.2.1), scritto dal progettista.

site:
  comune: "[Comune]"
  # province: BO
  subsoil: C                  # categoria di sottosuolo, da A a E
  topography: T1
  nominal_life: 50 anni
  use_class: II
  # ATTENZIONE: i valori seguenti sono di esempio, prevalgono sulle coordinate e vanno sostituiti:
  # dipendono dal sito, dalla vita nominale e dalla classe d'uso.
  # Dopo «reportgen hazard import» bastano lat e lon (WGS84), togliendo il blocco hazard.
  # lat: 44.4938
  # lon: 11.3387
  hazard:
    SLO: {ag: 0.054 g, F0: 2.48, Tc: 0.26 s}
    SLD: {ag: 0.067 g, F0: 2.48, Tc: 0.27 s}
    SLV: {ag: 0.166 g, F0: 2.40, Tc: 0.31 s}
    SLC: {ag: 0.212 g, F0: 2.43, Tc: 0.32 s}

materials:
  concrete: C32/40
  exposure: XC2               # una classe o un elenco: [XC4, XF2]
  steel: B450C
  blinding: C12/15

geometry:
  clear_width: 4,00 m
  clear_height: 3,00 m
  top_slab: 45 cm
  bottom_slab: 50 cm
  walls: 45 cm
  soil_cover: 1,00 m          # pavimentazione compresa
  length: 20 m
  # segment_length: 10 m      # se vi sono giunti
  # top_haunch:               # ringrosso ai nodi; lo stesso vale per bottom_haunch
  #   thickness: 65 cm
  #   length: 60 cm

soil:
  backfill:
    unit_weight: 19 kN/m3
    saturated_unit_weight: 20 kN/m3
    friction_angle: 33°
    # pervious: false         # terreno poco permeabile: niente pressione idrodinamica
  foundation:                 # dalla relazione geotecnica
    unit_weight: 19 kN/m3
    friction_angle: 30°
    # cohesion: 5 kPa
    # undrained_strength: 200 kPa
  winkler:
    vertical: 20000 kN/m3
    horizontal: 10000 kN/m3
  passive_share: 50 %         # solo se il rinterro è compattato e permanente; altrimenti 0 %
  # water_table: 2,50 m       # profondità dal piano campagna
  # earth_pressure: active    # di norma at_rest

# floor:                      # all'interno della canna
#   fill_depth: 50 cm
#   road: true                # strada carrabile: 9 kPa e tandem

traffic:
  carriageway: 9 m            # larghezza della carreggiata sovrastante
  braking_width: 10 m         # tratto che si ripartisce la frenatura: per esempio la corsia (3 m) più due volte
                              # l'altezza dello scatolare, entro un concio; se manca, 3 m

# actions:                    # tutte attive se non escluse; la relazione dichiara le esclusioni
#   shrinkage: false

reinforcement:                # per metro di opera: Ø20/20 (passo in cm), 5Ø20 o 5 fi 20
  bottom_slab:
    inner: Ø20/15             # lato rivolto alla canna
    outer: Ø20/15             # lato contro terra
    distribution: Ø14/20
    # cover: 40 mm            # se manca, il minimo per la classe di esposizione
    ends:                     # zone presso i nodi, misurate dal filo
      - length: 1,20 m
        links: {legs: Ø10/20, spacing: 25 cm}
  top_slab:
    inner: Ø20/15
    outer: Ø20/15
    distribution: Ø14/20
    ends:
      - length: 1,20 m
        links: {legs: Ø10/20, spacing: 25 cm}
  walls:
    inner: Ø20/15
    outer: Ø20/15
    distribution: Ø14/20
    ends:
      - length: 0,80 m
        links: {legs: Ø10/20, spacing: 25 cm}

# La norma richiede anche verifiche che il programma non svolge. Finché non si indica l'elaborato che le contiene,
# la relazione le dichiara NON ESEGUITE e non dà un esito complessivo positivo.
# referred:
#   longitudinal: Relazione sul comportamento longitudinale
#   impact: Relazione sulle azioni eccezionali     # con una strada interna
#   fatigue: Relazione sulle verifiche a fatica
#   construction: Relazione sulle fasi costruttive
#   anchorage: Tavole delle armature
#   settlement: Relazione geotecnica
#   site_stability: Relazione geotecnica
