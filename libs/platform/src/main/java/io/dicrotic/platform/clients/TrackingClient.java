package io.dicrotic.platform.clients;

import io.dicrotic.api.Page;
import io.dicrotic.api.training.Experiment;
import io.dicrotic.api.training.LogLine;
import io.dicrotic.api.training.MetricPoint;
import io.dicrotic.api.training.TrackedRun;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What MLflow's API needs of the training service. */
@RegisterRestClient(configKey = "training")
@RegisterProvider(Answers.class)
@Path("/")
public interface TrackingClient {
    String ROUTE = "/internal/v1/tracking";

    @GET
    @Path("/api/v1/experiments")
    Page<Experiment> experiments(@RestQuery String pageToken);

    /** Those of an experiment, children included; or the one with an id. */
    @GET
    @Path(ROUTE + "/runs")
    List<TrackedRun> runs(@RestQuery String experiment, @RestQuery long id);

    @GET
    @Path(ROUTE + "/history")
    Page<MetricPoint> history(
            @RestQuery long runId, @RestQuery String name, @RestQuery int pageSize, @RestQuery String pageToken);

    @GET
    @Path("/api/v1/runs/{id}/logs")
    Page<LogLine> logs(@RestPath long id, @RestQuery String pageToken);

    @GET
    @Path("/api/v1/runs/{id}/split")
    @Produces("text/csv")
    String splitFile(@RestPath long id);
}
