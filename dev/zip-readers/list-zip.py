"""Prints a line for each archive, with the name in base64, the size and the checksum of each entry."""

import base64
import sys
import zipfile

for path in sys.argv[1:]:
    with zipfile.ZipFile(path) as archive:
        for entry in archive.infolist():
            # At the end of an entry, zipfile holds its bytes against its checksum.
            with archive.open(entry) as file:
                size = sum(map(len, iter(lambda: file.read(1 << 20), b"")))
            print(base64.b64encode(entry.filename.encode()).decode(), size, entry.CRC, end=",")
    print()
