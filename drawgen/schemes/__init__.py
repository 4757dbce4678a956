"""The typical-scheme registry: a type and its options in, cabinet contents out."""
