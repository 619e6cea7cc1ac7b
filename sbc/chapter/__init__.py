"""The words in which a chapter declares its statement, and a theorem its plan."""

from sbc.chapter.plan import Plan, Scope
from sbc.chapter.statement import Statement

__all__ = ["Plan", "Scope", "Statement"]
