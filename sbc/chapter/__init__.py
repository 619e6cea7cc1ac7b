"""The words in which a chapter declares its statement, and a theorem its plan."""

from sbc.certificate import Certifiable, Entry
from sbc.chapter import facts
from sbc.chapter.plan import Plan, Scope
from sbc.chapter.statement import Part, Statement

__all__ = ["Certifiable", "Entry", "Part", "Plan", "Scope", "Statement", "facts"]
