# shellcheck shell=sh disable=SC2154,SC3013,SC3067 # the caller sets the variables; every sh has -nt and -O
# Replaces the shell by the fimg command. The archive's bin/fimg and a checkout's ./fimg set these, then source this:
#   libexec   the folder of this file
#   jar, lib  the command's jar, and the folder of the jars that it needs
#   archive   the file to keep class data in, or nothing for one in the user's cache

fail() {
  printf 'fimg: %s\n' "$1" >&2
  exit 1
}

exec_java() {
  exec "$java" "@$libexec/jvm.options" -cp "$jar:$lib/*" "$@"
}

require_java_17() {
  version=$("$java" -version 2>&1) || fail "$java does not start: $version"
  version=${version#* version \"}
  version=${version%%\"*}
  case $version in
    [0-9] | [0-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*)
      fail "Java 17 or later is needed, but $(command -v "$java") is $version; set JAVA_HOME to a newer one"
      ;;
  esac
}

# An archive is code, so it is kept only in a folder of the user's own. A missing home is not created.
find_archive() {
  home_cache=
  [ ! -O "${HOME:-}" ] || home_cache=$HOME/.cache
  for cache in "${FIMG_CACHE:-}" "${XDG_CACHE_HOME:-}" "$home_cache"; do
    [ -n "$cache" ] || continue
    [ -d "$cache/fimg/classes" ] || (umask 077 && mkdir -p -- "$cache/fimg/classes") 2>/dev/null || continue
    if [ -O "$cache/fimg" ] && [ -O "$cache/fimg/classes" ]; then
      # It fits one JVM and one copy of the jars, whose dates are the same in every build.
      # shellcheck disable=SC2012 # the listing is only hashed
      key=$({ LC_ALL=C TZ=UTC0 ls -lLn -- "$(command -v "$java")" "$jar" && cat "$libexec/build-id"; } | cksum)
      archive=$cache/fimg/classes/${key%% *}.jsa
      return
    fi
  done
}

# A class-data archive from a few small conversions halves the start-up. An empty one marks a JVM that makes none.
record_classes() {
  draft=$archive.$$
  mkdir -p -- "$draft" || return
  {
    (exec_java "-XX:DumpLoadedClassList=$draft/list" dev.fimg.cli.WarmUp "$draft/work") &&
      (exec_java -Xshare:dump "-XX:SharedClassListFile=$draft/list" "-XX:SharedArchiveFile=$draft/archive")
  } || rm -f -- "$draft/archive"
  touch -- "$draft/archive"
  mv -f -- "$draft/archive" "$archive"
  rm -rf -- "$draft"
  # shellcheck disable=SC2012 # we chose the names
  (cd -- "${archive%/*}" && ls -t -- *.jsa | tail -n +5 | xargs rm -f)
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to a Java 17 or later, or unset it"
else
  java=java
  command -v java >/dev/null || fail "Java 17 or later is needed; put java on the PATH, or set JAVA_HOME"
fi
case $lib in *:*) fail "Java cannot load jars from $lib; move fimg to a folder with no colon in its path" ;; esac

# Under an ASCII locale the JVM cannot open files with other characters in their names.
case $(exec locale charmap 2>/dev/null) in ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

# Otherwise glibc returns each image's memory to the system, and the next image faults it in again.
export MALLOC_MMAP_THRESHOLD_="${MALLOC_MMAP_THRESHOLD_:-33554432}"
export MALLOC_TRIM_THRESHOLD_="${MALLOC_TRIM_THRESHOLD_:-67108864}"

[ -n "$archive" ] || find_archive
if [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]; then
  require_java_17
  [ -z "$archive" ] || record_classes </dev/null >/dev/null 2>&1 || true
fi

set -f
# shellcheck disable=SC2086 # it holds several options
set -- ${FIMG_JAVA_OPTS:-} dev.fimg.cli.Main "$@"
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || set -- -Dfimg.terminal=true "$@"
[ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "-Dfimg.archive=$archive" '-Xlog:cds*=off' \
  -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 "$@"
exec_java "$@"
