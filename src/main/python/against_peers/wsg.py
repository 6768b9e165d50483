"""What the comparison needs to know of a .wsg file, GAP's binary format."""

import struct
from array import array
from pathlib import Path

from against_peers.peer import ComparisonError

HEADER = struct.Struct("<?qq")
ARC = struct.Struct("<ii")
OFFSET_BYTES = 8
SAMPLES = 2000
ARCS_AT_ONCE = 2**20


def likely_shift(graph: Path) -> int:
    """Log₂ of a width at which a vertex has about one light arc, from a sample of the weights."""
    try:
        with graph.open("rb") as file:
            _, arcs, vertices = HEADER.unpack(file.read(HEADER.size))
            first = HEADER.size + OFFSET_BYTES * (vertices + 1)
            weights = []
            for sample in range(SAMPLES):
                file.seek(first + ARC.size * (arcs * sample // SAMPLES))
                weights.append(ARC.unpack(file.read(ARC.size))[1])
        light: int = sorted(weights)[min(SAMPLES * vertices // arcs, SAMPLES // 2)]
    except (OSError, ValueError, OverflowError, ZeroDivisionError, struct.error) as error:
        raise ComparisonError(
            f"{graph} cannot be read as a .wsg file. stepwave convert and generate write those."
        ) from error
    return max(1, light).bit_length() - 1


def copy_with_floats(graph: Path, copy: Path, factor: float) -> None:
    """Writes the graph with each weight times a factor, as the 32-bit float that Wasp reads."""
    with graph.open("rb") as source, copy.open("wb") as out:
        header = source.read(HEADER.size)
        out.write(header)
        directed, arcs, vertices = HEADER.unpack(header)
        for _ in range(2 if directed else 1):  # A directed graph is followed by its reverse.
            out.write(source.read(OFFSET_BYTES * (vertices + 1)))
            for done in range(0, arcs, ARCS_AT_ONCE):
                numbers = array("i", source.read(ARC.size * min(ARCS_AT_ONCE, arcs - done)))
                floats = array("f", [weight * factor for weight in numbers[1::2]])
                numbers[1::2] = array("i", floats.tobytes())
                out.write(numbers.tobytes())
