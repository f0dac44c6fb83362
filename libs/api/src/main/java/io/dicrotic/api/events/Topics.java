package io.dicrotic.api.events;

/** The Kafka topics. Each one's name is also the type of its server-sent event. */
public final class Topics {
    /** Carries {@link DatasetReady}. */
    public static final String DATASET_READY = "dataset.ready";

    /** Carries {@link RunChanged}. */
    public static final String RUN_CHANGED = "run.changed";

    /** Carries {@link RunSucceeded}. */
    public static final String RUN_SUCCEEDED = "run.succeeded";

    /** Carries {@link VersionRegistered}. */
    public static final String VERSION_REGISTERED = "version.registered";

    /** Carries {@link ReportReady}. */
    public static final String REPORT_READY = "report.ready";

    private Topics() {}
}
