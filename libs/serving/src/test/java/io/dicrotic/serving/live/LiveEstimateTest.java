package io.dicrotic.serving.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.api.datasets.Wave;
import io.dicrotic.api.datasets.Waves;
import io.dicrotic.api.models.LiveInput;
import io.dicrotic.api.models.Prediction;
import io.dicrotic.api.models.PredictionRequest;
import io.dicrotic.formats.Polarity;
import io.dicrotic.methods.safeguards.Intervals;
import io.dicrotic.serving.Answer;
import io.dicrotic.serving.Estimation;
import io.dicrotic.serving.ForeignBundle;
import io.dicrotic.signal.calibration.Cuff;
import io.dicrotic.testing.MadeUpSubject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored bundles follow a pulse whose rate and gain wander, and which has a flat stretch and a gap. */
class LiveEstimateTest {
    private static float[] wandering(double rateHz, double seconds) {
        float[] steady = new MadeUpSubject("a", 72, 120, 70, 0.2).ppg(2000, 1.2 * seconds);
        float[] samples = new float[(int) (seconds * rateHz)];
        for (int i = 0; i < samples.length; i++) {
            double time = i / rateHz;
            samples[i] = time > 131 && time < 147
                    ? 1
                    : time > 60 && time < 60.1
                            ? Float.NaN
                            : (float) (steady[(int) (2000 * (time + 3 - 3 * Math.cos(time / 17)))]
                                    * (1 + 0.4 * Math.sin(time / 9)));
        }
        return samples;
    }

    @ParameterizedTest
    @CsvSource({
        "unet, 125, , FALSE, 25",
        "unet, 99.97, 150/90, OPTIONAL, 35",
        "cyclegan-resnet, 250, , TRUE, 35",
        "cyclegan-resnet, 64, 150/90, FALSE, 35",
        "mean, 124.945, , FALSE, 25",
        "mean, 124.9873, , FALSE, 25"
    })
    void eachSampleComesAtItsDelayAndIsTheBatchResult(
            String method, double rateHz, String cuff, Intervals intervals, int delaySeconds) throws IOException {
        float[] ppg = wandering(rateHz, rateHz == Math.rint(rateHz) ? 163 : 303);
        List<String> readings = Stream.ofNullable(cuff).toList();
        try (InputStream file = Files.newInputStream(
                        Path.of(System.getProperty("dicrotic.root"), "fixtures/format-1/bundles", method + ".zip"));
                ForeignBundle model = ForeignBundle.open(method, file);
                Answer whole = Estimation.fromSamples(
                        model.guarded(),
                        new PredictionRequest(
                                List.of(new Waves(null, null, 0, List.of(new Wave("ppg@finger", rateHz, ppg)), null)),
                                null,
                                readings,
                                null),
                        new Estimation.Manner(true, intervals))) {
            LiveEstimate live = new LiveEstimate(
                    model.guarded(),
                    new LiveEstimate.Options(
                            0, readings.stream().map(Cuff::parse).toList(), intervals, Polarity.AUTO));
            Random random = new Random(1);
            List<Prediction.Estimated> pieces = new ArrayList<>();
            int answered = 0;
            for (int sent = 0; sent < ppg.length; ) {
                int to = Math.min(ppg.length, sent + 1 + random.nextInt(random.nextInt(9) == 0 ? 3000 : 200));
                Prediction.Estimated piece = live.take(
                                model.guarded(),
                                new LiveInput(
                                        List.of(new Wave("ppg@finger", rateHz, Arrays.copyOfRange(ppg, sent, to))),
                                        to == ppg.length))
                        .estimate();
                Optional.ofNullable(piece).ifPresent(pieces::add);
                answered += piece == null ? 0 : piece.waves().get(0).samples().length;
                sent = to;
                assertThat(answered)
                        .isEqualTo(
                                sent == ppg.length ? sent : Math.max(0, sent - (int) Math.ceil(delaySeconds * rateHz)));
            }

            assertAlike(
                    pieces.stream().reduce(Excerpts::joined).orElseThrow(),
                    whole.toResource(method, 1).recordings().get(0));
        }
    }

    private static void assertAlike(Prediction.Estimated live, Prediction.Estimated batch) {
        assertThat(batch.refused()).map(Prediction.Refusal::reason).contains("gap", "flat");
        for (int i = 0; i < batch.waves().size(); i++) {
            assertThat(live.waves().get(i).samples())
                    .containsExactly(batch.waves().get(i).samples(), within(0.5f));
        }
        assertThat(live.beats())
                .hasSizeGreaterThan(100)
                .zipSatisfy(
                        batch.beats(),
                        (one, other) -> assertThat(new float[] {one.sbp(), one.dbp(), one.mean()})
                                .containsExactly(new float[] {other.sbp(), other.dbp(), other.mean()}, within(0.5f)));
    }
}
