"""Running tasks on a Dask cluster.

Dask carries each task to the worker that we name. We choose the workers ourselves, since Dask knows
neither which of them run our code nor how much memory a task will need.
"""

from sbc.cluster.connection import connect
from sbc.cluster.dispatch import Cluster

__all__ = ["Cluster", "connect"]
