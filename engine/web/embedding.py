"""Fits a document's blocks into a screen, which has a title of its own and is not signed."""

from collections.abc import Iterable
from dataclasses import replace

from ..documents.blocks import Block, Fold, Heading, Section, Signatures, Title


def on_screen(blocks: Iterable[Block]) -> list[Block]:
    """Return the blocks with each page's title as a heading, and no room for signatures."""
    return [_fitted(block) for block in blocks if not isinstance(block, Signatures)]


def _fitted(block: Block) -> Block:
    if isinstance(block, Title):
        return Heading(block.kind or block.text, block.stamp)
    if isinstance(block, Section):
        return Section(on_screen(block.blocks), block.anchor)
    if isinstance(block, Fold):
        return replace(block, content=lambda: on_screen(block.blocks))
    return block
