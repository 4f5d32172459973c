"""Which parts of two versions of a document correspond."""
