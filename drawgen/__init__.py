"""drawgen: a short description of a stretch in, its signalling design and drawing set out.

The names in `__all__` are the public interface; docs/interface.md describes them.
"""

import gc as _gc

# Importing makes many objects and no garbage; collecting meanwhile is a tenth of the start-up time.
_collecting = _gc.isenabled()
_gc.disable()
try:
    from drawgen.design.result import design_result as result
    from drawgen.errors import DrawgenError, InputError, OutputError

    # This binds `design` to the function. The subpackage of that name is loaded by now and stays
    # reachable as `from drawgen.design... import ...`.
    from drawgen.pipeline import build, design, load
finally:
    if not _gc.get_freeze_count():
        # This counts them all as old, which saves one pass over them.
        _gc.freeze()
        _gc.unfreeze()
    if _collecting:
        _gc.enable()

__all__ = ["DrawgenError", "InputError", "OutputError", "build", "design", "load", "result"]
