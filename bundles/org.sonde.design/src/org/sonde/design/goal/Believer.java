package org.sonde.design.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.numerics.law.Student;

/** The kriging believer: models that assume some points to have returned their means. */
final class Believer implements Models {
    private final Models known;
    private final List<double[]> believed;
    private final Map<Integer, OutputModel> models = new ConcurrentHashMap<>();

    Believer(Models known, List<double[]> believed) {
        this.known = known;
        this.believed = believed;
    }

    @Override
    public OutputModel model(int output) {
        return models.computeIfAbsent(output, index -> known.model(index).believing(believed));
    }

    @Override
    public Models known() {
        return known;
    }

    @Override
    public List<double[]> believed() {
        return believed;
    }

    @Override
    public List<Run> runs() {
        return known.runs();
    }

    @Override
    public List<double[]> coarsePoints() {
        return known.coarsePoints();
    }

    @Override
    public List<Run> coarseRuns() {
        return known.coarseRuns();
    }

    @Override
    public List<Run> alongTangents(List<Integer> outputs) {
        return known.alongTangents(outputs);
    }

    @Override
    public double inflation(int output) {
        return known.inflation(output);
    }

    @Override
    public Model family() {
        return known.family();
    }

    @Override
    public Optional<CrashRegion> crashes() {
        return known.crashes();
    }

    @Deprecated
    @Override
    public Posterior of(int output) {
        return known.of(output).believing(believed);
    }

    @Deprecated
    @Override
    public Warped near(int output, double low, double high) {
        Warped model = known.near(output, low, high);
        return new Warped(model.posterior().believing(believed), model.warp());
    }

    @Deprecated
    @Override
    public Student predictiveLaw(int output) {
        return known.predictiveLaw(output);
    }
}
