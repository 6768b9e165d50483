# shellcheck shell=bash
# Sourced by jvm-flags.sh: shares a node's memory between the processes of a job. Python's launcher
# does the same in _ranks.py.

# ranks_here [OTHERWISE]: how many processes a launcher has started on this node. An mpiexec comes
# first, since under it Slurm counts only its helpers.
ranks_here() {
  local told=${OMPI_COMM_WORLD_LOCAL_SIZE:-${MPI_LOCALNRANKS:-}} node=${SLURM_NODEID:-0} run runs
  IFS=, read -r -a runs <<<"${SLURM_STEP_TASKS_PER_NODE:-}"
  for run in ${runs[@]+"${runs[@]}"}; do # Such as 16(x4): four nodes with 16 each.
    if [[ -z $told && $run =~ ^([0-9]+)(\(x([0-9]+)\))?$ ]] && (((node -= ${BASH_REMATCH[3]:-1}) < 0)); then
      told=${BASH_REMATCH[1]}
    fi
  done
  echo "${told:-${1:-${SLURM_NTASKS_PER_NODE:-1}}}"
}

# job_megabytes RANKS: the least of Slurm's limits on this node, or 0 if it has none. The limit of
# an "srun --mem" is in no variable, only in the limit on resident memory.
job_megabytes() {
  local cpus=$(($1 * ${SLURM_CPUS_PER_TASK:-1})) kilobytes=0 least=0 limit
  ((cpus >= ${SLURM_CPUS_ON_NODE:-0})) || cpus=$SLURM_CPUS_ON_NODE
  [[ -z ${SLURM_JOB_ID:-} ]] || kilobytes=$(ulimit -m)
  for limit in "${SLURM_MEM_PER_NODE:-0}" "${SLURM_MEM_PER_CPU:-0}*$cpus" "$kilobytes/1024"; do
    if [[ $limit =~ ^[0-9*/]+$ ]] && ((limit > 0 && (least == 0 || limit < least))); then
      least=$((limit))
    fi
  done
  echo "$least"
}

# share PERCENT RANKS: rounded down, so that the shares never add up to more.
share() {
  local thousandths=$((1000 * $1 / $2))
  printf '%d.%03d' $((thousandths / 1000)) $((thousandths % 1000))
}

# Prints the JVM's flag for any process under Slurm. A batch script is one process, however many
# tasks it may start.
job_memory_flag() {
  local processes megabytes
  processes=$(ranks_here 1)
  megabytes=$(job_megabytes "$processes")
  ((megabytes == 0)) || echo "-XX:MaxRAM=$((megabytes / processes))m"
}

# Prints the JVM's flags for one rank of MPI.
rank_memory_flags() {
  local ranks megabytes
  ranks=$(ranks_here)
  megabytes=$(job_megabytes "$ranks")
  ((megabytes == 0)) || echo "-XX:MaxRAM=${megabytes}m"
  echo "-XX:MaxRAMPercentage=$(share 80 "$ranks")"
}
