"""Run a Sonde study with a Python function as its solver."""

from ._result import Result
from ._server import BadInputError, SondeError
from ._study import Study

__all__ = ["BadInputError", "Result", "SondeError", "Study"]
