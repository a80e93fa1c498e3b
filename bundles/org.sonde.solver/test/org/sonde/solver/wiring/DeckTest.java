package org.sonde.solver.wiring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.options.BadInputException;

class DeckTest {
    private static Deck name(Deck deck, String digits, String name) {
        int at = deck.text().indexOf(digits);
        return deck.name(deck.numberAt(at, at).orElseThrow(), name);
    }

    @Test
    void placeholdersArePickedUpAndOtherBracesKeptForTheSolver() {
        Deck deck = Deck.of("{b*0.5} {a} ${HOME} { print $1 } {pi} \\{c}", StandardCharsets.UTF_8);
        assertEquals(List.of("b", "a"), deck.names());
        assertEquals("{b*0.5} {a} $\\{HOME} \\{ print $1 } \\{pi} \\{c}", deck.text());
        assertEquals(Optional.empty(), deck.numberAt(4, 4));
    }

    @Test
    void aPropertyNamesItsInputOnlyInATemplate() {
        String text = "{material.E * stiffness}, {material.nu}";
        assertEquals(
                List.of("material", "stiffness"),
                Deck.ofTemplate(text, StandardCharsets.UTF_8, Deck.USUAL_DELIMITERS)
                        .names());
        assertEquals(List.of(), Deck.of(text, StandardCharsets.UTF_8).names());
    }

    @Test
    void aNamedNumberKeepsItsSignAndExponentAsItsNominal() {
        Deck deck = name(Deck.of("C3D20R,-2.1D+05,0.3", StandardCharsets.UTF_8), ".1D", "E");
        assertEquals("C3D20R,{E},0.3", deck.text());
        assertEquals(Map.of("E", -210000.0), deck.nominals());
        assertEquals(Optional.empty(), deck.numberAt(3, 4));
    }

    @Test
    void theOtherBytesOfADeckPassThrough(@TempDir Path folder) throws IOException {
        Excerpt file = Excerpt.read(
                Files.writeString(folder.resolve("deck"), "** Température\r\n20.\r\n", StandardCharsets.ISO_8859_1),
                1000);
        Deck deck = Deck.of(file.text(), file.charset());
        assertArrayEquals(
                "** Température\r\n{T}\r\n".getBytes(StandardCharsets.ISO_8859_1),
                name(deck, "20", "T").bytes());
        assertThrows(BadInputException.class, () -> name(deck, "20", "Débit"));
        assertThrows(BadInputException.class, () -> name(deck, "20", "12"));
    }

    @Test
    void otherDelimitersLeaveTheSolversBracesAlone() {
        Deck deck =
                name(Deck.of("P = {r, 7}; r = <<d / 2:%g>>;", StandardCharsets.UTF_8, List.of("<<", ">>")), "7", "y");
        assertEquals("P = {r, <<y>>}; r = <<d / 2:%g>>;", deck.text());
        assertEquals(List.of("y", "d"), deck.names());
    }
}
