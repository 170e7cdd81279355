// Yarn writes its loader here. Resolvent does not run it, and reads the table in .pnp.data.json.
