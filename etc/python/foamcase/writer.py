"""Python values as OpenFOAM text.

A dict is a dictionary, a tuple or list is a list, a bool is a switch, and a
str is written as it stands. None leaves an entry out.
"""

import re
from pathlib import Path
from typing import Any, Mapping

import numpy as np

Entries = Mapping[str, Any]


def merged(base: Entries, changes: Entries | None) -> dict[str, Any]:
    """Return base with the changes, dictionary by dictionary."""
    result = dict(base)
    for key, value in (changes or {}).items():
        if isinstance(value, Mapping) and isinstance(base.get(key), Mapping):
            value = merged(base[key], value)
        result[key] = value
    return result


def value_text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, (bool, np.bool_)):
        return "yes" if value else "no"
    if isinstance(value, (int, np.integer)):
        return str(value)
    if isinstance(value, (float, np.floating)):
        return repr(float(value))
    if isinstance(value, Mapping):
        return "{\n" + entries_text(value, "    ") + "}"
    return "(" + " ".join(map(value_text, value)) + ")"


def list_text(values: np.ndarray) -> str:
    rows = "\n".join(map(value_text, values.tolist()))
    return f"{len(values)}\n(\n{rows}\n)"


def field_text(values: np.ndarray) -> str:
    """A value for each cell or face, as a field entry."""
    if len(values) and (values == values[0]).all():
        return "uniform " + value_text(values[0])
    kind = "scalar" if values.ndim == 1 else "vector"
    return f"nonuniform List<{kind}> {list_text(values)}"


def entries_text(entries: Entries, indent: str = "") -> str:
    """Keys that look like regular expressions are quoted."""
    text = ""
    for key, value in entries.items():
        if value is None:
            continue
        if re.search(r"[*|\\]", key):
            key = f'"{key}"'
        if isinstance(value, Mapping):
            body = entries_text(value, indent + "    ")
            text += f"{indent}{key}\n{indent}{{\n{body}{indent}}}\n"
        elif isinstance(value, np.ndarray):
            text += f"{indent}{key} {field_text(value)};\n"
        else:
            end = "" if key.startswith("#") else ";"
            text += f"{indent}{key} {value_text(value)}{end}\n"
    return text


def write_file(
    path: Path, body: Entries | str, kind: str = "dictionary"
) -> None:
    """Write a file of the given OpenFOAM class, with its header."""
    header = {
        "version": "2.0", "format": "ascii", "class": kind, "object": path.name
    }
    if not isinstance(body, str):
        body = entries_text(body)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.with_name(path.name + ".gz").unlink(missing_ok=True)
    path.write_text(f"{entries_text({'FoamFile': header})}\n{body}\n")
