"""Reinforced concrete: NTC 2018 §4.1 and §11.2, with EN 1992-1-1 where the decree leaves a method open."""
