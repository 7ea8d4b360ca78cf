"""Look-alikes in labels and units, such as 02 for O2 and Ib/hr for lb/hr. No number is changed."""

import re
from dataclasses import replace

from stackfactors.domain.recognition import SURE, UNRATED
from stackfactors.readers.pdf.shapes import Line, Text
from stackfactors.readers.pdf.wording import is_value
from stackfactors.readers.pdf.words import lines_of

_START, _END = r"(?<![\w.,])", r"(?!\w|[.,]\d)"
_UNIT = re.compile(r"^(Units?|[a-zµ]{1,4}/[a-z]+3?|[ad]s?cfm|ppm\w*)( @.*)?$")
_PER = r"(?:\./|/| / | per )"
# None adds or takes a space, so that a phrase can be parted into its words again.
_MENDS = [
    (re.compile(pattern), mended)
    for pattern, mended in (
        (rf"{_START}([CSN])[0o]([2x]){_END}", r"\1O\2"),
        (rf"{_START}([CSN])[0O]X{_END}", r"\1Ox"),
        (rf"{_START}([CN])0{_END}", r"\1O"),
        (rf"{_START}(H2S|V)0([4C]){_END}", r"\1O\2"),
        (rf"{_START}H20{_END}", "H2O"),
        (rf"{_START}HC[I1|]{_END}", "HCl"),
        (rf"{_START}C[I|]2{_END}", "Cl2"),
        (rf"{_START}PM(-?)[Il|1][O0]{_END}", r"PM\g<1>10"),
        (r"\(N[l1|]\)", "(Ni)"),
        (r"\(T[I1|]\)", "(Tl)"),
        # Specks beside the parts of a unit.
        (r"(?<=@)[.·•'’](?=\d+ ?[%8])|(?<=[%8] )[.·•](?=[0O]2\b)", ""),
        (r"(?:(?<=/dsc[mf])|(?<=/hr)|(?<=\d%))[·•'’°](?!\S)", ""),
        (r"(?<=\bRun)[·•,'’](?=\d\b)", ""),
        # A thin slash is lost, or taken for a letter.
        (r"\b([lI1]bs?|tons?|[kmµun]g|gr)[il17|.]?(hr|ds[ce][mf])\b", r"\1/\2"),
        (r"(?<!\S)b(?=/hr\b)", "lb"),
        # A typewriter's % is much like an 8, and no gas holds 78 % of O2 or 128 % of CO2.
        (r"((?:@|\bat|\bto) ?(?:[37]|1[0-5]))[8&$](?= ?C?[0Oo]2\b)", r"\1%"),
        (rf"(% ?|percent |\b(?:dry|[Ss]tack|gas|[Oo]utlet|[Ii]nlet) |[Oo]xygen,? \(?)[0o]2{_END}",
         r"\1O2"),
        (r"^02(?=,? \(?(?:%|(?i:percent|conc|content|dry|vol|corr)))", "O2"),
        (rf"{_START}[Ii1|]b(?=s?{_PER}|s\b)", "lb"),
        (rf"{_START}[I|]b\b", "lb"),
        (r"(?<=/)[I1|]b\b", "lb"),
        (r"\bµi(?=g/)", "µ"),
        (r"(?<=/)br\b", "hr"),
        (r"(?<=\w)/[dD][sS][cC]([mf])\b", r"/dsc\1"),
        (r"\b(ds|a)e(fm?|m)\b", r"\1c\2"),
        (rf"\b((?i:run|test)(?: (?i:no)\.?)? #?)[l|]{_END}", r"\g<1>1"),
        (r"(?<=sen|net|etr|gan|lor|fur)ie\b", "ic"),
        (r"£(?=[a-z]{3})", "f"),
        (r"\bI(?=(?:ead|imit|oad|ocation)\b)", "l"),
        (r"(?<![\w/'’-])[l|](?=[cdmnrst][a-z]{2}|n\b(?! ?\())", "I"),  # lron, lnlet
        (r"\b([A-Za-z][a-z]+)0(?=[a-z]{2})", r"\1o"),
        (r"\b([A-Za-z][a-z]{2,})[1|](?=[a-z]{2}|\b(?<=al|el))", r"\1l"),
        (r"(?<![\w.,])0(?=xygen|utlet|xides)", "O"),
    )
]  # fmt: skip


def mended(phrase: str) -> str:
    for pattern, instead in _MENDS:
        phrase = pattern.sub(instead, phrase)
    return phrase


def mended_words(words: list[Text]) -> list[Text]:
    counted = any(word.text in ("01", "03") for word in words)  # then 02 is a run or a day
    lines = lines_of(words)
    units = [phrase for line in lines for phrase in line if _UNIT.search(phrase.text)]
    result = []
    for line in lines:
        for phrase in line:
            text = mended(" ".join(word.text for word in phrase.words))
            if text == "02" and not counted and _is_label(phrase, line):
                text = "O2"
            elif phrase is not line[0] and _may_be_percent(phrase) and _is_among(phrase, units):
                text = "%"
            parts = iter(text.split(" "))
            for word in phrase.words:
                own = " ".join(next(parts) for _ in word.text.split(" "))
                result.append(replace(word, text=own))
    return result


def _is_label(phrase: Text, line: Line) -> bool:
    """Whether it starts its row, or stands among headings. Elsewhere 02 may be 0.2, misread."""
    others = [other.text for other in line if other is not phrase]
    among_headings = len(others) > 1 and not any(map(is_value, others))
    return among_headings or (phrase is line[0] and bool(others))


def _may_be_percent(phrase: Text) -> bool:
    unsure = UNRATED < (phrase.confidence or UNRATED) < SURE
    return phrase.text in ("8", "o", "&", "0/0", "o/o") or (
        unsure and phrase.text in tuple("49gpst$")
    )


def _is_among(phrase: Text, units: list[Text]) -> bool:
    """Whether it stands in a column of units."""
    near = (unit for unit in units if abs(unit.base - phrase.base) < 10 * phrase.size)
    return sum(unit.x0 - 2 < phrase.middle < unit.x1 + 2 for unit in near) > 1
