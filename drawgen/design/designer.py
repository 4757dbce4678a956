"""One design run."""

from drawgen.design.checks import run_checks
from drawgen.design.coded import design_coded
from drawgen.design.context import Context
from drawgen.design.model import Design
from drawgen.errors import InputError
from drawgen.project.reader import Project
from drawgen.schemes.registry import Registry


def make_design(project: Project, registry: Registry) -> Design:
    context = Context(project, registry)
    layout = design_coded(context)
    run_checks(context, layout)
    if context.faults:
        raise InputError(context.faults)
    findings = context.findings.ordered()
    return Design(
        **vars(layout), project=project, registry=registry, stretch=context.stretch, findings=findings
    )
