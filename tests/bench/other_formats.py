"""Measures the reading of other people's files against gzip and djpeg."""

import subprocess

import courses
from common import HUF
from foreign import empty_scans, libjpeg, picture
from measuring import row, table, timed


def write_gzip(path, data):
    path.write_bytes(subprocess.run(["gzip"], input=data, stdout=subprocess.PIPE,
                                    check=True).stdout)


def write_jpeg(path, rows, *options):
    """The picture is a noisy tile, repeated to 8,000 pixels across."""
    pixels = picture(800, 625).split(b"\n", 1)[1]
    band = b"".join(pixels[start:start + 2400] * 10 for start in range(0, len(pixels), 2400))
    path.write_bytes(libjpeg("cjpeg", b"P6 8000 %d 255\n" % (625 * rows) + band * rows,
                             "-quality", "90", *options))


def compare(title, write, ours, peer=None, rounds=5):
    """`write` makes the input at a scale. The figures are those of the larger."""
    write(1)
    small = timed(ours, rounds=rounds)[0]
    write(10)
    large, memory, _ = timed(ours, rounds=rounds)
    against = "", ""
    if peer:
        theirs = timed(peer, rounds=rounds)[0]
        against = f"{peer[0]} {theirs:.2f}", f"{large / theirs:.2f}"
    row(title, f"{large:.2f}", *against, f"{large / small:.1f}", f"{memory:.0f}")


def other_formats(folder, french, binary):
    # Without that ending, a file that is both Princeton's and Ramure's is read as Ramure's.
    file, packed, output = folder / "other.huf", folder / "text.gz", folder / "output"
    listing = [HUF, "trees", file]
    table("input", "seconds", "peer", "share of its time", "times that of a tenth", "peak MB")
    for title, data in [("gzip, 50 MB of French", french * 5), ("gzip, 50 MB of a spreadsheet",
                        binary * 5), ("gzip, 1 GB of zeros", bytes(100000000))]:
        compare(title, lambda scale: write_gzip(file, data * scale), listing, ["gzip", "-t", file])
    for title, options in ("baseline", []), ("progressive", ["-progressive"]):
        compare(f"JPEG, 50 megapixels, {title}", lambda scale: write_jpeg(file, scale, *options),
                listing, ["djpeg", "-outfile", "/dev/null", file])
    # djpeg visits every block in every scan, which is too slow to wait for.
    compare("JPEG, 980 megapixels in 1,000 empty scans",
            lambda scale: file.write_bytes(empty_scans(8 * round(1237 * scale ** 0.5), 1000)),
            listing)

    write_gzip(packed, french * 50)
    for name in "princeton", "duke", "texas", "stanford":
        compare(f"{name.title()}, 50 MB of French",
                lambda scale: file.write_bytes(courses.encode(name, french * 5 * scale)),
                [HUF, "decompress", "-f", file, "-o", output], ["gzip", "-dkf", packed])
        assert output.read_bytes() == french * 50
    for path in file, packed, packed.with_suffix(""), output:
        path.unlink()
