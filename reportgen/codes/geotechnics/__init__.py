"""Soil pressures and shallow foundations."""
