package io.dicrotic.datasets.views;

import io.dicrotic.api.datasets.WaveSummary;
import io.dicrotic.formats.Inspection;
import io.dicrotic.formats.requests.Upload;
import io.dicrotic.signal.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What some files hold, as it would be stored, with the opening seconds of the first recordings. */
public record Preview(Inspection inspection, List<WaveSummary> openings) {
    private static final int MOST_OPENINGS = 8;
    private static final Span OPENING = new Span(0, 10);
    private static final int BINS = 2000;

    public static Preview of(Upload upload) throws IOException {
        List<WaveSummary> openings = new ArrayList<>();
        Inspection inspection = Inspection.of(upload.files(), upload.options(), upload.cuffs(), recording -> {
            if (openings.size() < MOST_OPENINGS) {
                openings.add(WaveSummaries.of(recording, OPENING, BINS));
            }
        });
        return new Preview(inspection, openings);
    }
}
