# Narrow and tall, with the road on the slab itself and a water table far below.
extends: ../../../samples/sottovia/project.yaml

geometry: {clear_width: 3 m, clear_height: 6 m, top_slab: 50 cm, bottom_slab: 60 cm, walls: 60 cm, soil_cover: 0 m}
soil: {water_table: 20 m}
floor: {fill_depth: 20 cm}
traffic: {carriageway: 6 m}
