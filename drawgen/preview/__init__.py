"""The live preview: a project is followed as it is saved, and its sheets are served on loopback."""
