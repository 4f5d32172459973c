# A small box under a high embankment.
extends: ../culvert_projects/shallow.yaml

geometry: {soil_cover: 15 m}
soil: {water_table: 9 m}
