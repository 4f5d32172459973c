"""Rules of the building codes, by subject. Each cites its clause."""
