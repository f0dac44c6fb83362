package io.dicrotic.benchmarks;

import java.util.Map;

/** What a contestant does in one round. It is set up before the first. */
interface Work {
    /** Figures of the round, such as an error. Its own {@code seconds}, if it gives any, replace the time of the call. */
    Map<String, Double> round() throws Exception;
}
