package io.dicrotic.methods.transferfunction;

import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.beats.BeatMethod;
import io.dicrotic.methods.beats.BeatModel;
import io.dicrotic.methods.beats.Onsets;
import io.dicrotic.methods.bundle.ModelFiles;
import io.dicrotic.methods.meanbeat.MeanBeatMethod;
import io.dicrotic.methods.regression.Vectors;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.periodic.Modes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The generalized transfer function (Chen et al., 1997), as Aghilinejad et al. (2024) use it for their baseline. */
public final class TransferFunctionMethod extends BeatMethod {
    public static final String NAME = "transfer-function";

    private static final String FILE = "transfer-functions.json";
    private static final Declaration DECLARATION = new Declaration(
            NAME,
            "One beat to another by the generalized transfer function, in bins of 1 Hz.",
            Kind.ONE_BEAT,
            USUAL_TASK,
            List.of(MODES),
            Map.of(Declaration.DEFAULT_PRESET, Map.of(), "paper", Map.of()),
            List.of(NAME, MeanBeatMethod.NAME));

    /** One input's part in one target. Several inputs are weighted by the inverse of their squared training errors. */
    record Part(Transfer transfer, double weight) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    protected BeatModel fit(Task task, List<Recording> beats, Settings settings, long seed, Progress progress) {
        Part[][] parts = task.targets().stream()
                .map(target -> task.inputs().stream()
                        .map(input -> part(beats, input, target, settings.get(MODES)))
                        .toArray(Part[]::new))
                .toArray(Part[][]::new);
        return new Transfers(task, Onsets.of(task, beats), parts);
    }

    @Override
    public Model load(Task task, ModelFiles files) {
        return new Transfers(task, BeatModel.onsetsIn(files), files.json(FILE, Part[][].class));
    }

    private static Part part(List<Recording> beats, Channel input, Channel target, int modes) {
        Transfer transfer = Transfer.fit(beats, input, target, modes);
        int stride = 1 + beats.size() / 1000;
        double squares = IntStream.iterate(0, i -> i < beats.size(), i -> i + stride)
                .mapToObj(beats::get)
                .mapToDouble(beat -> {
                    float[] truth = beat.waveform(target).samples();
                    return Math.pow(
                            Samples.distance(Modes.rebuild(transfer.apply(beat.waveform(input)), truth.length), truth),
                            2);
                })
                .sum();
        return new Part(transfer, 1 / (squares + 1e-30));
    }

    private static final class Transfers extends BeatModel {
        private final Part[][] parts;

        Transfers(Task task, Onsets onsets, Part[][] parts) {
            super(task, onsets, parts[0][0].transfer().modes());
            this.parts = parts;
        }

        @Override
        protected List<double[]> estimate(List<Waveform> inputs) {
            return Arrays.stream(parts)
                    .map(ofTarget -> combine(ofTarget, inputs))
                    .toList();
        }

        @Override
        protected ModelFiles ownFiles() {
            return ModelFiles.EMPTY.withJson(FILE, parts);
        }

        private static double[] combine(Part[] ofTarget, List<Waveform> inputs) {
            double total = Arrays.stream(ofTarget).mapToDouble(Part::weight).sum();
            double[] sum = new double[Modes.size(ofTarget[0].transfer().modes())];
            for (int i = 0; i < ofTarget.length; i++) {
                Vectors.add(
                        sum,
                        ofTarget[i].weight() / total,
                        ofTarget[i].transfer().apply(inputs.get(i)));
            }
            return sum;
        }
    }
}
