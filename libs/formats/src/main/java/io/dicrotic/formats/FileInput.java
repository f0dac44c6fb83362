package io.dicrotic.formats;

import io.dicrotic.formats.channels.LabelledSignal;
import io.dicrotic.signal.spool.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * One file as a format reads it.
 *
 * @param recordingName what to call the file's recording, or to begin the names of several with
 * @param scratch for its samples; closed when the file has been read
 */
public record FileInput(
        String name,
        String recordingName,
        SourceFiles files,
        ReadOptions options,
        Scratch scratch,
        RecordingSink sink) {
    public Path path() {
        return files.path(name);
    }

    public InputStream open() throws IOException {
        return files.open(name);
    }

    public FileInput with(ReadOptions others) {
        return new FileInput(name, recordingName, files, others, scratch, sink);
    }

    public void notice(String text) {
        sink.notice(name, text);
    }

    /** Passes on the file's one recording. */
    public void found(List<LabelledSignal> signals) {
        found(recordingName, recordingName, 0, signals);
    }

    public void found(String recording, String subject, double startSeconds, List<LabelledSignal> signals) {
        sink.accept(new Found(sourceOf(recording), recording, subject, startSeconds, signals, options));
    }

    /** How messages name a recording of this file. */
    public String sourceOf(String recording) {
        return recording.equals(recordingName) ? name : recording + " in " + name;
    }
}
