package org.sonde.study.journal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An attempt of which a run's folder knows more than the journal does, since that was cut or deleted.
 *
 * @param folder as the journal names it
 * @param receipt the folder's own journal, which has only this run
 */
public record LostRun(int number, String folder, JournalContents receipt) {
    /**
     * In the order in which they started. A folder that is older than the journal's latest start belongs to a history
     * that the user has given up.
     *
     * @param folders from {@link Receipt#foldersIn}. If the study may be running, list them before reading the journal
     */
    public static List<LostRun> among(List<String> folders, JournalContents journal, Path studyFolder) {
        return folders.stream()
                .filter(folder -> !journal.mentions(folder) || journal.isOpen(folder))
                .flatMap(folder -> Receipt.read(studyFolder, folder).stream().flatMap(receipt -> in(folder, receipt)))
                .filter(lost -> !journal.hasEnded(lost.number)
                        && (journal.isOpen(lost.folder)
                                ? lost.hasEnded()
                                : lost.started().isAfter(journal.auditTrail().latestStart())))
                .sorted(Comparator.comparing(LostRun::started))
                .toList();
    }

    private static Stream<LostRun> in(String folder, JournalContents receipt) {
        return receipt.numbers().stream()
                .filter(number -> receipt.folder(number).equals(Optional.of(folder)))
                .map(number -> new LostRun(number, folder, receipt));
    }

    public Instant started() {
        return receipt.auditTrail().latestStart();
    }

    /** Whether the receipt says how it ended. If not, the solver may still have finished. */
    public boolean hasEnded() {
        return receipt.hasEnded(number);
    }
}
