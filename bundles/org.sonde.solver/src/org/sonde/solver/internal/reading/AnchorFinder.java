package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.sonde.solver.RunFailedException;

/**
 * A row some lines below a text, or a block of rows that starts there. An anchor whose row is missing still matches, so that a file which was
 * cut short fails the run, and no earlier number is read in its place.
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
            if (!wanted.isEmpty() && wanted.getFirst() == number) {
                wanted.remove();
                block = blocks ? new Block(line, number, value, notation) : null;
            } else if (block == null || after >= 0 || ends(block, line, lines.cutShort())) {
                block = null;
                continue;
            }
            String row = line;
            int from = offset == 0 && !blocks ? after : 0;
            if (!taker.take(
                    new Found(number, row, () -> value.in(row, from, notation), block == null ? 0 : block.start()))) {
                return;
            }
        }
        takeMissing(wanted, notation, taker);
    }

    private boolean ends(Block block, String line, boolean cutShort) {
        return !until.isEmpty() && line.contains(until) || !block.goesOnWith(line, cutShort);
    }

    private void takeMissing(Deque<Long> rows, Notation notation, Taker taker) throws RunFailedException {
        for (long missing : rows) {
            if (!taker.take(new Found(missing, "", () -> value.in("", 0, notation), blocks ? missing : 0))) {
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
