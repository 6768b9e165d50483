"""What a process needs as one of a job of Slurm or MPI."""

import os
import re
import sys


def ranks_here(otherwise: int = 0) -> int:
    """How many processes a launcher has started on this node.

    An mpiexec comes first, since under it Slurm counts only its helpers.
    """
    told = _number("OMPI_COMM_WORLD_LOCAL_SIZE") or _number("MPI_LOCALNRANKS")
    # Such as 16(x4),8: four nodes with 16 each, and one with 8.
    runs = re.findall(r"(\d+)(?:\(x(\d+)\))?", os.environ.get("SLURM_STEP_TASKS_PER_NODE", ""))
    by_node = [int(ranks) for ranks, nodes in runs for _ in range(int(nodes or 1))]
    return told or next(
        iter(by_node[_number("SLURM_NODEID") :]),
        otherwise or _number("SLURM_NTASKS_PER_NODE") or 1,
    )


def share(percent: int) -> str:
    """A rank's part, rounded down, so that the parts never add up to more."""
    return f"{1000 * percent // ranks_here() / 1000:.3f}"


def job_memory_flags() -> list[str]:
    """For any process under Slurm. A batch script is one, however many tasks it may start."""
    processes = ranks_here(otherwise=1)
    megabytes = _job_megabytes(processes)
    return [f"-XX:MaxRAM={megabytes // processes}m"] if megabytes else []


def memory_flags() -> list[str]:
    """For one rank of MPI."""
    megabytes = _job_megabytes(ranks_here())
    limit = [f"-XX:MaxRAM={megabytes}m"] if megabytes else []
    return [*limit, f"-XX:MaxRAMPercentage={share(80)}"]


def library_flags() -> list[str]:
    """Tells Java where pip has put the library of the mpich wheel, if it has."""
    from importlib import metadata

    try:
        files = metadata.files("mpich") or []
    except metadata.PackageNotFoundError:
        return []
    found = [os.path.realpath(file.locate()) for file in files if file.name == "libmpi.so.12"]
    return [f"-Dstepwave.mpich={file}" for file in found[:1]]


def _job_megabytes(ranks: int) -> int:
    """The least of Slurm's limits on this node, or 0 if it has none."""
    cpus = max(ranks * (_number("SLURM_CPUS_PER_TASK") or 1), _number("SLURM_CPUS_ON_NODE"))
    limits = [_number("SLURM_MEM_PER_NODE"), _number("SLURM_MEM_PER_CPU") * cpus]
    if sys.platform != "win32" and os.environ.get("SLURM_JOB_ID"):
        import resource

        # The limit of an "srun --mem" is in no variable.
        limits.append(resource.getrlimit(resource.RLIMIT_RSS)[0] >> 20)
    return min((limit for limit in limits if limit > 0), default=0)


def _number(variable: str) -> int:
    text = os.environ.get(variable, "")
    return int(text) if text.isdecimal() else 0
