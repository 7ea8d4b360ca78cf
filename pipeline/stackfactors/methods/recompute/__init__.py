"""Working a test out again from its field data, by EPA Methods 2 to 5 and 7E."""
