"""Everything that `dtm_uncertainty` offers, gathered from where it is written."""

from ..core.exceptions import DtmUncertaintyError as DtmUncertaintyError
from .estimating import accuracy_assessment as accuracy_assessment
from .estimating import cokriging_upgrade as cokriging_upgrade
from .estimating import denoise_dtm as denoise_dtm
from .estimating import kriging as kriging
from .propagating import aspect_uncertainty as aspect_uncertainty
from .propagating import curvature_uncertainty as curvature_uncertainty
from .propagating import probability_viewshed as probability_viewshed
from .propagating import slope_uncertainty as slope_uncertainty
from .running import options as options
from .values import ErrorModel as ErrorModel
from .values import Result as Result
from .values import Surface as Surface
