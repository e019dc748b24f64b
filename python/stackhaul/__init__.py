"""An exact solver for classic and bilevel transportation problems.

>>> import stackhaul
>>> cost = [[3, 2, 5, 3], [1, 3, 2, 2]]
>>> stackhaul.solve([80, 70], [20, 10, 90, 30], cost, follower_cost=[[2, 3], [1, 2]], follower_serves=[2, 3]).cost
410.0
"""

from ._calls import regions, respond, solve, verify
from ._messages import InputError, StackhaulWarning
from ._problem import Problem, read
from ._progress import Progress
from ._results import Regions, Result, Verdict

__all__ = [
    "InputError",
    "Problem",
    "Progress",
    "Regions",
    "Result",
    "StackhaulWarning",
    "Verdict",
    "read",
    "regions",
    "respond",
    "solve",
    "verify",
]
