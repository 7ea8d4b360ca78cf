"""The local page of `stackfactors open`: another face of the commands, with no rules of its own."""
