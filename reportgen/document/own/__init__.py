"""The engineer's own content, turned into blocks and placed among those of the templates."""
