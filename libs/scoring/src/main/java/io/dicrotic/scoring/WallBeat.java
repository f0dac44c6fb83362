package io.dicrotic.scoring;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.ElasticityScores;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.periodic.Elasticity;
import io.dicrotic.signal.periodic.Periodic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A beat's pressure and area at one site, on one clock, with all that is compared of them. */
record WallBeat(float[] pressure, float[] area, Map<String, Float> features) {
    /** An estimate with no modulus, such as a flat one, is scored as if that and its loop were zero rather than left out. */
    static WallBeat of(Recording beat, String site, Waveform clock) {
        Waveform pressure = Periodic.onClockOf(clock, beat.waveform(new Channel(Quantity.PRESSURE, site)));
        Waveform area = Periodic.onClockOf(clock, beat.waveform(new Channel(Quantity.AREA, site)));
        Optional<Elasticity> wall = Elasticity.of(beat.with(List.of(pressure, area)), site);
        Map<String, Float> features = new LinkedHashMap<>();
        features.put("modulus", wall.map(Elasticity::modulus).orElse(0.0).floatValue());
        features.put("loopArea", wall.map(Elasticity::loopArea).orElse(0.0).floatValue());
        features.put("sbp", Samples.max(pressure.samples()));
        features.put("dbp", Samples.min(pressure.samples()));
        features.put("largestDiameter", (float) Elasticity.diameter(Samples.max(area.samples())));
        features.put("smallestDiameter", (float) Elasticity.diameter(Samples.min(area.samples())));
        return new WallBeat(pressure.samples(), area.samples(), features);
    }

    double modulus() {
        return requireNonNull(features.get("modulus"));
    }

    double modulusPercentError(WallBeat estimate) {
        return 100 * Math.abs(estimate.modulus() / modulus() - 1);
    }

    /** The names of {@link ElasticityScores.WallEstimator#errors}, in their order. */
    Map<String, Double> errorsOf(WallBeat estimate) {
        Map<String, Double> errors = new LinkedHashMap<>();
        errors.put("pressureMae", Samples.absoluteDistance(pressure, estimate.pressure));
        errors.put("pressureRmse", Samples.distance(pressure, estimate.pressure));
        errors.put("areaMae", Samples.absoluteDistance(area, estimate.area));
        errors.put("areaRmse", Samples.distance(area, estimate.area));
        errors.put("modulusError", estimate.modulus() - modulus());
        errors.put("modulusMape", modulusPercentError(estimate));
        return errors;
    }

    ElasticityScores.Loop loop() {
        return new ElasticityScores.Loop(
                Samples.min(area) > 0 ? Elasticity.strain(area) : new float[area.length], pressure, modulus());
    }
}
