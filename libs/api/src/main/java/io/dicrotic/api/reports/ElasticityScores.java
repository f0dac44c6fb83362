package io.dicrotic.api.reports;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How well the wall's behaviour was estimated at a site whose pressure and area are both targets. Every subject weighs the
 * same, and an error is the estimate less the reference.
 *
 * @param estimators the model and then the trained baselines, on the test subjects
 * @param training the model on subjects that it was trained on
 */
public record ElasticityScores(
        String site,
        List<WallEstimator> estimators,
        @Nullable WallEstimator training,
        List<WallBeat> beats,
        List<Loops> loops) {
    /**
     * One estimator's scores.
     *
     * @param errors by {@code pressureMae} and {@code pressureRmse} in mmHg, {@code areaMae} and {@code areaRmse} in cm², {@code modulusError} in mmHg/%, and {@code modulusMape} in per cent
     * @param features by {@code modulus}, {@code loopArea} in mmHg·%, {@code sbp}, {@code dbp}, and {@code largestDiameter} and {@code smallestDiameter} in cm
     */
    public record WallEstimator(
            String id,
            String title,
            int subjects,
            Map<String, Spread> errors,
            Map<String, BeatScores.Feature> features) {}

    /** The mean of the subjects' errors, and their SD if there are several. */
    public record Spread(double mean, @Nullable Double sd) {}

    /** One test beat's features, in the reference and in the model's estimate. */
    public record WallBeat(
            String recording, String subject, Map<String, Float> reference, Map<String, Float> estimate) {}

    /** The {@code best}, {@code median} or {@code worst} beat by the modulus's relative error. */
    public record Loops(String rank, String recording, Loop reference, Loop estimate) {}

    /** Pressure in mmHg over strain in per cent, sample by sample. */
    public record Loop(float[] strain, float[] pressure, double modulus) {}
}
