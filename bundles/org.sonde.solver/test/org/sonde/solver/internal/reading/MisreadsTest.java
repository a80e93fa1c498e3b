package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;

/**
 * The kinds of text from which a wrong number could be read. A rule gives the number meant, or fails and quotes the
 * line.
 */
class MisreadsTest {
    private static final String STRESSES = """
             stresses for set EALL

             1 1 10.0 3 4
             1 2 -250.0 0 1 L
             J2 1 30.0 6 8

             forces for set FIX

             1 1 9000.0 0 0
            """;

    @TempDir
    Path folder;

    /** From keys such as "anchor=J1 & field=-1". */
    private double read(String text, String keys) throws IOException, RunFailedException {
        return new RuleReader(folder).read(RuleReader.keys(keys), text.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "¦", quoteCharacter = '`', textBlock = """
            disp = -0.25                  ¦ regex=disp.*({number})            ¦ -0.25
            mass = 123.456                ¦ regex=mass.*({number})            ¦ 123.456
            force = 1250                  ¦ regex=force.*({number})           ¦ 1250
            stress = 98.6 MPa             ¦ regex=stress.*({number}) MPa      ¦ 98.6
            gap = -0.75                   ¦ regex=gap\\D+({number})           ¦ -0.75
            a = 1.5+3                     ¦ regex=^a = ({number})             ¦ 1500
            b = -7.-1                     ¦ anchor=b                          ¦ -0.7
            a = 1.0\\na = 1.5+3           ¦ regex=a = ({number})$             ¦ 1500
            h = −0.25                     ¦ regex=^h.*?({number})             ¦ -0.25
            h = –0.25                     ¦ regex=([\\d.]+)                   ¦ -0.25
            c = 4.7uF                     ¦ regex=({number}) & suffix=spice   ¦ 4.7e-6
            d = 1.2Meg                    ¦ anchor=d & suffix=spice           ¦ 1.2e6
            d = 1.2M                      ¦ anchor=d & suffix=spice           ¦ 1.2e-3
            w = 12.5mm                    ¦ anchor=w & suffix=mm              ¦ 12.5
            s = 98.6MPa                   ¦ regex=({number})MPa               ¦ 98.6
            t = 12.5s                     ¦ regex=({number})                  ¦ 12.5
            It is 1.5.                    ¦ regex=({number})                  ¦ 1.5
            Loss ......0.25               ¦ regex=Loss.*?({number})           ¦ 0.25
            g = 1,234.5 kg                ¦ anchor=g & thousands=true         ¦ 1234.5
            g = 1.234,5 kg                ¦ regex=({number}) kg & thousands=true & decimal=comma ¦ 1234.5
            g = 1'234.5                   ¦ regex=({number})                  ¦ 1234.5
            100,200.5                     ¦ field=2                           ¦ 200.5
            100,200.5                     ¦ field=1 & separators=,            ¦ 100
            100,200.5                     ¦ regex=^({number}),                ¦ 100
            range 1.5-3                   ¦ regex=({number})-                 ¦ 1.5
            case-3                        ¦ regex=case-(\\d+)                 ¦ 3
            T300                          ¦ regex=T({number})                 ¦ 300
            J1 J 2.50\\nJ10 J 7.1\\nJ11 J 9.9 ¦ anchor=J1 & field=-1          ¦ 2.5
            J1 2.5\\nJ1-A 7.1\\nXJ1 9.9   ¦ anchor=J1 & field=-1              ¦ 2.5
            y = 2\\nenergy = 7            ¦ anchor=y =                        ¦ 2
            Displacements 4               ¦ anchor=isplacement & field=-1     ¦ 4
            W2       -112.147700E-03   3  ¦ anchor=W2 & columns=9,20          ¦ -0.1121477
            J1   12345.67-12345.67   3.2  ¦ anchor=J1 & field=2               ¦ -12345.67
            12345.6712345.68              ¦ columns=9,16                      ¦ 12345.68
            1234512345.678                ¦ columns=6,14 & touching=true      ¦ 12345.678
            2024-03-11 10-20 5.5          ¦ field=3                           ¦ 5.5
            100 ((1.5e-2 -3.2 0) (4e-3 1 0)) ¦ field=2                        ¦ 0.015
            100 ((1.5e-2 -3.2 0) (4e-3 1 7)) ¦ field=-1                       ¦ 7
            U(1) (mm) 2.5                 ¦ field=3                           ¦ 2.5
            u = [ 1.5 -2.5]               ¦ anchor=u                          ¦ 1.5
            u = [ 1.5 -2.5]               ¦ anchor=u & field=2 & separators== [] ¦ -2.5
            """)
    void theNumberMeantIsRead(String text, String keys, double meant) throws IOException, RunFailedException {
        assertEquals(meant, read(text, keys));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "¦", quoteCharacter = '`', textBlock = """
            c = 4.7u                      ¦ regex=({number})                  ¦ suffix: spice
            c = 4.7u                      ¦ regex=({number})\\w*              ¦ '4.7u'
            c = 1\\nc = 4.7u              ¦ regex=c = ({number})$             ¦ '4.7u'
            d = 1.2Meg                    ¦ anchor=d                          ¦ '1.2Meg'
            e = 1.#INF00                  ¦ regex=({number})                  ¦ '1.#INF00'
            f = -1.#IND                   ¦ regex=([-\\d.]+)                  ¦ '-1.#IND'
            g = 1,234.5 kg                ¦ regex=({number})                  ¦ thousands: true
            g = 1,234.5 kg                ¦ anchor=g                          ¦ either '1' or '1,234.5'
            x = 1.5 x 10^3                ¦ anchor=x                          ¦ '1.5 x 10^3'
            x = 1.5E 03                   ¦ regex=({number})                  ¦ '1.5E'
            x = 1/2                       ¦ regex=({number})                  ¦ '1/2'
            stress = 98.6 N/mm2           ¦ regex=stress.*({number})          ¦ only the end of 'N/mm2'
            y = -0.5                      ¦ regex== -?([\\d.]+)               ¦ may be its sign
            W1       -112.147700   3.0    ¦ anchor=W1 & columns=12,20         ¦ only a part of '-112.147700'
            1234512345.678                ¦ regex=^.{5}(.*)                   ¦ touching: true
            12345.6712345.68 3.2 7        ¦ field=2                           ¦ numbers touch
            0.5-1.0 7.3                   ¦ field=2                           ¦ either '7.3' or '-1.0'
            u = [ 1.5 -2.5]               ¦ anchor=u & field=2                ¦ separators
            T\\n1 5.0\\n2 NaN\\n3 9.0     ¦ anchor=T & offset=1 & block=true & field=2 & match=greatest ¦ 'NaN'
            T\\n1 5.0\\n2 error\\n3 9.0   ¦ anchor=T & offset=1 & block=true & field=2 & match=greatest ¦ 'error'
            T\\n1 1 5.0\\n2 1             ¦ anchor=T & offset=1 & block=true & field=3 & match=greatest ¦ missing
            T\\n1 -4.0                    ¦ anchor=T & offset=1 & cells=sqrt(c2) ¦ NaN, by the formula
            """)
    void anUnclearNumberFailsTheRunAndItsLineIsQuoted(String text, String keys, String cause) {
        String message =
                assertThrows(RunFailedException.class, () -> read(text, keys)).getMessage();
        assertTrue(message.contains(cause) && message.contains("out.dat, line "), message);
    }

    @Test
    void aMissingRowIsNotReplacedByOneWithALongerNumber() {
        assertThrows(RunFailedException.class, () -> read("J10 7.1\nJ11 9.9\n", "anchor=J1 & field=-1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            field=3 & match=greatest            | 30
            field=3 & match=least               | -250
            field=3 & match=greatest-magnitude  | 250
            cells=sqrt(c4^2 + c5^2) & match=greatest | 10
            field=3 & match=greatest & until=J2 | 10
            field=3 & match=2 of 3              | -250
            """)
    void aBlockEndsAtABlankLine(String keys, double meant) throws IOException, RunFailedException {
        assertEquals(meant, read(STRESSES, "anchor=stresses for & offset=2 & block=true & " + keys));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forces for set", "Total 1 9000.0", "1 9000.0", "Step 2 9000", "------"})
    void orAtALineOfAnotherShape(String end) throws IOException, RunFailedException {
        assertEquals(
                30,
                read(
                        "S\n1 1 10.0\n2 1 30.0\n" + end + "\n1 1 9000.0\n",
                        "anchor=S & offset=1 & block=true & field=3 & match=greatest"));
    }

    @ParameterizedTest
    @CsvSource({"true, 9", "all, 9", "first, 5", "last, 6"})
    void ofSeveralBlocksTheRuleSaysWhichCount(String block, double meant) throws IOException, RunFailedException {
        assertEquals(
                meant,
                read(
                        "S\n1 5\n2 4\nS\n1 9\n2 1\nS\n1 2\n2 6\n",
                        "anchor=S & offset=1 & field=2 & match=greatest & block=" + block));
    }

    @Test
    void aPatternTakesTheLastFileThatTheSolverWroteInTheOrderOfTheNumbers() throws IOException {
        FilePattern pattern = new FilePattern("probe/*/p");
        for (String time : List.of("1e-05", "0.25", "0.5", "9", "10", "999")) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("probe/" + time)).resolve("p"), time);
            assertEquals(Optional.of(Path.of("probe", time, "p")), pattern.lastWrittenIn(folder));
        }
        Files.setLastModifiedTime(folder.resolve("probe/999/p"), FilePattern.GIVEN);
        assertEquals(Optional.of(Path.of("probe/10/p")), pattern.lastWrittenIn(folder));
    }
}
