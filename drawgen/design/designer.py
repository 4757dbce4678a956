"""One design run."""

from drawgen.design.abtc import design_abtc
from drawgen.design.amendments import amend_cabinets
from drawgen.design.bab import design_bab
from drawgen.design.checks import run_checks
from drawgen.design.closure import add_closures
from drawgen.design.coded import design_coded
from drawgen.design.context import Context
from drawgen.design.fixtures import add_fixtures
from drawgen.design.model import Design
from drawgen.design.monitoring import add_monitoring
from drawgen.design.situations import add_situations
from drawgen.project.reader import Project
from drawgen.schemes.registry import Registry

_SYSTEMS = {"coded": design_coded, "abtc": design_abtc, "none": design_bab}


def make_design(project: Project, registry: Registry) -> Design:
    context = Context(project, registry)
    layout = _SYSTEMS[project.file.system](context)
    for add in (amend_cabinets, add_closures, add_monitoring, add_fixtures, add_situations):
        layout = add(context, layout)
    run_checks(context, layout)
    context.stop_if_refused()
    findings = context.findings.ordered()
    return Design(
        **vars(layout), project=project, registry=registry, stretch=context.stretch, findings=findings
    )
