"""Makes www/fonts/maxduo-math.woff2: KaTeX's italic letters with its upright digits and signs.

Usage: python3 www/fonts/subset.py FOLDER, where FOLDER is dist/fonts of npm's katex.
It needs PyPI's fonttools and brotli.
"""

import string
import sys
from io import BytesIO
from pathlib import Path

from fontTools import subset
from fontTools.merge import Merger
from fontTools.ttLib import TTFont

LETTERS = string.ascii_letters + "ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξοπρςστυφχψωϵ"
UPRIGHT = string.digits + string.punctuation + " \u00a0×…–−∅∈∖∩∪≈≤≥⊆⋅←→"
OUTPUT = Path(__file__).parent / "maxduo-math.woff2"


def part(path: Path, text: str) -> BytesIO:
    font = TTFont(path, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(hinting=False, name_IDs=["*"], notdef_outline=False))
    subsetter.populate(text=text)
    subsetter.subset(font)
    data = BytesIO()
    font.save(data)
    data.seek(0)
    return data


def main(folder: Path) -> None:
    upright = part(folder / "KaTeX_Main-Regular.ttf", UPRIGHT)
    italic = part(folder / "KaTeX_Math-Italic.ttf", LETTERS)
    font = Merger().merge([upright, italic])
    # The licence reserves KaTeX's names for the unmodified fonts.
    for name_id, name in {1: "Maxduo Math", 3: "MaxduoMath", 4: "Maxduo Math", 6: "MaxduoMath"}.items():
        for record in font["name"].names:
            if record.nameID == name_id:
                record.string = name
    font.flavor = "woff2"
    font.save(OUTPUT)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
