package org.sonde.solver.internal.command;

import java.util.List;
import java.util.Locale;
import org.sonde.design.Input;
import org.sonde.solver.internal.reading.DakotaResponses;

/** The two forms of Dakota's parameters file, as of its version 6.24.  */
enum DakotaParameters {
    STANDARD,
    APREPRO;

    /** Dakota writes 16 digits. */
    static String real(double value) {
        return String.format(Locale.ROOT, "%.15e", value);
    }

    String write(int run, double[] values, DakotaResponses responses) {
        List<Input> inputs = responses.inputs();
        List<String> outputs = responses.functions();
        StringBuilder text = new StringBuilder(count(inputs.size(), "variables", "DAKOTA_VARS"));
        for (int j = 0; j < inputs.size(); j++) {
            text.append(line(value(inputs.get(j), values[j]), inputs.get(j).name()));
        }
        text.append(count(outputs.size(), "functions", "DAKOTA_FNS"));
        for (int k = 0; k < outputs.size(); k++) {
            text.append(line(responses.gradients() ? "3" : "1", "ASV_" + (k + 1) + ":" + outputs.get(k)));
        }
        int[] continuous = responses.differentiated();
        text.append(count(continuous.length, "derivative_variables", "DAKOTA_DER_VARS"));
        for (int k = 0; k < continuous.length; k++) {
            text.append(line(
                    Integer.toString(continuous[k] + 1),
                    "DVV_" + (k + 1) + ":" + inputs.get(continuous[k]).name()));
        }
        return text
                + count(0, "analysis_components", "DAKOTA_AN_COMPS")
                + count(run, "eval_id", "DAKOTA_EVAL_ID")
                + count(0, "metadata", "DAKOTA_METADATA");
    }

    /** A choice is one of Dakota's strings, which its APREPRO form quotes. */
    private String value(Input input, double value) {
        if (!input.choices().isEmpty()) {
            return this == STANDARD ? input.shown(value).toString() : "\"" + input.shown(value) + "\"";
        }
        return input.integer() || input.kind().typedWhole() ? Long.toString(Math.round(value)) : real(value);
    }

    private String count(int count, String standard, String aprepro) {
        return line(Integer.toString(count), this == STANDARD ? standard : aprepro);
    }

    private String line(String value, String tag) {
        return (this == STANDARD
                        ? " ".repeat(21) + String.format(Locale.ROOT, "%22s %s", value, tag)
                        : " ".repeat(20) + String.format(Locale.ROOT, "{ %-15s = %22s }", tag, value))
                + "\n";
    }
}
