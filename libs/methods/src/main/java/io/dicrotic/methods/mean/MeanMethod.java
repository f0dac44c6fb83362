package io.dicrotic.methods.mean;

import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Example;
import io.dicrotic.methods.Method;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.methods.bundle.ModelFiles;
import io.dicrotic.methods.continuous.ContinuousModel;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.beats.LevelCurve;
import io.dicrotic.signal.beats.Levels;
import io.dicrotic.signal.filters.Gaps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The baseline that any model must beat: the training subjects' mean pressures, with the input's own shape. */
public final class MeanMethod implements Method {
    public static final String NAME = "mean";

    private static final String FILE = "levels.json";
    private static final Declaration DECLARATION = new Declaration(
            NAME,
            "Baseline: the training subjects' mean SBP and DBP, with the input's own shape.",
            Kind.CONTINUOUS,
            Task.PPG_TO_PRESSURE,
            List.of(),
            Map.of(Declaration.DEFAULT_PRESET, Map.of()),
            List.of());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void check(Task task, Settings settings) {
        ContinuousModel.requirePulseToPressure(NAME, task);
    }

    @Override
    public Model train(TrainingData data, Settings settings, long seed, Progress progress) {
        Channel target = data.task().targets().get(0);
        Levels mean = Levels.average(TrainingData.bySubject(data.training()).stream()
                .map(examples -> Levels.average(examples.stream()
                        .flatMap(example -> levels(example, target))
                        .toList()))
                .toList());
        progress.log(
                String.format(Locale.ROOT, "The training mean is %.1f/%.1f mmHg.", mean.systolic(), mean.diastolic()));
        return new MeanModel(data.task(), mean);
    }

    @Override
    public Model load(Task task, ModelFiles files) {
        return new MeanModel(task, files.json(FILE, Levels.class));
    }

    private static Stream<Levels> levels(Example example, Channel target) {
        Waveform pressure = Gaps.bridged(example.recording().waveform(target));
        return example.screening().usable().stream().map(span -> Levels.of(pressure.slice(span)));
    }

    private static final class MeanModel extends ContinuousModel {
        private final Levels mean;

        MeanModel(Task task, Levels mean) {
            super(task);
            this.mean = mean;
        }

        @Override
        protected float[] estimate(Waveform input, List<Span> usable) {
            return LevelCurve.stretch(input, usable, span -> mean);
        }

        @Override
        public ModelFiles files() {
            return ModelFiles.EMPTY.withJson(FILE, mean);
        }
    }
}
