"""A 2D detail."""

from typing import TYPE_CHECKING

from envcheck.analysis import results
from envcheck.analysis.climate import SiteResults, SpaceResults
from envcheck.analysis.results import Result
from envcheck.model.details import Detail
from envcheck.model.text import Text

if TYPE_CHECKING:
    from envcheck.analysis.project import ProjectResults


class DetailResults(Result):
    _project: "ProjectResults"
    given: Detail
    site: SiteResults
    space: SpaceResults
    name: str

    psi: results.LinearTransmittance = None
    surface_factor: results.Number = None

    @property
    def label(self) -> Text:
        return Text("the detail `{name}`", name=self.name)
