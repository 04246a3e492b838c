import pytest

from valvewise.documents.blocks import Paragraph
from valvewise.web.plain_words import shown_plainly


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("FV-1, conditions.max.flow: was edited.", "FV-1, flow (max): was edited."),
        ("Give lines.P-1.1.flange_class and test_temperature.", "Give flange class (P-1.1) and test temperature."),
        ("'Des P' (design.pressure) is empty", "'Des P' is empty"),
        ("It is over its limit. (Primer) [plain-butterfly-at-low-pressure]", "It is over its limit. (Primer)"),
        ("See valve.pdf, lines.csv or 1.5 <b> e.g. here.", "See valve.pdf, lines.csv or 1.5 &lt;b&gt; e.g. here."),
        ("<i>valve.size</i>", "&lt;i&gt;valve size&lt;/i&gt;"),
    ],
)
def test_a_screen_names_fields_by_their_labels_and_leaves_other_text_alone(text, shown):
    assert f">{shown}<" in str(shown_plainly([Paragraph(text)])).replace("&#39;", "'")
