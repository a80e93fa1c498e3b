package com.example.sizing;

import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.study.embed.Studies;

/** A vendor's own application, which sizes a wall with its own solver. The least cost is 12, at a thickness of 2. */
public final class Sizing implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Engine engine = Studies.engine("""
                inputs: [{name: thickness, range: [1, 5]}]
                outputs: [{name: cost}]
                goal: {type: optimization, minimize: [cost]}
                """);
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double thickness = next.get().inputs()[0];
            engine.tell(next.get().done(3 * thickness + 12 / thickness));
        }
        System.out.println(engine.result().estimate().orElseThrow().value());
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The study takes only a moment, so there is nothing to stop.
    }
}
