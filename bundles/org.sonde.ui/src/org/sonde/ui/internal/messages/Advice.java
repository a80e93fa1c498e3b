package org.sonde.ui.internal.messages;

import java.util.List;
import java.util.Map;

/** Puts the workbench's buttons in the place of the commands and flags that a message advises. */
public final class Advice {
    private static final String USING = "(?:add|use|run again with)(?: sonde run)? ";
    private static final List<Map.Entry<String, String>> BUTTONS = List.of(
            Map.entry(USING + "--(?:reread|keep-runs)", Messages.text("advice.useUpdate")),
            Map.entry(USING + "--retry-failed", Messages.text("advice.useRetry")),
            Map.entry("Use sonde run --reread", Messages.text("advice.startUseUpdate")),
            Map.entry("sonde run --reread", Messages.text("advice.update")),
            Map.entry("in another folder with --dir", Messages.text("advice.withUpdate")),
            Map.entry("with --keep-runs", Messages.text("advice.withUpdate")),
            Map.entry("sonde check --try", Messages.text("advice.trial")),
            Map.entry("\\bsonde run\\b", Messages.text("advice.run")),
            Map.entry("\\bsonde verify\\b", Messages.text("advice.verify")));

    private Advice() {}

    public static String forWorkbench(String message) {
        String text = message;
        for (Map.Entry<String, String> button : BUTTONS) {
            text = text.replaceAll(button.getKey(), button.getValue());
        }
        return text;
    }
}
