"""Reads every table of a font with fontTools, and prints what it found as JSON."""
import json
import sys

from fontTools.pens.areaPen import AreaPen
from fontTools.ttLib import TTFont

font = TTFont(sys.argv[1], checkChecksums=2)
tables = [tag for tag in font.keys() if font[tag] is not None]
glyphs = font.getGlyphSet()


def area_of(name):
    pen = AreaPen(glyphs)
    glyphs[name].draw(pen)
    return pen.value


areas = {point: area_of(name) for point, name in font.getBestCmap().items()}
print(json.dumps({"tables": tables, "areas": areas}))
