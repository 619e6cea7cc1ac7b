"""The XML external representation of DesignTheory.org, which GAP's DESIGN and Sage write.

<block_design v="3"><blocks><block><z>0</z><z>1</z><z>2</z></block></blocks></block_design>
"""

import re
from typing import Any
from xml.etree.ElementTree import ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from sbc.errors import InputError


def records(text: str) -> list[dict[str, Any]]:
    """Each design in the document, as a record with `blocks`, and `v` and `b` where it has them."""
    try:
        root = fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", text))  # it is decoded already
    except DefusedXmlException as error:
        raise InputError("the XML declares entities, which are never expanded") from error
    except ParseError as error:
        raise InputError(f"the XML is malformed: {error}") from error
    found = []
    for design in root.iter():
        if design.tag.rpartition("}")[2] == "block_design":
            blocks = design.iterfind("{*}blocks/{*}block")
            points = [[(z.text or "").strip() for z in block] for block in blocks]
            found.append({**design.attrib, "blocks": points})
    if not found:
        raise InputError("the XML has no block_design element")
    return found
