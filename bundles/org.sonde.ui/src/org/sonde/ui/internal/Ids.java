package org.sonde.ui.internal;

import java.util.List;

/** What plugin.xml declares. */
public final class Ids {
    public static final String BUNDLE = "org.sonde.ui";
    public static final String WIZARD = "org.sonde.ui.newStudy";
    public static final String EDITOR = "org.sonde.ui.studyEditor";
    public static final String EDITING_CONTEXT = "org.sonde.ui.editing";
    public static final String RUN_COMMAND = "org.sonde.ui.run";
    public static final String STOP_COMMAND = "org.sonde.ui.stop";
    public static final String VERIFY_COMMAND = "org.sonde.ui.verify";
    public static final String REPORT_COMMAND = "org.sonde.ui.report";
    public static final String EXPORT_COMMAND = "org.sonde.ui.exportModel";
    public static final String WIRING_COMMAND = "org.sonde.ui.wiring";
    public static final String RENAME_COMMAND = "org.sonde.ui.renameStudy";
    public static final String PROBLEM = "org.sonde.ui.problem";
    public static final String PERSPECTIVE = "org.sonde.ui.perspective";
    public static final String ESTIMATE_VIEW = "org.sonde.ui.estimate";
    public static final String RUNS_VIEW = "org.sonde.ui.runs";
    public static final String SLICE_VIEW = "org.sonde.ui.slice";
    public static final String LEAVE_ONE_OUT_VIEW = "org.sonde.ui.leaveOneOut";
    public static final String CHARTS_VIEW = "org.sonde.ui.charts";
    public static final String DETAILS_VIEW = "org.sonde.ui.details";
    public static final String OUTPUT_VIEW = "org.sonde.ui.solverOutput";
    public static final String PROFILER_VIEW = "org.sonde.ui.profiler";
    public static final String WHAT_IF_VIEW = "org.sonde.ui.whatIf";
    public static final String RUN_PLOTS_VIEW = "org.sonde.ui.runPlots";
    public static final String QUESTIONS_VIEW = "org.sonde.ui.questions";
    public static final String EXPLORE_PERSPECTIVE = "org.sonde.ui.explorePerspective";
    public static final String EXPLORE_COMMAND = "org.sonde.ui.explore";
    public static final String UPDATE_COMMAND = "org.sonde.ui.updateRuns";

    /** Each of our views. */
    public static final List<String> VIEWS = List.of(
            ESTIMATE_VIEW,
            QUESTIONS_VIEW,
            RUNS_VIEW,
            PROFILER_VIEW,
            WHAT_IF_VIEW,
            RUN_PLOTS_VIEW,
            SLICE_VIEW,
            CHARTS_VIEW,
            LEAVE_ONE_OUT_VIEW,
            DETAILS_VIEW,
            OUTPUT_VIEW);

    private Ids() {}
}
