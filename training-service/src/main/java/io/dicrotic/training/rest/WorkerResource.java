package io.dicrotic.training.rest;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.api.workers.Outcome;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.queue.Lease;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.InputException;
import io.dicrotic.training.runs.CheckpointBlobs;
import io.dicrotic.training.runs.RunStates;
import io.dicrotic.training.runs.Runs;
import io.dicrotic.training.workers.Assignments;
import io.dicrotic.training.workers.Workers;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What a worker may do, for the one run whose lease it holds. Not part of the public API. */
@Path(Assignment.ROUTE)
@Produces(MediaType.APPLICATION_JSON)
public class WorkerResource {
    private final RunStates states;
    private final Assignments assignments;
    private final Runs runs;
    private final CheckpointBlobs checkpoints;
    private final Workers workers;
    private final BlobStore blobs;
    private final HttpHeaders headers;

    WorkerResource(
            RunStates states,
            Assignments assignments,
            Runs runs,
            CheckpointBlobs checkpoints,
            Workers workers,
            BlobStore blobs,
            HttpHeaders headers) {
        this.states = states;
        this.assignments = assignments;
        this.runs = runs;
        this.checkpoints = checkpoints;
        this.workers = workers;
        this.blobs = blobs;
        this.headers = headers;
    }

    @GET
    @Path("/assignment")
    public Assignment assignment() {
        return assignments.of(lease().jobId());
    }

    @POST
    @Path("/waves")
    @Produces(StoredBatch.MEDIA_TYPE)
    public byte[] waves(List<String> recordings, @RestQuery List<String> channel) {
        return assignments.waves(lease().jobId(), Require.present("the recordings", recordings), channel);
    }

    /** Empty if the run has none. */
    @GET
    @Path("/checkpoint")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public StreamingOutput lastCheckpoint() {
        Optional<String> hash = runs.checkpoint(lease().jobId());
        return out -> {
            if (hash.isPresent()) {
                checkpoints.copy(hash.get(), out);
            }
        };
    }

    @POST
    @Path("/checkpoint")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    public void checkpoint(@RestQuery long step, InputStream state) {
        requireHeld(states.checkpoint(lease(), checkpoints.put(state), step));
    }

    @POST
    @Path("/heartbeats")
    public void heartbeat(Heartbeat heartbeat) {
        requireHeld(states.heartbeat(lease(), heartbeat));
    }

    @POST
    @Path("/bundles")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.TEXT_PLAIN)
    public String bundle(InputStream bundle) {
        lease();
        return blobs.put(bundle::transferTo);
    }

    /** Only the one that its run starts from, or its sweep's winner. */
    @GET
    @Path("/bundles/{hash}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public InputStream earlierBundle(@RestPath String hash) {
        if (!assignments.mayRead(lease().jobId(), hash)) {
            throw new ProblemException(403, "This run has no use for that bundle.");
        }
        return blobs.open(hash);
    }

    @POST
    @Path("/outcome")
    public void outcome(Outcome outcome) {
        Lease lease = lease();
        Bundles bundles = outcome.bundles();
        if (bundles != null
                && !(blobs.contains(bundles.model())
                        && bundles.baselines().values().stream().allMatch(blobs::contains))) {
            throw new InputException("The outcome names a bundle that was not uploaded.");
        }
        requireHeld(
                bundles == null
                        ? states.fail(lease, Require.present("bundles or an error", outcome.error()))
                        : states.succeed(lease, bundles, outcome));
        workers.wake();
    }

    private Lease lease() {
        return states.queue()
                .find(String.valueOf(headers.getHeaderString(Assignment.LEASE_HEADER)))
                .orElseThrow(WorkerResource::lost);
    }

    private static void requireHeld(boolean held) {
        if (!held) {
            throw lost();
        }
    }

    private static ProblemException lost() {
        return new ProblemException(410, "This worker holds no lease: its run has ended, or was given to another.");
    }
}
