package io.dicrotic.formats.wfdb;

import static java.util.Objects.requireNonNull;

import io.dicrotic.formats.Format;
import io.dicrotic.formats.Limits;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.RecordingSink;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.formats.channels.ChannelLabels;
import io.dicrotic.formats.channels.LabelledSignal;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads PhysioNet's WFDB records: a header and the signal files that it names. */
public final class WfdbFormat implements Format {
    /** Even, so that every block starts on a whole byte in format 212. */
    private static final int FRAMES_PER_BLOCK = 4096;

    @Override
    public String description() {
        return "WFDB records (.hea with their signal files)";
    }

    @Override
    public boolean accepts(String fileName) {
        return fileName.endsWith(".hea");
    }

    @Override
    public List<String> companions(String fileName, Path file) throws IOException {
        try {
            return WfdbHeader.read(fileName, file).signals().stream()
                    .map(WfdbHeader.Signal::file)
                    .distinct()
                    .toList();
        } catch (InputException e) {
            // Reading the record reports this, beside the other skipped ones.
            return List.of();
        }
    }

    @Override
    public void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink) throws IOException {
        WfdbHeader header =
                WfdbHeader.read(fileName, requireNonNull(files.byName().get(fileName)));
        Map<String, List<WfdbHeader.Signal>> byFile = header.signals().stream()
                .collect(Collectors.groupingBy(WfdbHeader.Signal::file, LinkedHashMap::new, Collectors.toList()));
        List<LabelledSignal> signals = new ArrayList<>();
        for (Map.Entry<String, List<WfdbHeader.Signal>> group : byFile.entrySet()) {
            Path file = files.sibling(fileName, group.getKey())
                    .orElseThrow(() -> new InputException(fileName + " needs the signal file " + group.getKey()
                            + ", which is missing. Put it beside the header."));
            int frames = frames(fileName, header, group.getValue(), Files.size(file));
            signals.addAll(readSignals(file, group.getValue(), frames, header.rateHz()));
        }
        String name = files.recordingName(fileName);
        sink.accept(new Recording(name, name, 0, ChannelLabels.assign(fileName, signals, options)));
    }

    /** Checks the header's claim against the file's size before anything is allocated. */
    private static int frames(String fileName, WfdbHeader header, List<WfdbHeader.Signal> group, long fileBytes) {
        WfdbHeader.Signal first = group.get(0);
        if (group.stream().anyMatch(signal -> signal.format() != first.format())) {
            throw new InputException(fileName + " gives several sample formats for the one file " + first.file() + ".");
        }
        long held = first.format().samplesIn(Math.max(0, fileBytes - first.byteOffset())) / group.size();
        if (held == 0 || held < header.frames()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is cut off: it holds %,d samples a signal, where %s announces %,d. Copy or download it again.",
                    first.file(),
                    held,
                    fileName,
                    header.frames()));
        }
        long frames = header.frames() > 0 ? header.frames() : held;
        Limits.requireSamples(fileName, frames * header.signals().size());
        return (int) frames;
    }

    private static List<LabelledSignal> readSignals(Path file, List<WfdbHeader.Signal> group, int frames, double rateHz)
            throws IOException {
        SampleFormat format = group.get(0).format();
        int count = group.size();
        List<LabelledSignal> signals = group.stream()
                .map(signal -> new LabelledSignal(signal.label(), signal.unit(), rateHz, new float[frames]))
                .toList();
        ByteBuffer block =
                ByteBuffer.allocate(format.bytesFor(FRAMES_PER_BLOCK * count)).order(ByteOrder.LITTLE_ENDIAN);
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            in.skipNBytes(group.get(0).byteOffset());
            for (int start = 0; start < frames; start += FRAMES_PER_BLOCK) {
                int length = Math.min(FRAMES_PER_BLOCK, frames - start);
                in.readFully(block.array(), 0, format.bytesFor(length * count));
                for (int s = 0; s < count; s++) {
                    WfdbHeader.Signal signal = group.get(s);
                    float[] samples = signals.get(s).samples();
                    for (int i = 0; i < length; i++) {
                        int stored = format.decode(block, i * count + s);
                        samples[start + i] = stored == format.missing()
                                ? Float.NaN
                                : (float) ((stored - signal.baseline()) / signal.gain());
                    }
                }
            }
        }
        return signals;
    }
}
