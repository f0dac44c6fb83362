package io.dicrotic.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.signal.Recording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What reading some paths gave. */
public record Reading(List<Recording> recordings, List<String> skipped) {
    public static Reading of(ReadOptions options, Path... paths) {
        List<Recording> recordings = new ArrayList<>();
        return new Reading(
                recordings,
                Recordings.read(LocalFiles.collect(List.of(paths), List.of()), options, recordings::add)
                        .skipped());
    }

    public static Recording only(Path path) {
        Reading reading = of(ReadOptions.NONE, path);
        assertThat(reading.skipped()).isEmpty();
        assertThat(reading.recordings()).hasSize(1);
        return reading.recordings().get(0);
    }
}
