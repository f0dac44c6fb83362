package io.dicrotic.datasets.rest;

import io.dicrotic.api.workers.ShardOrder;
import io.dicrotic.api.workers.WorkerProtocol;
import io.dicrotic.datasets.simulations.ShardWorkers;
import io.dicrotic.platform.queue.Lease;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;

/** What a worker may do, for the one shard whose lease it holds. Not part of the public API. */
@Path(WorkerProtocol.SHARD_ROUTE)
public class ShardResource {
    private final ShardWorkers workers;
    private final HttpHeaders headers;

    ShardResource(ShardWorkers workers, HttpHeaders headers) {
        this.workers = workers;
        this.headers = headers;
    }

    @GET
    @Path("/order")
    public ShardOrder order() {
        return workers.order(lease());
    }

    @GET
    @Path("/files")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public InputStream files() {
        return workers.files(lease());
    }

    @POST
    @Path("/progress")
    @Consumes(MediaType.APPLICATION_JSON)
    public void progress(Integer done) {
        workers.advance(lease(), done);
    }

    @POST
    @Path("/subjects")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    public void subjects(InputStream subjects) {
        workers.finish(lease(), subjects);
    }

    private Lease lease() {
        return workers.require(headers.getHeaderString(WorkerProtocol.LEASE_HEADER));
    }
}
