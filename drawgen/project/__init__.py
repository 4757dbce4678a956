"""What the designer wrote: the project file, read with line numbers and validated."""
