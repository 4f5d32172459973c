# Active pressure in a pervious backfill, with the water table above the roof.
extends: ../culvert_projects/deep_wet.yaml

materials: {concrete: C90/105}
soil: {water_table: 1 m, earth_pressure: active}
