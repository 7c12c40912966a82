# shellcheck shell=sh
# How Java is started, for the launcher of a checkout and for the installed command alike.

# Java encodes file names as the locale says, so under the C locale, or one that is not installed,
# it could open no path with an accent.
case $(locale charmap 2>/dev/null) in
  '' | ANSI_X3.4-1968 | US-ASCII | ASCII)
    LC_ALL=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
    export LC_ALL="${LC_ALL:-C.UTF-8}"
    ;;
esac

# start JAVA CLASS_PATH MAPS_FOLDER [ARGUMENT]... replaces this shell with the program.
start() {
  java=$1 classes=$2 maps=$3
  shift 3
  given="${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} "

  # The parallel collector suits short-lived garbage on few cores. Java refuses to be given two.
  case $given in
    *-XX:+Use*GC\ *) tuning= ;;
    *) tuning=-XX:+UseParallelGC ;;
  esac
  case $given in
    *MaxRAM*) ;;
    *) tuning="$tuning -XX:MaxRAMPercentage=50" ;;
  esac
  # Large pages speed up scattered reads of the road tables.
  if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
    tuning="$tuning -XX:+UseTransparentHugePages"
  fi

  # JavaFX and the readers of GeoPackage and Parquet use native code and memory, about which Java 24
  # and later warn. Java 17 accepts both options in this spelling.
  tuning="$tuning --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"

  # Java's own warnings would otherwise land in standard output, among the JSON.
  set -f
  # shellcheck disable=SC2086
  exec "$java" $tuning -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr \
    -Dchargeplan.maps="$maps" ${JAVA_OPTS-} -cp "$classes" org.chargeplan.Main "$@"
}
