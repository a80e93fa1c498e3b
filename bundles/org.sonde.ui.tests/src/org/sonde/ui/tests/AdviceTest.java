package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.messages.Advice;

class AdviceTest {
    @Test
    void aFlagBecomesTheButtonThatDoesTheSame() {
        assertEquals(
                "Undo the change, or start afresh with Update Runs. If the runs are still valid, use Update Runs.",
                Advice.forWorkbench(
                        "Undo the change, or start afresh in another folder with --dir. If the runs are still valid, use sonde run --keep-runs."));
        assertEquals(
                "To make those runs again, use Retry Failed in the Runs view.",
                Advice.forWorkbench("To make those runs again, add --retry-failed."));
    }
}
