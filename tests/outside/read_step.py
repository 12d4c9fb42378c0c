"""Reads STEP files with Open CASCADE, through FreeCAD, and prints what it finds as one line of JSON.

usage: read_step.py [--tree] FILE...     with --tree, also the names and colours of an assembly
"""
import json
import sys

sys.path.insert(0, "/usr/lib/freecad/lib")
import FreeCAD
import Import
import Part


def tree(path):
    document = FreeCAD.newDocument()
    painted = Import.insert(path, document.Name, useLinkGroup=False)
    return {
        "labels": [item.Label for item in document.Objects],
        "colours": ["%02X%02X%02X" % tuple(round(255 * level) for level in colours[0][:3]) for _, colours in painted or []],
    }


def measure(path):
    shape = Part.read(path)
    solids = shape.Solids
    return {
        "solids": len(solids),
        "valid": all(solid.isValid() and solid.Volume > 0 for solid in solids) and sum(len(solid.Faces) for solid in solids) == len(shape.Faces),
        "volume": shape.Volume,
        "tolerance": shape.getTolerance(1),
        "shortestEdge": min(edge.Length for edge in shape.Edges),
    }


read = tree if sys.argv[1] == "--tree" else measure
print("\nRESULT " + json.dumps([read(path) for path in sys.argv[1:] if path != "--tree"]))
