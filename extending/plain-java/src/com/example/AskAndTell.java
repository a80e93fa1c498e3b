package com.example;

import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.study.embed.Studies;

/** Finds a failure probability, with the solver called from Java. The true value is 0.00135. */
public final class AskAndTell {
    private AskAndTell() {}

    public static void main(String[] arguments) {
        Engine engine = Studies.engine("""
                inputs: [{name: strength, law: normal, mean: 50, sd: 4}, {name: load, law: normal, mean: 35, sd: 3}]
                outputs: [{name: margin}]
                goal: {type: failure-probability, output: margin, below: 0}
                """);
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double[] inputs = next.get().inputs();
            engine.tell(next.get().done(inputs[0] - inputs[1]));
        }
        System.out.println(engine.result().estimate().orElseThrow() + " after " + engine.ended() + " runs");
    }
}
