package io.dicrotic.formats.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.formats.Reading;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Writes MAT files with another library than the reader. */
final class MatFiles {
    private MatFiles() {}

    static Matrix matrix(int rows, int columns, IntBinaryOperator value) {
        Matrix matrix = Mat5.newMatrix(rows, columns);
        IntStream.range(0, rows * columns)
                .forEach(i -> matrix.setDouble(i % rows, i / rows, value.applyAsInt(i % rows, i / rows)));
        return matrix;
    }

    static Path mat(Path folder, Map<String, Array> variables) throws IOException {
        MatFile file = Mat5.newMatFile();
        new TreeMap<>(variables).forEach(file::addArray);
        Mat5.writeToFile(file, folder.resolve("a.mat").toFile());
        return folder.resolve("a.mat");
    }

    static void assertRamps(Recording recording, int number, int length, int... signals) {
        assertThat(recording.waveforms())
                .extracting(Waveform::samples)
                .containsExactlyElementsOf(Arrays.stream(signals)
                        .mapToObj(signal -> Reading.ramp(number, signal, length))
                        .toList());
    }
}
