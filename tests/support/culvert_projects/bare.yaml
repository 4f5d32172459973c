# Only the required keys. With no links, the slabs have no shear resistance where they are stretched: it fails.
kind: culvert

site:
  subsoil: B
  use_class: II
  hazard:
    SLO: {ag: 0.04 g, F0: 2.5, Tc: 0.25 s}
    SLD: {ag: 0.05 g, F0: 2.5, Tc: 0.27 s}
    SLV: {ag: 0.12 g, F0: 2.5, Tc: 0.30 s}
    SLC: {ag: 0.15 g, F0: 2.5, Tc: 0.31 s}

materials:
  concrete: C30/37
  exposure: XC2

geometry:
  clear_width: 4 m
  clear_height: 3 m
  top_slab: 50 cm
  bottom_slab: 50 cm
  walls: 50 cm
  soil_cover: 1 m
  length: 20 m

soil:
  backfill:
    unit_weight: 19 kN/m3
    friction_angle: 32°
  winkler:
    vertical: 20000 kN/m3
    horizontal: 10000 kN/m3

reinforcement:
  bottom_slab: {inner: Ø20/10, outer: Ø20/10}
  top_slab: {inner: Ø20/10, outer: Ø20/10}
  walls: {inner: Ø20/10, outer: Ø20/10}
