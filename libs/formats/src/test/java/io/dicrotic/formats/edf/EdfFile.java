package io.dicrotic.formats.edf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Writes EDF or BDF for tests, from the specification.
 *
 * @param onsets each record's time. Unless they follow each other, the file is EDF+D
 */
public record EdfFile(boolean bdf, double recordSeconds, List<Signal> signals, double... onsets) {
    private static final int ANNOTATION_SAMPLES = 12;

    /** Its physical range may be any text. */
    public record Signal(
            String label,
            String unit,
            Object physicalMin,
            Object physicalMax,
            int digitalMin,
            int digitalMax,
            int[] samples) {}

    public Path write(Path file) throws IOException {
        int width = bdf ? 3 : 2;
        boolean paused = IntStream.range(0, onsets.length).anyMatch(i -> onsets[i] != i * recordSeconds);
        List<Signal> all = new ArrayList<>(signals);
        if (paused) {
            all.add(new Signal(
                    bdf ? "BDF Annotations" : "EDF Annotations",
                    "",
                    -1,
                    1,
                    -32_768,
                    32_767,
                    new int[ANNOTATION_SAMPLES * onsets.length]));
        }
        StringBuilder head = new StringBuilder(String.format(
                Locale.ROOT,
                "%-168s01.01.2400.00.00%-8d%-44s%-8d%-8s%-4d",
                bdf ? "\u00ffBIOSEMI" : "0",
                256 * (all.size() + 1),
                paused ? "EDF+D" : "",
                onsets.length,
                recordSeconds,
                all.size()));
        field(head, all, 16, Signal::label);
        field(head, all, 80, signal -> "");
        field(head, all, 8, Signal::unit);
        field(head, all, 8, Signal::physicalMin);
        field(head, all, 8, Signal::physicalMax);
        field(head, all, 8, Signal::digitalMin);
        field(head, all, 8, Signal::digitalMax);
        field(head, all, 80, signal -> "");
        field(head, all, 8, signal -> signal.samples().length / onsets.length);
        field(head, all, 32, signal -> "");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(head.toString().getBytes(StandardCharsets.ISO_8859_1));
        for (int record = 0; record < onsets.length; record++) {
            for (Signal signal : signals) {
                int count = signal.samples().length / onsets.length;
                for (int i = 0; i < count * width; i++) {
                    bytes.write(signal.samples()[record * count + i / width] >> (8 * (i % width)));
                }
            }
            if (paused) {
                bytes.write(Arrays.copyOf(
                        ("+" + onsets[record] + "\24\24").getBytes(StandardCharsets.ISO_8859_1),
                        ANNOTATION_SAMPLES * width));
            }
        }
        return Files.write(file, bytes.toByteArray());
    }

    private static void field(StringBuilder head, List<Signal> signals, int width, Function<Signal, Object> value) {
        signals.forEach(signal -> head.append(String.format(Locale.ROOT, "%-" + width + "s", value.apply(signal))));
    }
}
