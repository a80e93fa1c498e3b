package org.sonde.ui.internal.form;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;

/** A reading rule, as a sentence. */
public record RuleText(StudyText text, Route rule) {

    public String sentence() {
        if (has("formula")) {
            return Messages.text("rule.formula", word("formula"));
        }
        if (has("variable")) {
            return Messages.text("rule.variable", word("variable"));
        }
        String source = has("file")
                ? word("file")
                : has("step") ? Messages.text("rule.step", word("step")) : Messages.text("rule.printed");
        return where().map(where -> Messages.text("rule.sentence", source, which(), where))
                .orElse(Messages.text("rule.none"));
    }

    private String which() {
        if (has("along")) {
            return Messages.text("rule.curve");
        }
        String match = has("match") ? word("match") : "last";
        return match.matches("\\d.*")
                ? Messages.text("rule.counted", match)
                : match.equals("greatest-magnitude")
                        ? Messages.text("rule.magnitude")
                        : Messages.text("rule.match", match);
    }

    private Optional<String> where() {
        if (has("regex")) {
            return Optional.of(likeness(word("regex"))
                    .map(line -> Messages.text("rule.likeness", line))
                    .orElse(Messages.text("rule.regex", word("regex"))));
        }
        if (has("column")) {
            return Optional.of(Messages.text("rule.column", word("column")));
        }
        if (has("pointer")) {
            return Optional.of(Messages.text("rule.pointer", word("pointer")));
        }
        if (Stream.of("anchor", "field", "columns", "cells").noneMatch(this::has)) {
            return Optional.empty();
        }
        String within = has("columns")
                ? Messages.text(
                        "rule.characters",
                        word("columns").replaceAll("[\\[\\]]", "").replaceFirst(", *", " to "))
                : has("cells")
                        ? Messages.text("rule.cells", word("cells"))
                        : Messages.text("rule.field", has("field") ? word("field") : "1");
        return Optional.of(within + " " + lines());
    }

    /** A line that a simple regex matches, with # for the number that is read, and … for any other word. */
    private static Optional<String> likeness(String regex) {
        String line = regex.replaceAll("\\(\\?<?![^)]*\\)|^\\^|\\$$", "")
                .replaceAll("\\((\\{number}|\\\\S\\+)\\)", "#")
                .replaceAll("\\{number}|\\\\S\\+|\\.[*+]\\??", "…")
                .replaceAll("(\\\\s| )[*+]?", " ");
        return Optional.of(
                        line.replaceAll("\\\\(\\W)", "$1").replaceAll(" +", " ").strip())
                .filter(any -> line.contains("#")
                        && !Pattern.compile("[\\\\\\[({|*+?]")
                                .matcher(line.replaceAll("\\\\\\W", ""))
                                .find());
    }

    private String lines() {
        if (!has("anchor")) {
            return Messages.text("rule.anyLine");
        }
        if (has("block") && !word("block").equals("false")) {
            return Messages.text("rule.block", word("anchor"));
        }
        return has("offset") && !word("offset").equals("0")
                ? Messages.text("rule.below", word("offset"), word("anchor"))
                : Messages.text("rule.line", word("anchor"));
    }

    private boolean has(String key) {
        return text.get(rule.then(key)).isPresent();
    }

    private String word(String key) {
        return text.get(rule.then(key)).map(FieldText::plain).orElse("");
    }
}
