package io.dicrotic.evaluation.rest;

import io.dicrotic.api.Page;
import io.dicrotic.api.reports.Report;
import io.dicrotic.evaluation.reports.Reports;
import io.dicrotic.platform.requests.PageQuery;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Reading reports. Each new version gets one by itself. */
@Path("/api/v1/reports")
@Tag(name = "Reports")
@Produces(MediaType.APPLICATION_JSON)
public class ReportResource {
    private final Reports reports;

    ReportResource(Reports reports) {
        this.reports = reports;
    }

    @GET
    @Operation(summary = "Reports without their full results, newest first")
    public Page<Report> reports(
            @RestQuery @DefaultValue("") String model,
            @RestQuery int version,
            @RestQuery long runId,
            @BeanParam PageQuery query) {
        return reports.list(model, version, runId, query);
    }

    @GET
    @Path("/{id}")
    public Report report(@RestPath long id) throws IOException {
        return reports.report(id);
    }
}
