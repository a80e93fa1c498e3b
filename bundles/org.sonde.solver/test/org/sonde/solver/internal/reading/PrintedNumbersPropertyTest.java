package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.solver.RunFailedException;

/**
 * Numbers in many styles, amid other text, read by every kind of rule: each result is the number printed, or a failure.
 */
class PrintedNumbersPropertyTest {
    private static final int TRIALS = 600;

    private static final List<String> BEFORE =
            List.of("", "iteration 3 of 10\n", "peak10 = 77.7\n", "peak = 88.8\n", "# 2024-03-11 12:30:05 v1.2.3\n");
    private static final List<String> AFTER = List.of("", "\n", "\npeak11 = 99.9\n", "\nCPU time 3.25 s\n", "\r\n");
    private static final List<String> UNITS = List.of("", "", " MPa", " N/mm2", " m^2", " (kg)", ";", " %");
    private static final List<String> REGEXES = List.of(
            "peak = *({number})",
            "^peak\\b.*({number})",
            "^peak\\b.*?({number})",
            "^peak\\b\\D+({number})",
            "peak = *(\\S+)",
            "peak = *(-?[0-9.]+)",
            "^peak\\b\\D*(\\d+)",
            "^peak\\b.*?([-+0-9.E]+)",
            "^peak\\b.*?(\\d\\.\\d{2})",
            "^peak = (.{6})",
            "^peak\\b.*(\\d)");

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private int read;
    private int refused;

    /** A text, and the number that it stands for; NaN if it stands for none. */
    private record Printed(String text, double value) {}

    private Printed print() {
        BigDecimal value = new BigDecimal(random.nextGaussian() * Math.pow(10, random.nextInt(13) - 5))
                .round(new MathContext(1 + random.nextInt(8)));
        String plain = value.toPlainString();
        int exponent = value.precision() - value.scale() - 1;
        String digits = value.movePointLeft(exponent).toPlainString();
        String mantissa = digits.contains(".") ? digits : digits + ".";
        String grouped = String.format(Locale.ROOT, "%,." + Math.max(1, value.scale()) + "f", value);
        List<String> styles = List.of(
                plain,
                plain.replaceFirst("^(-?)0\\.", "$1."),
                (value.signum() > 0 ? "+" : "") + plain,
                plain.replace('-', '\u2212'),
                mantissa + "E%+03d".formatted(exponent),
                digits + "e" + exponent,
                mantissa + "D%+03d".formatted(exponent),
                mantissa + "%+04d".formatted(exponent),
                mantissa + "%+d".formatted(exponent),
                grouped,
                grouped.replace(',', '\''),
                plain.replace('.', ','),
                value.movePointRight(6).toPlainString() + "u",
                value.movePointLeft(3).toPlainString() + "k",
                value.movePointLeft(6).toPlainString() + "Meg",
                mantissa + "x10^" + exponent,
                mantissa + " E%+03d".formatted(exponent));
        return random.nextInt(12) == 0
                ? new Printed(
                        pick(List.of("NaN", "-Inf", "********", "1.#INF00", "-1.#IND", "1.#QNAN0", "nan(ind)")),
                        Double.NaN)
                : new Printed(pick(styles), value.doubleValue());
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private void check(Printed printed, String keys, String text) throws IOException {
        try {
            assertEquals(printed.value, new RuleReader(folder).read(RuleReader.keys(keys), text), keys + " in " + text);
            read++;
        } catch (RunFailedException failure) {
            refused++;
        }
    }

    @Test
    void noRuleReadsAnotherNumber() throws IOException {
        for (int trial = 0; trial < TRIALS; trial++) {
            Printed printed = print();
            String number = printed.text;
            String line = "peak = " + " ".repeat(random.nextInt(3)) + number + pick(UNITS);
            String declared = pick(List.of(
                    "",
                    "",
                    " & suffix=spice",
                    number.matches(".*\\d,\\d+") ? " & decimal=comma" : " & thousands=true"));
            // A regex that cannot match this line would rightly take an earlier one.
            check(
                    printed,
                    "regex=" + pick(REGEXES) + declared,
                    pick(BEFORE).replace("peak =", "max =") + line + pick(AFTER));
            check(printed, "regex=peak = *({number})" + declared, pick(BEFORE) + line + pick(AFTER));
            check(printed, "anchor=peak" + declared, pick(BEFORE) + line + pick(AFTER));
            int first = 8 + random.nextInt(5);
            int last = Math.min(line.indexOf(number) + number.split(" ")[0].length(), first + random.nextInt(14));
            check(printed, "anchor=peak & columns=" + Math.min(first, last) + "," + last + declared, line);
            check(printed, "anchor=U & field=2" + declared, "U (1.25 " + number + " -3)\n");
            String table = "table\n7 " + number + "\n" + pick(List.of("", "\n8 5e9\n", "Total 5e9\n"));
            check(printed, "anchor=table & offset=1 & block=true & field=2 & match=greatest" + declared, table);
            check(printed, "anchor=table & offset=1 & block=true & cells=c2 * 1" + declared, table);
            check(
                    printed,
                    "column=peak" + declared,
                    "time,peak,other\n1," + pick(List.of(number, '"' + number + '"')) + ",5\n");
            check(printed, "pointer=/peak" + declared, "{\"peak\": " + pick(List.of(number, '"' + number + '"')) + "}");
        }
        assertTrue(read > refused, read + " were read, and " + refused + " refused");
    }

    @Test
    void fixedColumnsThatTouchGiveEachNumberOrAFailure() throws IOException {
        for (int trial = 0; trial < TRIALS; trial++) {
            String format = pick(List.of("%10.3E", "%9.3E", "%8.2f", "%12.5E", "%6.1f"));
            List<String> cells = random.doubles(3)
                    .mapToObj(share ->
                            String.format(Locale.ROOT, format, (share - 0.5) * Math.pow(10, random.nextInt(6))))
                    .toList();
            int index = random.nextInt(3);
            int start = String.join("", cells.subList(0, index)).length();
            Printed printed = new Printed(cells.get(index), Double.parseDouble(cells.get(index)));
            check(printed, "field=" + (index + 1), String.join("", cells));
            check(printed, "columns=" + (start + 1) + "," + (start + printed.text.length()), String.join("", cells));
        }
        assertTrue(read > 4 * refused, read + " were read, and " + refused + " refused");
    }
}
