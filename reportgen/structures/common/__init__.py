"""Inputs and calculations that every kind of structure uses."""
