"""Fits a document's blocks into a screen, which has a title of its own and is not signed."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..documents.blocks import Block, Fold, Heading, Points, Section, Signatures, Title
from ..model.subjects import PACKAGE


def on_screen(blocks: Iterable[Block]) -> list[Block]:
    """Return the blocks with each page's title as a heading, fields by their labels, and no room for signatures."""
    return [_fitted(block) for block in blocks if not isinstance(block, Signatures)]


def _fitted(block: Block) -> Block:
    if isinstance(block, Title):
        return Heading(block.kind or block.text, block.stamp)
    if isinstance(block, Section):
        return Section(on_screen(block.blocks), block.anchor)
    if isinstance(block, Fold):
        return replace(block, content=lambda: on_screen(block.blocks))
    if isinstance(block, Points):
        return replace(block, items=[replace(item, aside=_by_their_labels(item.aside)) for item in block.items])
    return block


def _by_their_labels(aside: str) -> str:
    """Return a list of a package's field paths as its boxes are labelled. Any other text stays as it is."""
    fields = [PACKAGE.fields.get(PACKAGE.field_of(path)) for path in re.split(", | and ", aside)]
    return ", ".join(dict.fromkeys(field.label for field in fields if field)) if all(fields) else aside
