package io.dicrotic.methods.fourier;

import io.dicrotic.methods.Task;
import io.dicrotic.methods.beats.BeatModel;
import io.dicrotic.methods.beats.Onsets;
import io.dicrotic.methods.bundle.ModelFiles;
import io.dicrotic.methods.regression.Regression;
import io.dicrotic.signal.Waveform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A regression between two codes of Fourier modes. */
final class FourierModel extends BeatModel {
    private static final String CODES = "codes.json";
    private static final String REGRESSION = "regression.json";

    private final Codes codes;
    private final Regression regression;

    /** The regression's outputs are each target's in turn. */
    record Codes(InputCode input, List<TargetCode> targets) {}

    FourierModel(Task task, Onsets onsets, Codes codes, Regression regression) {
        super(task, onsets, codes.input().modes());
        this.codes = codes;
        this.regression = regression;
    }

    static FourierModel load(Task task, ModelFiles files, Class<? extends Regression> type) {
        return new FourierModel(task, onsetsIn(files), files.json(CODES, Codes.class), files.json(REGRESSION, type));
    }

    @Override
    protected List<double[]> estimate(List<Waveform> inputs) {
        double[] outputs = regression.predict(codes.input().encode(inputs));
        List<double[]> modes = new ArrayList<>();
        int from = 0;
        for (TargetCode target : codes.targets()) {
            modes.add(target.decode(Arrays.copyOfRange(outputs, from, from + target.directions().length)));
            from += target.directions().length;
        }
        return modes;
    }

    @Override
    protected ModelFiles ownFiles() {
        return ModelFiles.EMPTY.withJson(CODES, codes).withJson(REGRESSION, regression);
    }
}
