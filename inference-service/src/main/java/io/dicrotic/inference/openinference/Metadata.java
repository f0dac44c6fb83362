package io.dicrotic.inference.openinference;

import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.methods.Task;
import java.util.List;
import java.util.stream.Stream;

/** A model's metadata in the Open Inference Protocol. */
public record Metadata(
        String name, List<String> versions, String platform, List<Described> inputs, List<Described> outputs) {
    static final String QUALITY = "quality";

    /** A tensor's name, type and shape, with -1 for any length. */
    public record Described(String name, String datatype, List<Integer> shape) {}

    public static Metadata of(ModelVersion version, List<String> versions) {
        Provenance model = version.provenance();
        return new Metadata(
                version.name(),
                versions,
                "dicrotic_bundle",
                inputNames(model).stream().map(Metadata::describe).toList(),
                Stream.concat(
                                model.target().stream().map(Metadata::describe),
                                Stream.of(new Described(QUALITY, "BYTES", List.of(-1))))
                        .toList());
    }

    static List<String> inputNames(Provenance model) {
        return Stream.concat(
                        model.input().stream(),
                        Stream.of(InferenceRequest.RATE)
                                .filter(rate -> !model.inputChannels().isEmpty()))
                .toList();
    }

    private static Described describe(String name) {
        return Task.isChannel(name)
                ? new Described(name, "FP32", List.of(-1, -1))
                : new Described(name, "FP64", List.of(name.equals(InferenceRequest.RATE) ? 1 : -1));
    }
}
