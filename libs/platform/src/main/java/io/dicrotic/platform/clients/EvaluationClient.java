package io.dicrotic.platform.clients;

import io.dicrotic.api.Page;
import io.dicrotic.api.reports.Report;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Questions to the evaluation service. */
@RegisterRestClient(configKey = "evaluation")
@RegisterProvider(Answers.class)
@Path("/api/v1/reports")
public interface EvaluationClient {
    /** For the run 0, every run's. */
    @GET
    Page<Report> reports(@RestQuery long runId, @RestQuery String pageToken);

    @GET
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    Report report(@RestPath long id);

    @GET
    @Path("/{id}")
    byte[] export(@RestPath long id, @RestQuery String format);
}
