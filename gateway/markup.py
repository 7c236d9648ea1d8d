"""HTML reports: one file, with no script and nothing to fetch, in which a string is always text."""

from html import escape
from typing import Any

_HEAD = (
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
)


class Html(str):
    """Markup that we wrote. Any other string is text."""

    __slots__ = ()


def h(tag: str, *children: Any) -> Html:
    """`tag` may have attributes, which must be our own words. A child may be a list."""
    parts = [part for child in children for part in (child if isinstance(child, list) else [child])]
    inner = "".join(part if isinstance(part, Html) else escape(str(part)) for part in parts)
    return Html(f"<{tag}>{inner}</{tag.partition(' ')[0]}>")


def document(title: str, style: str, body: Html) -> str:
    head = h("head", Html(_HEAD), h("title", title), h("style", Html(style)))
    return "<!doctype html>\n" + h('html lang="en"', head, body) + "\n"
