# Thin members under almost no cover, with no links.
extends: ../culvert_projects/bare.yaml

geometry: {clear_width: 2 m, clear_height: 2 m, top_slab: 18 cm, bottom_slab: 20 cm, walls: 16 cm, soil_cover: 10 cm}

reinforcement:
  bottom_slab: &bars {inner: Ø12/20, outer: Ø12/20}
  top_slab: *bars
  walls: *bars
