package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Stop;
import org.sonde.study.embed.Studies;

/** The engine as a program drives it, with no journal. */
class EmbeddingTest extends InWorkspace {
    private static final String STUDY = """
            inputs: [{name: x, law: normal, mean: 0, sd: 1}]
            outputs: [{name: y}]
            goal: {type: failure-probability, output: y, above: 2}
            """;

    private static Engine finish(Engine engine) {
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double x = next.get().inputs()[0];
            engine.tell(next.get().done(x + Math.sin(x)));
        }
        return engine;
    }

    @Test
    void aReplayGoesOnAsTheEarlierEngineDid() throws IOException {
        workspace.write("given.csv", "x,y\n0,0\n");
        Path study = workspace.study(STUDY + "runs: given.csv\n");
        Engine whole = finish(Studies.engine(study));

        Engine finished = Studies.engine(study);
        finished.replay(whole.runs());
        assertEquals(Optional.of(Stop.CONVERGED), finished.result().stopped());
        assertEquals(whole.result().estimate(), finished.result().estimate());

        Engine halted = Studies.engine(study);
        halted.replay(whole.runs().subList(0, whole.ended() - 2));
        assertEquals(whole.runs(), finish(halted).runs());
    }

    @Test
    void aReplayRefusesARunThatDiffersFromOneThatHasEnded() {
        Engine engine = Studies.engine(STUDY);
        Run first = engine.ask().orElseThrow();
        engine.tell(first.done(1));
        assertThrows(IllegalArgumentException.class, () -> engine.replay(List.of(first.done(2))));
    }

    @Test
    void askingForAllThatIsLeftGivesTheRestOfTheBudget() {
        Engine engine = Studies.engine(STUDY + "strategy: {budget: 4}\n");
        engine.ask();
        List<Run> rest = new ArrayList<>();
        engine.ask(Integer.MAX_VALUE, rest::add);
        assertEquals(List.of(2, 3, 4), rest.stream().map(Run::number).toList());
    }
}
