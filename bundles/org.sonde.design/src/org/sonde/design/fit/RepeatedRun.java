package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.List;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;

/** Two finished runs at the same point, or too close for a model to tell apart. */
public record RepeatedRun(Run first, Run second) {
    /** Each run that repeats an earlier one, paired with the first such. */
    public static List<RepeatedRun> among(List<Run> runs, InputSpace space) {
        List<Run> done = Lists.filter(runs, Run::isDone);
        List<double[]> points = Lists.map(done, Run::inputs);
        List<RepeatedRun> repeats = new ArrayList<>();
        for (int i = 0; i < done.size(); i++) {
            for (int k = 0; k < i; k++) {
                if (space.coincide(points.get(i), points.get(k))) {
                    repeats.add(new RepeatedRun(done.get(k), done.get(i)));
                    break;
                }
            }
        }
        return repeats;
    }
}
