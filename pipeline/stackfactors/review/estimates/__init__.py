"""Annual estimates and furnace sweeps, for reading."""
