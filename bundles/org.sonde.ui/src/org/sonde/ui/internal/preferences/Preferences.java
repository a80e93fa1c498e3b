package org.sonde.ui.internal.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;

/** The preferences, with their defaults. */
public final class Preferences {
    static final String THREADS = "threads";
    static final String AUTHOR = "author";
    static final String BUDGET = "budget";
    static final String PARALLEL = "parallel";
    static final String FIELD_WIDTH = "fieldWidth";
    static final String RUN_ON_FINISH = "runOnFinish";
    static final String OPEN_REPORT = "openReport";
    static final int USUAL_BUDGET = 100;

    /** CalculiX, for one, silently cuts a longer number. */
    private static final int USUAL_FIELD_WIDTH = 20;

    private static final IPersistentPreferenceStore STORE = createStore();

    private Preferences() {}

    private static IPersistentPreferenceStore createStore() {
        IPersistentPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.BUNDLE);
        store.setDefault(THREADS, Runtime.getRuntime().availableProcessors());
        store.setDefault(BUDGET, USUAL_BUDGET);
        store.setDefault(PARALLEL, 1);
        store.setDefault(FIELD_WIDTH, USUAL_FIELD_WIDTH);
        store.setDefault(RUN_ON_FINISH, true);
        store.setDefault(OPEN_REPORT, true);
        return store;
    }

    static IPersistentPreferenceStore store() {
        return STORE;
    }

    /** Makes the fits use the threads that the user allows. */
    public static void applyThreads() {
        Parallel.useThreads(STORE.getInt(THREADS));
    }

    public static int fieldWidth() {
        return STORE.getInt(FIELD_WIDTH);
    }

    public static boolean runsOnFinish() {
        return STORE.getBoolean(RUN_ON_FINISH);
    }

    public static boolean opensReport() {
        return STORE.getBoolean(OPEN_REPORT);
    }

    /** A new study with the user's defaults. They are written into it, so that it runs the same way anywhere. */
    public static StudyText withDefaults(StudyText blank) {
        StudyText text = blank;
        if (!STORE.getString(AUTHOR).isBlank()) {
            text = text.with(Route.of(AUTHOR), Node.of(STORE.getString(AUTHOR).strip()));
        }
        if (STORE.getInt(BUDGET) != USUAL_BUDGET) {
            text = text.with(StudyParts.STRATEGY.then(BUDGET), Node.of(STORE.getInt(BUDGET)));
        }
        if (STORE.getInt(PARALLEL) > 1) {
            text = text.with(StudyParts.LAUNCHER.then("type"), Node.of(StudyParts.defaultLauncher()))
                    .with(StudyParts.LAUNCHER.then(PARALLEL), Node.of(STORE.getInt(PARALLEL)));
        }
        return text;
    }
}
