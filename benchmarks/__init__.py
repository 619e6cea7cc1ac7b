"""The measurements of docs/speed.md. `make bench` runs them all."""
