# shellcheck shell=bash
# Sourced by common.sh: chooses the JVM's flags. See docs/performance.md. Python's launcher does the
# same in _flags.py.

# shellcheck source=bin/rank-memory.sh
source "$STEPWAVE_HOME/bin/rank-memory.sh"

# Sets USERS_OPTIONS to the words of the user's variables, and of the files of options that they
# name, in the order in which Java reads them.
read_users_options() {
  local all="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${STEPWAVE_JAVA_OPTS:-} ${_JAVA_OPTIONS:-}" word words
  read -r -d '' -a words <<<"${all//[\"\']/}" || true
  USERS_OPTIONS=
  for word in ${words[@]+"${words[@]}"}; do
    if [[ $word =~ ^(@|-XX:VMOptionsFile=)(.+) && -f ${BASH_REMATCH[2]} ]]; then
      word=$(sed "s/#.*//; s/[\"']//g" "${BASH_REMATCH[2]}")
    fi
    USERS_OPTIONS+=" $word"
  done
}

# Sets USERS_COLLECTORS to those that USERS_OPTIONS leave switched on, with the latest last.
read_users_collectors() {
  local rest=$USERS_OPTIONS
  USERS_COLLECTORS=
  while [[ $rest =~ -XX:([+-])(Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC)(.*) ]]; do
    USERS_COLLECTORS=${USERS_COLLECTORS/ ${BASH_REMATCH[2]}/}
    [[ ${BASH_REMATCH[1]} == - ]] || USERS_COLLECTORS+=" ${BASH_REMATCH[2]}"
    rest=${BASH_REMATCH[4]}
  done
}

# choose_jvm_flags FLAG...: sets JVM_FLAGS to the defaults that the user has not set, these flags,
# and then the user's own, since the last one wins.
choose_jvm_flags() {
  local defaults=(-XX:MaxRAMPercentage=85) flag name own
  read_users_options
  read_users_collectors
  [[ -n $USERS_COLLECTORS ]] || defaults+=(-XX:+UseParallelGC)
  [[ $OSTYPE != linux* ]] || defaults+=(-XX:+UseTransparentHugePages)
  if [[ -n ${SLURM_JOB_ID:-}${SLURM_MEM_PER_NODE:-}${SLURM_MEM_PER_CPU:-} ]]; then
    while read -r flag; do defaults+=("$flag"); done < <(job_memory_flag)
  fi
  JVM_FLAGS=(-Xlog:disable -Dfile.encoding=UTF-8) # The JVM's own log would go to standard output.
  for flag in "${defaults[@]}"; do
    name=${flag#-XX:} name=${name#+} name=${name%=*}
    [[ $USERS_OPTIONS =~ -XX:[+-]?$name([^[:alnum:]]|$) ]] || JVM_FLAGS+=("$flag")
  done
  read -r -d '' -a own <<<"${STEPWAVE_JAVA_OPTS:-}" || true
  JVM_FLAGS+=("$@" ${own[@]+"${own[@]}"})
  for name in ${USERS_COLLECTORS% *}; do # With two collectors, Java would refuse to start.
    JVM_FLAGS+=("-XX:-$name")
  done
}
