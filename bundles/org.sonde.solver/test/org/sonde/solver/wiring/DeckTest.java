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
    void aPropertyNamesItsInput() {
        String text = "{material.E * stiffness}, {material.nu}";
        assertEquals(
                List.of("material", "stiffness"),
                Deck.ofTemplate(text, StandardCharsets.UTF_8, Deck.USUAL_DELIMITERS)
                        .names());
        assertEquals(List.of("E", "nu"), Deck.of(text, StandardCharsets.UTF_8).propertiesOf("material"));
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

    @Test
    void aScriptKeepsItsBracesUnderOtherDelimiters() {
        String script = "load = 12.\nprint(f'stress = {stress} {x:.3f}')";
        List<String> marks = Deck.delimitersFor("beam.py", script).orElseThrow();
        Deck deck = name(Deck.of(script, StandardCharsets.UTF_8), "12.", "load");
        assertEquals(List.of("load", "stress"), deck.names());
        assertEquals(
                script.replace("12.", "<<load>>"), deck.withDelimiters(marks).text());
        assertEquals(List.of("load"), deck.withDelimiters(marks).names());
        assertEquals(Optional.empty(), Deck.delimitersFor("beam.py.tmpl", script));
        assertEquals(Optional.of(List.of("@{", "}@")), Deck.delimitersFor("run", "#!/bin/sh\ncat <<END ${a}"));
    }

    @Test
    void aRemovedInputLeavesItsDigitsOrTheSolversOwnBraces() {
        Deck deck = name(name(Deck.of("a 40. b 1e1 {own}", StandardCharsets.UTF_8), "40.", "h"), "1e1", "h");
        assertEquals("a 40. b 1e1 \\{own}", deck.without("h").without("own").text());
        Deck template = Deck.ofTemplate("{a * b}", StandardCharsets.UTF_8, Deck.USUAL_DELIMITERS);
        assertEquals(
                "{(-2.0) * b}",
                template.withNominals(Map.of("a", -2.0)).without("a").text());
    }

    @Test
    void aRenameChangesPlaceholdersAndNothingElse() {
        Deck deck = Deck.ofTemplate("E {E:%10.3E} {E.nu*2} {E2} \\{E}", StandardCharsets.UTF_8, Deck.USUAL_DELIMITERS);
        assertEquals("E {m:%10.3E} {m.nu*2} {E2} \\{E}", deck.renamed("E", "m").text());
    }

    @Test
    void aNameWithAPointIsAPropertyOfAChoice() {
        Deck deck = name(Deck.of("210000, 0.3", StandardCharsets.UTF_8), "210000", "material.E");
        assertEquals(List.of("material"), deck.names());
        assertEquals(Map.of("material.E", 210000.0), deck.nominals());
    }

    @Test
    void aReloadedDeckKeepsTheInputsOfTheLinesThatHaveNotChanged() {
        Deck wired = name(name(Deck.of("a 10\nb 20\nc 30\n", StandardCharsets.UTF_8), "10", "a"), "20", "b");
        assertEquals(
                "new\na {a}\nb 21\nc 31\n",
                wired.reloaded(Deck.of("new\na 10\nb 21\nc 31\n", StandardCharsets.UTF_8))
                        .text());
    }
}
