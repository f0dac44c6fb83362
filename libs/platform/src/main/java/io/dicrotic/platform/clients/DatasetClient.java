package io.dicrotic.platform.clients;

import io.dicrotic.api.Page;
import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.api.datasets.SplitRequest;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.formats.stored.StoredWaves;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Questions to the dataset service. */
@RegisterRestClient(configKey = "datasets")
@RegisterProvider(Answers.class)
@Path("/api/v1/datasets/{name}")
public interface DatasetClient {
    @GET
    Dataset dataset(@RestPath String name);

    @GET
    @Path("/recordings")
    Page<RecordingInfo> recordings(@RestPath String name, @RestQuery String pageToken);

    @GET
    @Path("/recordings/{id}")
    RecordingInfo recording(@RestPath String name, @RestPath String id);

    /** Some of a recording's channels, in the form of {@link StoredWaves}. */
    @GET
    @Path("/recordings/{id}/waves")
    @Produces(StoredWaves.MEDIA_TYPE)
    byte[] waves(@RestPath String name, @RestPath String id, @RestQuery List<String> channel);

    @POST
    @Path("/splits")
    SubjectSplit split(@RestPath String name, SplitRequest request);
}
