# The top slab has too few bars at mid-span, and no links.
extends: ../../../samples/sottovia/project.yaml

reinforcement:
  top_slab:
    inner: Ø16/20
    ends:
      - length: 2,20 m
        outer: Ø26/10
