"""One design run."""

from drawgen.design.amendments import amend_cabinets
from drawgen.design.checks import run_checks
from drawgen.design.closure import add_closures
from drawgen.design.context import Context
from drawgen.design.fixtures import add_fixtures
from drawgen.design.model import Design, Layout
from drawgen.design.monitoring import add_monitoring
from drawgen.design.situations import add_situations
from drawgen.project.reader import Project
from drawgen.schemes.registry import Registry


def _lay_out(context: Context) -> Layout:
    """Only the project's own system is imported, which shortens the start."""
    if context.file.system == "abtc":
        from drawgen.design.abtc import design_abtc

        return design_abtc(context)
    if context.file.system == "none":
        from drawgen.design.bab import design_bab

        return design_bab(context)
    from drawgen.design.coded import design_coded

    return design_coded(context)


def make_design(project: Project, registry: Registry) -> Design:
    context = Context(project, registry)
    layout = _lay_out(context)
    for add in (amend_cabinets, add_closures, add_monitoring, add_fixtures, add_situations):
        layout = add(context, layout)
    run_checks(context, layout)
    context.stop_if_refused()
    findings = context.findings.ordered()
    return Design(
        **vars(layout), project=project, registry=registry, stretch=context.stretch, findings=findings
    )
