package io.dicrotic.methods.cycleganresnet;

import io.dicrotic.methods.Task;
import io.dicrotic.methods.bundle.ModelFiles;
import io.dicrotic.methods.continuous.ContinuousModel;
import io.dicrotic.methods.continuous.Stitcher;
import io.dicrotic.methods.networks.DjlNetwork;
import io.dicrotic.methods.networks.Network;
import io.dicrotic.methods.networks.WindowShape;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import java.util.Arrays;
import java.util.List;

/** A trained forward generator with its preparation. */
final class ResnetModel extends ContinuousModel {
    private static final String PREPARATION = "preparation.json";
    private static final String GENERATOR = "generator/saved_model.pb";

    private final Preparation preparation;
    private final Network generator;

    ResnetModel(Task task, Preparation preparation, Network generator) {
        super(task);
        this.preparation = preparation;
        this.generator = generator;
    }

    static ResnetModel load(Task task, ModelFiles files) {
        Preparation preparation = files.json(PREPARATION, Preparation.class);
        return new ResnetModel(
                task, preparation, new DjlNetwork(files.bytes(GENERATOR), new WindowShape(preparation.window(), 1)));
    }

    @Override
    protected float[] estimate(Waveform input, List<Span> usable) {
        float[] generated = Stitcher.apply(
                preparation.inputFilter().apply(input).samples(),
                preparation.window(),
                windows -> generator.apply(
                        Arrays.stream(windows).map(Preparation::standardised).toArray(float[][]::new)));
        return preparation.toPressure(generated, input, usable);
    }

    @Override
    public ModelFiles files() {
        return ModelFiles.EMPTY.withJson(PREPARATION, preparation).with(GENERATOR, generator.savedModel());
    }

    @Override
    public void close() {
        generator.close();
    }
}
