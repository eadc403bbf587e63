"""Text as LaTeX, and the document around it.

Every document compiles with pdflatex and with xelatex. Only xelatex has letters beyond the Latin alphabet:
pdflatex prints their Unicode numbers instead.
"""

import re
import unicodedata
from itertools import groupby

from pcyk.draw import svg
from pcyk.draw.terminal import printable

_ESCAPES = str.maketrans(
    {
        **{mark: "\\" + mark for mark in "#$%&_{}"},
        **{mark: "{" + mark + "}" for mark in "[]*"},  # or they would be read as options of a command before them
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
        "`": r"\textasciigrave{}",
        "ε": r"\ensuremath{\varepsilon}",
        "→": r"\ensuremath{\rightarrow}",
    }
)
_LIGATURE = re.compile(r"([-',])(?=\1)")  # TeX would join -- into a dash
_IN_EVERY_FONT = "ε→‘’“”„–—…"
_RARE_LETTERS = "ĦħĸŉŦŧſ"
_END_OF_WESTERN_LETTERS = "\u0180"

# Keyed by the first word of a character's Unicode name.
_SCRIPTS = {
    **dict.fromkeys(["CJK", "IDEOGRAPHIC", "FULLWIDTH", "HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA"], "CJK"),
    **{
        script.upper(): script
        for script in (
            *("Arabic", "Armenian", "Bengali", "Devanagari", "Ethiopic", "Georgian", "Gujarati", "Gurmukhi", "Hangul"),
            *("Hebrew", "Kannada", "Khmer", "Lao", "Malayalam", "Myanmar", "Tamil", "Telugu", "Thai", "Tibetan"),
        )
    },
}
_OTHER_LETTERS = "Unicode"  # IPA, Greek, Cyrillic and symbols
# The first that is installed is used: Linux and Overleaf, macOS, Windows.
_FONTS = {
    "CJK": ["Noto Serif CJK SC", "Songti SC", "SimSun"],
    "Hangul": ["Noto Serif CJK KR", "AppleMyungjo", "Malgun Gothic"],
    "Arabic": ["Noto Naskh Arabic", "Times New Roman", "DejaVu Sans"],
    "Hebrew": ["Noto Serif Hebrew", "Times New Roman", "DejaVu Sans"],
    _OTHER_LETTERS: ["Noto Serif", "DejaVu Serif", "Times New Roman"],
}

_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
\else
  \usepackage{fontspec}
\fi
\usepackage{xcolor}
\usepackage{adjustbox}
\pagestyle{empty}
\setlength{\parindent}{0pt}
"""
_COLOURS = {"pcykblue": svg.BLUE, "pcykorange": svg.ORANGE, "pcykpale": svg.PALE_ORANGE, "pcykmuted": svg.MUTED}


def latex_escape(text: str) -> str:
    """One line of text, as it reads. Other scripts go in commands that `latex_document` defines."""
    words = unicodedata.normalize("NFC", printable(text)).split()
    return " ".join(map(_escape_word, words))


def latex_document(body: str, preamble: str = "") -> str:
    """Loads xcolor and adjustbox, and defines the colours pcykblue, pcykorange, pcykpale and pcykmuted."""
    scripts = sorted(set(re.findall(r"\\in([A-Z]\w+)\{", body)) & {*_SCRIPTS.values(), _OTHER_LETTERS})
    return "".join(
        [
            "% !TEX program = xelatex\n% pdflatex compiles this too, but shows only Latin letters.\n" * bool(scripts),
            _PREAMBLE,
            *(f"\\definecolor{{{name}}}{{HTML}}{{{colour[1:].upper()}}}\n" for name, colour in _COLOURS.items()),
            *map(_define_script, scripts),
            _define_stand_ins(body),
            preamble,
            f"\\begin{{document}}\n{body}\n\\end{{document}}\n",
        ]
    )


def _escape_word(word: str) -> str:
    scripts = [_script(character) for character in word]
    if _OTHER_LETTERS in scripts:  # one font for the whole word
        scripts = [script or _OTHER_LETTERS for script in scripts]
    parts = []
    for script, run in groupby(zip(scripts, word, strict=True), key=lambda pair: pair[0]):
        text = "".join(character for _, character in run)
        text = _LIGATURE.sub(r"\1\\kern0pt{}", text.translate(_ESCAPES))
        parts.append(f"\\in{script}{{{text}}}" if script else text)
    return "".join(parts)


def _script(character: str) -> str:
    """Empty for what LaTeX's own font has."""
    if (character < _END_OF_WESTERN_LETTERS and character not in _RARE_LETTERS) or character in _IN_EVERY_FONT:
        return ""
    return _SCRIPTS.get(unicodedata.name(character, "?").split()[0], _OTHER_LETTERS)


def _define_script(script: str) -> str:
    fonts = _FONTS.get(script, [f"Noto Serif {script}", f"Noto Sans {script}", "Arial Unicode MS", "Nirmala UI"])
    options = "Scale=0.9" if script in ("CJK", "Hangul", "Ethiopic", _OTHER_LETTERS) else f"Scale=0.9,Script={script}"
    choices = "".join(
        f"  \\IfFontExistsTF{{{font}}}{{\\newfontfamily\\font{script}{{{font}}}[{options}]}}{{%\n" for font in fonts
    )
    return (
        f"\\newcommand\\in{script}[1]{{{{\\font{script} #1}}}}\n"
        f"\\ifPDFTeX\\let\\font{script}\\relax\\else\n{choices}"
        f"  \\let\\font{script}\\relax\\PackageWarning{{pcyk}}{{Install the font {fonts[0]}}}{'}' * len(fonts)}\n\\fi\n"
    )


def _define_stand_ins(body: str) -> str:
    """pdflatex stops at a character that it has no definition for."""
    characters = sorted(character for character in set(body) if not character.isascii())
    if not characters:
        return ""
    return (
        "\\ifPDFTeX\n"
        "  \\newcommand\\standin[2]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\n"
        "    \\DeclareUnicodeCharacter{#2}{{\\tiny[U+#2]}}\\fi}\n"
        + "".join(f"  \\standin{{{character}}}{{{ord(character):04X}}}\n" for character in characters)
        + "\\fi\n"
    )
