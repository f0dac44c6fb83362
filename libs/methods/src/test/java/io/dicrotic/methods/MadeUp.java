package io.dicrotic.methods;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.MadeUpSubject;
import java.util.List;

/** Recordings and training data of made-up subjects. */
public final class MadeUp {
    private MadeUp() {}

    public static Recording recording(MadeUpSubject subject, double rateHz, double seconds) {
        return Recording.of(
                subject.name(),
                new Waveform(Channel.FINGER_PPG, rateHz, subject.ppg(rateHz, seconds)),
                new Waveform(Channel.ARTERIAL_LINE, rateHz, subject.pressure(rateHz, seconds)));
    }

    /** The last two subjects validate. */
    public static TrainingData data(List<MadeUpSubject> subjects) {
        List<Example> examples = subjects.stream()
                .map(subject -> Example.of(recording(subject, 125, 30), Task.PPG_TO_PRESSURE))
                .toList();
        return new TrainingData(
                Task.PPG_TO_PRESSURE,
                examples.subList(0, examples.size() - 2),
                examples.subList(examples.size() - 2, examples.size()));
    }

    public static Waveform estimate(Model model, Recording recording) {
        return model.predict(recording).waves().waveforms().get(0);
    }
}
