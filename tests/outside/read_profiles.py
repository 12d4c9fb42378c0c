"""Reads cutting profiles with ezdxf, and prints what it finds as one line of JSON.

usage: read_profiles.py FILE...
"""
import json
import math
import sys

import ezdxf


def corners(entity):
    """x, y and bulge of each vertex of a closed polyline; None for anything else."""
    if entity.dxftype() == "LWPOLYLINE" and entity.closed:
        return list(entity.get_points("xyb"))
    if entity.dxftype() == "POLYLINE" and entity.is_closed:
        return [(vertex.dxf.location.x, vertex.dxf.location.y, vertex.dxf.bulge) for vertex in entity.vertices]
    if entity.dxftype() == "CIRCLE":
        centre, radius = entity.dxf.center, entity.dxf.radius
        return [(centre.x + radius, centre.y, 1), (centre.x - radius, centre.y, 1)]
    return None


def sides(contour):
    return zip(contour, contour[1:] + contour[:1])


def area(contour):
    total = 0
    for (x, y, bulge), (x2, y2, _) in sides(contour):
        total += (x * y2 - x2 * y) / 2
        if bulge:
            sweep = 4 * math.atan(bulge)
            total += math.dist((x, y), (x2, y2)) ** 2 * (sweep - math.sin(sweep)) / (8 * math.sin(sweep / 2) ** 2)
    return abs(total)


def measure(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    read = [corners(entity) for entity in document.modelspace()]
    contours = [contour for contour in read if contour]
    return {
        "version": document.dxfversion,
        "faults": len(audit.errors) + len(audit.fixes) + len(read) - len(contours),
        "areas": [area(contour) for contour in contours],
        "hasArcs": any(bulge for contour in contours for _, _, bulge in contour),
        "shortest": min(math.dist(start[:2], end[:2]) for contour in contours for start, end in sides(contour)),
    }


print("\nRESULT " + json.dumps([measure(path) for path in sys.argv[1:]]))
