package org.sonde.design.goal;

import java.util.List;
import org.sonde.design.Run;

/** A check of an answer by runs that its models have not seen. The models stay as they were when it was made. */
public interface Verifier {
    /** Where to run the solver. */
    List<double[]> points();

    /**
     * What the runs say about the answer.
     *
     * @param runs one for each point, in the same order, done or failed. The solver may have rounded their inputs
     */
    Verification judge(Estimate answer, List<Run> runs);
}
