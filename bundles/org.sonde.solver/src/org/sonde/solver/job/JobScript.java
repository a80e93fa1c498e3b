package org.sonde.solver.job;

/**
 * The shell script around a solver. Its arguments are the run's folder, the folder of the marks, the standard input,
 * the variables to set, {@code --} and the command.
 *
 * <p>Once the command has returned, the script waits for the processes that it left, as {@link LeftoverProcesses}
 * describes. It does so itself, since a scheduler ends them all when the script ends. It knows them by their group or
 * session, by the job's token in their environment, or by file descriptor 9, which they inherit. That needs Linux's
 * {@code /proc}.
 */
final class JobScript {
    static final String TEXT = """
            #!/bin/sh
            cd "$1" || exit
            sonde_run=$1 sonde_marks=$2 sonde_input=$3 sonde_token=$4
            shift 3
            true >"$sonde_marks/pid-$$" || exit
            set -C
            true >"$sonde_marks/claim" || exit 0
            set +C
            # Bash would go on after this signal, if the solver catches it and exits.
            trap 'exit 130' INT
            # In a function, the setup does not see the solver's arguments.
            sonde_setup() {
              for sonde_file in /etc/profile.d/modules.sh /etc/profile.d/lmod.sh; do
                command -v module >/dev/null || [ ! -r $sonde_file ] || . $sonde_file
              done
              # Without a line after it, bash 5.2 may replace this shell by the setup's last program.
              eval "$(command -p cat "$sonde_marks/setup")
              return"
            }
            (
              while [ "$1" != -- ]; do export "$1"; shift; done
              shift
              true >"$sonde_marks/unready"
              sonde_folder=$PWD
              if [ -e "$sonde_marks/setup" ]; then
                sonde_setup >&2 </dev/null 9<&- && set +e && cd "$sonde_folder" || exit
              fi
              # A program in the run's folder may be missing because an earlier step failed for these inputs.
              case $1 in
                "$sonde_run"/* | ./*) ;;
                *) command -v "$1" >/dev/null || { echo "The program $1 was not found" >&2; exit 127; } ;;
              esac
              command -p rm -f "$sonde_marks/unready"
              exec "$@"
            ) >sonde.stdout 2>sonde.stderr <"$sonde_input" 9<"$sonde_marks/claim"
            code=$?

            # Sets pid to one of the job's other processes, and ticks to their processor time in hundredths of a second.
            others() {
              pid= ticks=0
              marked=$(grep -lsF "$sonde_token" /proc/[0-9]*/environ)
              for entry in /proc/[0-9]*; do
                [ -O "$entry" ] && [ "$entry" != /proc/$$ ] && { read -r stat <"$entry/stat"; } 2>/dev/null || continue
                set -- ${stat##*) }
                [ "$1" != Z ] || continue
                case $marked in
                  *"$entry/environ"*) ;;
                  *) [ "$3" = $$ ] || [ "$4" = $$ ] || [ "$entry/fd/9" -ef "$sonde_marks/claim" ] || continue ;;
                esac
                pid=${entry#/proc/} ticks=$((ticks + ${12} + ${13} + ${14} + ${15}))
              done
              [ -n "$pid" ]
            }
            clock() {
              read -r now rest </proc/uptime
              now=${now%.*}${now#*.}
            }
            # Whether a result has changed since the stamp. While one is missing, any file counts.
            written() (
              IFS=
              while read -r pattern; do
                for file in ./$pattern; do
                  [ -e "$file" ] || file=.
                  find "$file" -name .sonde -prune -o -newer "$sonde_marks/stamp" -print
                done
              done <"$sonde_marks/results" | grep -q .
            )
            await() {
              true >"$sonde_marks/returned"
              since=0 writes=0
              # A process that forks and ends during one search is found by the next.
              while others || others; do
                clock
                if [ $((now - since)) -ge "$quiet" ] || [ $since = 0 ]; then
                  used=$((ticks > before ? ticks - before : before - ticks))
                  if [ $since = 0 ] || [ $((20 * used)) -gt "$quiet" ]; then
                    writes=0
                  elif ! written; then
                    true >"$sonde_marks/lingering-$pid"
                    return
                  elif [ $((writes += 1)) -ge PERIODS ]; then
                    true >"$sonde_marks/writing-$pid"
                    return
                  fi
                  echo >"$sonde_marks/stamp"
                  since=$now before=$ticks
                fi
                sleep 0.2
              done
            }
            quiet=0 accepted= before=0
            [ ! -e "$sonde_marks/wait" ] || read -r quiet accepted <"$sonde_marks/wait"
            case " $accepted " in
              *" $code "*) [ "$quiet" = 0 ] || [ ! -r /proc/self/stat ] || ! { others || others; } || await ;;
            esac
            # Sonde cannot see a far disk, and a full one may have cut the results short.
            if [ -e "$sonde_marks/probe" ]; then
              dd if=/dev/zero of="$sonde_marks/probe" bs=1024 count=16 2>/dev/null || sonde_full=true
              true >"$sonde_marks/probe"
              [ -z "$sonde_full" ] || true >"$sonde_marks/full"
            fi
            [ ! -e "$sonde_marks/pause" ] || sleep 1
            true >"$sonde_marks/exit-$code"
            exit $code
            """.replace("PERIODS", Integer.toString(LeftoverProcesses.MOST_PERIODS));

    private JobScript() {}
}
