"""From a grammar as written to a plain context-free one."""
