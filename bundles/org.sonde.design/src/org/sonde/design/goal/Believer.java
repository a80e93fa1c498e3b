package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.numerics.law.Student;

/** Models that take some points to have returned their means. */
record Believer(Models known, List<double[]> believed) implements Models {
    @Override
    public Posterior of(int output) {
        return known.of(output).believing(believed);
    }

    @Override
    public Warped near(int output, double low, double high) {
        Warped model = known.near(output, low, high);
        return new Warped(model.posterior().believing(believed), model.warp());
    }

    @Override
    public Student predictiveLaw(int output) {
        return known.predictiveLaw(output);
    }

    @Override
    public List<Run> runs() {
        return known.runs();
    }

    @Override
    public Optional<CrashRegion> crashes() {
        return known.crashes();
    }
}
