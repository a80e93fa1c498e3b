package org.sonde.solver.cluster.internal.launch;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** A scheduler that can spell what a job needs. The user's own {@code options} come after these. */
public interface Resources {
    Option<String> QUEUE = Option.optional(
            "queue",
            ValueTypes.TEXT.where(name -> name.matches("[^\\s-]\\S*"), "the name of a queue"),
            "The queue, or the partition.");
    Option<Integer> CORES = Option.optional("cores", ValueTypes.count(1, 100_000), "For each run, on one node.");
    Option<Long> MEMORY = Option.optional(
            "memory",
            ValueTypes.scalar("a size such as 500MB or 8GB", Resources::megabytes),
            "For each run, such as 8GB.");
    Option<Duration> TIME =
            Option.optional("time", ValueTypes.DURATION, "The longest that a run may take, such as 30m or 4h.");
    List<Option<?>> KEYS = List.of(QUEUE, CORES, MEMORY, TIME);

    List<String> queue(String name);

    List<String> cores(int count);

    List<String> memory(long megabytes, int cores);

    List<String> time(long minutes);

    /** The options that some settings ask for. */
    default List<String> asked(Settings settings) {
        return Stream.of(
                        settings.find(QUEUE).map(this::queue),
                        settings.find(CORES).map(this::cores),
                        settings.find(MEMORY)
                                .map(size -> memory(size, settings.find(CORES).orElse(1))),
                        settings.find(TIME)
                                .map(limit -> time(
                                        Math.max(1, limit.plusMillis(59_999).toMinutes()))))
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .toList();
    }

    private static Optional<Long> megabytes(String text) {
        return Optional.of(Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d+)?) *([MGT])(?:i?B)?")
                        .matcher(text))
                .filter(Matcher::matches)
                .map(size -> (long) Math.ceil(Double.parseDouble(size.group(1))
                        * Math.pow(1024, "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)))))
                .filter(size -> size > 0);
    }
}
