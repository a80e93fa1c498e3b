package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** What {@code sonde run --json} printed. */
record Answer(JsonNode json) {
    /** Runs a study in a folder of its own. */
    static Answer of(Workspace workspace, String study, Object... flags) {
        try {
            return new Answer(Workspace.sonde(
                            Stream.concat(Stream.of("run", workspace.study(study), "--json"), Stream.of(flags))
                                    .toArray())
                    .json());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    double estimate() {
        return json.get("estimate").asDouble();
    }

    double lower() {
        return json.at("/interval/0").asDouble();
    }

    double upper() {
        return json.at("/interval/1").asDouble();
    }

    boolean covers(double truth) {
        return lower() <= truth && truth <= upper();
    }

    int runs() {
        return json.get("runs").asInt();
    }

    boolean converged() {
        return json.get("stopped").asText().equals("converged");
    }

    String warnings() {
        return json.get("warnings").toString();
    }

    /** The estimate at each step. */
    double[] history() {
        return json.get("history")
                .valueStream()
                .mapToDouble(step -> step.get("estimate").asDouble())
                .toArray();
    }

    /** Converged, within 5% of the truth. */
    Answer assertSettledOn(double truth) {
        assertTrue(converged(), json::toString);
        assertEquals(truth, estimate(), 0.05 * Math.abs(truth));
        return this;
    }
}
