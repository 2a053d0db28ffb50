# Sourced by the other scripts: installs what is missing, or says how to.
# shellcheck shell=bash

has() { PATH="$PATH:/usr/sbin" command -v "$1" >/dev/null; }

has_postgres() {
  has initdb || [ -x "${GRIDQUOTE_POSTGRES_BIN:-}/initdb" ] ||
    compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null ||
    compgen -G '/usr/pgsql-*/bin/initdb' >/dev/null ||
    compgen -G '/opt/homebrew/opt/postgresql@*/bin/initdb' >/dev/null
}

# Each argument is the name of a Debian package.
need() {
  local package missing=() as_root=()
  for package in "$@"; do
    case $package in
      postgresql) has_postgres ;;
      poppler-utils) has pdftotext ;;
      python3-venv) python3 -c 'import ensurepip' 2>/dev/null ;;
      chromium) has "${CHROMIUM:-chromium}" ;;
      *) has "$package" ;;
    esac || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  has apt-get && "${as_root[@]}" apt-get update -q &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qy --no-install-recommends "${missing[@]}" && return 0
  cat >&2 <<END
Could not install: ${missing[*]}. Install them, and run this again.
  Debian, Ubuntu:  sudo apt-get install ${missing[*]}
  Postgres alone:  sudo dnf install postgresql-server, or brew install postgresql@17
END
  return 1
}

# Puts the Python packages of a requirements file on the path, in target/venv.
need_python() {
  need python3-venv
  [ -x target/venv/bin/pip ] || python3 -m venv target/venv
  target/venv/bin/pip install -q --disable-pip-version-check -r "$1"
  PATH="$PWD/target/venv/bin:$PATH"
}
