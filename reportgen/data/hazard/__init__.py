"""The national seismic hazard tables (D.M. 14/01/2008, Allegato B): importing, storing and looking up."""
