"""The engineer's own content: where it goes, its Markdown, and the files that it includes."""
