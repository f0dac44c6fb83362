package io.dicrotic.datasets.catalogue;

import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.formats.stored.StoredWaves;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.envelopes.Envelope;
import io.dicrotic.signal.spool.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A recording of the catalogue, whose samples are read only when they are wanted. */
public record StoredRecording(RecordingInfo info, Kind kind, Location location) {
    /** With the named channels; with all if none is named. */
    public Recording read(BlobStore blobs, List<String> channels, Scratch scratch) throws IOException {
        try (InputStream in = bytesAt(blobs, 0)) {
            return select(StoredWaves.read(info.id(), info.subject(), kind, in, scratch), channels);
        }
    }

    /** The same, for one who wants only a few stretches. */
    public Recording open(BlobStore blobs, List<String> channels) throws IOException {
        return select(StoredWaves.open(info.id(), info.subject(), kind, offset -> bytesAt(blobs, offset)), channels);
    }

    /** Of one of its waves. */
    public Envelope overview(BlobStore blobs, Waveform wave) {
        String blob = location.overview();
        if (blob == null) {
            return Overviews.of(wave);
        }
        try {
            return Overviews.fromStored(
                    StoredWaves.open(info.id(), info.subject(), kind, offset -> blobs.open(blob, offset))
                            .waveform(wave.channel()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream bytesAt(BlobStore blobs, long offset) {
        return blobs.open(location.blob(), location.offset() + offset);
    }

    private static Recording select(Recording whole, List<String> channels) {
        return channels.isEmpty()
                ? whole
                : whole.select(channels.stream().map(Channel::ofName).toList());
    }
}
