package io.dicrotic.methods;

import io.dicrotic.signal.Recording;
import io.dicrotic.signal.quality.Screening;

/** A recording to learn from, with the screening of its task's channels. */
public record Example(Recording recording, Screening screening) {
    public static Example of(Recording recording, Task task) {
        Recording selected = recording.select(task.channels());
        return new Example(selected, Screening.of(selected.waveforms()));
    }
}
