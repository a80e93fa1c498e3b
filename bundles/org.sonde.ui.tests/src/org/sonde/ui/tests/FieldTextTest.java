package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.form.FieldText;

class FieldTextTest {
    private static String read(Field.Kind kind, String typed) {
        return YamlWriter.flow(FieldText.read(kind, typed).orElseThrow());
    }

    @Test
    void typedTextBecomesTheValueMeant() {
        assertEquals("[sh, -c, 'a; b', 'C:\\x y']", read(Field.Kind.WORDS, " sh -c 'a; b'  C:\\x\" y\""));
        assertEquals("[0, null]", read(Field.Kind.NUMBERS, "[0, null]"));
        assertEquals("{y: 'if(x==1, 2, 3)', z: y}", read(Field.Kind.PAIRS, "y = if(x==1, 2, 3)\n\nz=y"));
        assertEquals("'[{a'", read(Field.Kind.OTHER, "[{a"));
    }

    @Test
    void anyWordsSurviveBeingShownAndReadBack() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Node words = Node.of(Stream.generate(() -> random.ints(random.nextInt(5), 0, 7)
                            .mapToObj(i -> "a '\"\\$é".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList());
            assertEquals(YamlWriter.flow(words), read(Field.Kind.WORDS, FieldText.show(Field.Kind.WORDS, words)));
        }
    }
}
