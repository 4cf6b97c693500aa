"""Writes the standard library again, with bytecode for what every start imports."""

import io
import marshal
import sys
import zipfile
from importlib.util import MAGIC_NUMBER

library = next(path for path in sys.path if path.endswith(".zip"))
files = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
# A hash that nobody checks stands in place of the source's date.
header = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)

packed = io.BytesIO()
with zipfile.ZipFile(library) as old, zipfile.ZipFile(packed, "w") as new:
    for entry in old.infolist():
        path, source = f"{library}/{entry.filename}", old.read(entry)
        # Stored as it is, since the whole is compressed for the download.
        new.writestr(zipfile.ZipInfo(entry.filename), source)
        if path in files and path.endswith(".py"):
            code = compile(source, path, "exec", dont_inherit=True)
            new.writestr(zipfile.ZipInfo(entry.filename + "c"), header + marshal.dumps(code))
packed.getvalue()
