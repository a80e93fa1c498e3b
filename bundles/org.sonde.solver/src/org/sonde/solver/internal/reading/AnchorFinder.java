package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonde.solver.RunFailedException;

/**
 * A row some lines below a text, or a block of rows that starts there. An anchor whose row is missing still matches, so
 * that a file which was cut short fails the run, and no earlier number is read in its place.
 *
 * @param until a text that ends a block; empty for none
 */
record AnchorFinder(Anchor anchor, int offset, RowValue value, boolean blocks, String until) implements Finder {
    @Override
    public void search(Lines lines, Notation notation, Taker taker) throws IOException, RunFailedException {
        Deque<Long> wanted = new ArrayDeque<>();
        Block block = null;
        for (String line = lines.next(); line != null; line = lines.next()) {
            long number = lines.number();
            int after = anchor.endIn(line);
            if (after >= 0) {
                wanted.add(number + offset);
            }
            Found found;
            if (!wanted.isEmpty() && wanted.getFirst() == number) {
                wanted.remove();
                block = blocks ? new Block(fields(line, notation), number, value) : null;
                found = single(number, line, offset == 0 && !blocks ? after : 0, notation);
            } else {
                found = block == null || after >= 0 ? null : nextRow(block, line, lines, notation);
            }
            if (found == null) {
                block = null;
            } else if (!taker.take(found)) {
                return;
            }
        }
        takeMissing(wanted, notation, taker);
    }

    /** A line that the anchor names. {@code from} is where the counting of fields starts. */
    private Found single(long number, String row, int from, Notation notation) {
        return new Found(
                number, row, () -> value.in(row, fields(row.substring(from), notation), notation), blocks ? number : 0);
    }

    /** Null if the block has ended. */
    private @Nullable Found nextRow(Block block, String row, Lines lines, Notation notation) {
        Fields fields = fields(row, notation);
        return !until.isEmpty() && row.contains(until) || !block.goesOnWith(fields, lines.cutShort())
                ? null
                : new Found(lines.number(), row, () -> value.in(row, fields, notation), block.start());
    }

    private Fields fields(String text, Notation notation) {
        return new Fields(text, value.separators(), notation);
    }

    private void takeMissing(Deque<Long> rows, Notation notation, Taker taker) throws RunFailedException {
        for (long missing : rows) {
            if (!taker.take(single(missing, "", 0, notation))) {
                return;
            }
        }
    }

    @Override
    public Optional<Finder> fallback() {
        return anchor.withinWords() || anchor.text().isEmpty()
                ? Optional.empty()
                : Optional.of(new AnchorFinder(new Anchor(anchor.text(), true), offset, value, blocks, until));
    }

    @Override
    public String noun() {
        return anchor.text().isEmpty() ? "the rule" : "the anchor " + RunFailedException.quote(anchor.text());
    }

    @Override
    public String signature() {
        return List.of("anchor", anchor.text(), offset, value.signature()) + (blocks ? ", block until " + until : "");
    }
}
