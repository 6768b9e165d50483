# shellcheck shell=bash
# Sourced by the scripts beside it: finds the tools, and builds what is missing or stale.

STEPWAVE_HOME=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export STEPWAVE_HOME

if [[ $OSTYPE == linux* ]]; then
  # In the C locale, Maven and the kernel would turn every non-ASCII character of a path into a question mark.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
fi

if [[ -n ${JAVA_HOME:-} ]]; then
  PATH=$JAVA_HOME/bin:$PATH
fi

fail() {
  echo "$*" >&2
  exit 2
}

require_jdk() {
  local version
  version=$(javac -version 2>&1 | grep '^javac ') ||
    fail "A JDK is missing: install version 17 or later, or set JAVA_HOME to one."
  version=${version#javac }
  ((${version%%[!0-9]*} >= 17)) || fail "The JDK is version $version: install 17 or later, or set JAVA_HOME to one."
}

require_maven() {
  command -v mvn >/dev/null || fail "Maven is missing: install version 3.8 or later, so that mvn is on the PATH."
}

# require_python [MINOR]: Python 3.MINOR or later, by default 3.11.
require_python() {
  local minor=${1:-11}
  command -v python3 >/dev/null || fail "Python is missing: install version 3.$minor or later, so that python3 is on the PATH."
  python3 -c "import sys; sys.exit(sys.version_info < (3, $minor))" ||
    fail "$(python3 --version) is too old: install version 3.$minor or later."
}

# launch FUNCTION ARGUMENT...: hands this process over to a function of stepwave_launcher.command.
# The build has noted where Python is, since a shim such as pyenv's takes 50 ms to find it.
launch() {
  local python=
  read -r python 2>/dev/null <"$STEPWAVE_HOME/target/app/python" || true
  if [[ ! -x $python ]]; then
    require_python 9
    python=python3
  fi
  local program="import sys; sys.path.append(sys.argv.pop(1)); from stepwave_launcher.command import $1; sys.exit($1())"
  exec "$python" -I -S -c "$program" "$STEPWAVE_HOME/src/main/python" "${@:2}"
}

# is_abandoned LOCK HOST PID: a process on another host cannot be asked, so its lock is given an hour.
is_abandoned() {
  if [[ $2 == "$HOSTNAME" ]]; then
    ! kill -0 "$3" 2>/dev/null
  else
    [[ -n $(find "$1" -mmin +60 2>/dev/null) ]]
  fi
}

# with_lock NAME COMMAND...: lets one process at a time run the command. The lock is a plain file,
# since some clusters' file systems have no links.
with_lock() {
  local lock=$STEPWAVE_HOME/target/$1.lock host holder nameless=0 waited=0
  shift
  mkdir -p "$STEPWAVE_HOME/target" || fail "$STEPWAVE_HOME must be writable for the first build."
  until (set -o noclobber && echo "$HOSTNAME $$" >"$lock") 2>/dev/null; do
    if read -r host holder 2>/dev/null <"$lock"; then
      nameless=0
      if is_abandoned "$lock" "$host" "$holder"; then
        rm -f "$lock" || fail "$STEPWAVE_HOME/target must be writable to rebuild the jar."
      elif ((++waited == 10)); then
        echo "Waiting for the process $holder on $host. If it has ended, remove $lock." >&2
      fi
    elif ((++nameless == 3)); then # Its maker died before it wrote its name.
      rm -f "$lock" 2>/dev/null || true
    elif ((nameless == 5)); then
      fail "$STEPWAVE_HOME/target must be writable to rebuild the jar, and $lock cannot be made."
    fi
    sleep 1
  done
  (
    trap 'rm -f "$lock"' EXIT
    "$@"
  )
}

# is_stale PROFILE: whether target/PROFILE is missing, or older than something it is built from.
is_stale() {
  local stamp=$STEPWAVE_HOME/target/$1/built sources=(pom.xml src/main/java src/main/resources datasets/catalogue.tsv)
  sources+=(src/main/python/stepwave_lab/contestant.py)
  [[ $1 == app ]] || sources+=(src/jmh src/test)
  [[ ! -e $stamp || -n $(cd "$STEPWAVE_HOME" && find "${sources[@]}" -newer "$stamp" -print -quit) ]]
}

rebuild() {
  is_stale "$1" || return 0
  local folder=$STEPWAVE_HOME/target/$1
  require_jdk
  require_maven
  require_python 9
  echo "Building Stepwave (the first time, Maven also downloads its libraries)..." >&2
  rm -rf "$folder"
  mkdir -p "$folder"
  touch "$folder/started"
  if ! (cd "$STEPWAVE_HOME" && mvn --batch-mode --quiet -Dunchecked "-P$1" package) </dev/null >"$folder/build.log" 2>&1; then
    tail -n 30 "$folder/build.log" >&2
    echo "The build failed. Its whole log is $folder/build.log." >&2
    exit 1
  fi
  if [[ $1 == app ]]; then
    python3 -c 'import os, sys; print(os.path.realpath(sys.executable))' >"$folder/python"
    (launch make_archive)
  fi
  mv "$folder/started" "$folder/built"
}

# build PROFILE: makes target/PROFILE current.
build() {
  if is_stale "$1"; then
    with_lock "$1" rebuild "$1"
  fi
}

install_packages() {
  local venv=$STEPWAVE_HOME/.venv pins=$STEPWAVE_HOME/bin/requirements/$1.txt
  local installed=$venv/$1.installed
  if [[ $(cat "$venv/made-for" 2>/dev/null) != "$STEPWAVE_HOME" ]] || ! "$venv/bin/python" -c '' 2>/dev/null; then
    require_python
    python3 -m venv --clear "$venv" >/dev/null ||
      fail "Python cannot make a virtual environment: install its venv module (python3-venv on Debian)."
    echo "$STEPWAVE_HOME" >"$venv/made-for"
  fi
  if ! cmp -s "$pins" "$installed"; then
    echo "Installing the Python packages of bin/requirements/$1.txt into .venv..." >&2
    local pip=("$venv/bin/python" -m pip install --quiet --disable-pip-version-check) pin
    if grep -q '^# Optional' "$pins"; then
      # Only as wheels, and not compiled ahead, since either could take many minutes.
      grep -v '^#' "$pins" | while read -r pin; do
        "${pip[@]}" --only-binary :all: --no-compile "$pin" </dev/null >&2 || echo "Going on without $pin." >&2
      done
    else
      "${pip[@]}" --requirement "$pins" >&2 ||
        fail "The Python packages could not be installed: see pip's message above."
    fi
    cp "$pins" "$installed"
  fi
}

# install NAME: puts the pinned packages of bin/requirements/NAME.txt into .venv. If the file
# calls itself optional, one that cannot be installed is left out with a note.
install() {
  with_lock venv install_packages "$1"
}

# prepare_kernel [--kernel CHOICE]: sets up the Java kernel, inside the checkout only, with Stepwave
# on its class path. Other arguments are ignored.
prepare_kernel() {
  require_jdk
  require_python
  build app
  java -Djava.awt.headless=true -cp "$STEPWAVE_HOME/target/app/lib/*" org.stepwave.internal.lab.FontCheck || exit 2
  install kernel
  install metis
  if [[ -n ${STEPWAVE_DATA:-} ]]; then
    [[ -d $STEPWAVE_DATA ]] || fail "STEPWAVE_DATA is $STEPWAVE_DATA, which is not a folder."
    STEPWAVE_DATA=$(cd "$STEPWAVE_DATA" && pwd)
    export STEPWAVE_DATA
  fi
  local jars=("$STEPWAVE_HOME"/target/app/lib/*.jar) ijava
  JJAVA_CLASSPATH=$(IFS=: && echo "${jars[*]}")
  export JJAVA_CLASSPATH IJAVA_CLASSPATH=$JJAVA_CLASSPATH
  JJAVA_JVM_OPTS=$(launch print_flags_for_timing -Djava.awt.headless=true)
  export JJAVA_JVM_OPTS
  ijava=$(python3 -m reproduce.kernel "$@")
  export JUPYTER_PATH=${ijava:+$ijava:}$STEPWAVE_HOME/.venv/share/jupyter
  export PATH=$STEPWAVE_HOME/.venv/bin:$PATH
}
