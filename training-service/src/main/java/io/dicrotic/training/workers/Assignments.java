package io.dicrotic.training.workers;

import io.dicrotic.api.Page;
import io.dicrotic.api.datasets.BatchRequest;
import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.platform.clients.DatasetClient;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.signal.Recording;
import io.dicrotic.training.runs.Runs;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** What a worker is given. Both its list and its recordings are held to the run's training and validation subjects. */
@Singleton
public class Assignments {
    private final Runs runs;
    private final DatasetClient datasets;

    Assignments(Runs runs, @RestClient DatasetClient datasets) {
        this.runs = runs;
        this.datasets = datasets;
    }

    public Assignment of(long runId) {
        Provenance provenance = runs.run(runId).provenance();
        SubjectSplit split = runs.split(runId);
        List<RecordingInfo> complete = Page.all(token -> datasets.recordings(provenance.dataset(), token)).stream()
                .filter(recording -> recording.channels().keySet().containsAll(provenance.channels()))
                .toList();
        return new Assignment(
                provenance,
                datasets.dataset(provenance.dataset()).kind(),
                items(complete, split.train()),
                items(complete, split.validation()));
    }

    public byte[] waves(long runId, List<String> recordings) {
        Provenance provenance = runs.run(runId).provenance();
        SubjectSplit split = runs.split(runId);
        Set<String> allowed = new HashSet<>(split.train());
        allowed.addAll(split.validation());
        byte[] batch = datasets.waves(provenance.dataset(), new BatchRequest(recordings, provenance.channels()));
        for (Recording recording : StoredBatch.read(batch)) {
            if (!allowed.contains(recording.subject())) {
                throw new ProblemException(
                        403,
                        "The recording " + recording.name() + " is not of a training or validation subject of run "
                                + runId + ".");
            }
        }
        return batch;
    }

    private static List<Assignment.Item> items(List<RecordingInfo> recordings, List<String> subjects) {
        Set<String> wanted = Set.copyOf(subjects);
        return recordings.stream()
                .filter(recording -> wanted.contains(recording.subject()))
                .map(recording -> new Assignment.Item(recording.id(), recording.subject()))
                .toList();
    }
}
