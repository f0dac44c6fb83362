package io.dicrotic.platform.lineage;

import io.dicrotic.platform.clients.Answers;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Which runs depend on something that is to be deleted. */
@RegisterRestClient(configKey = "training")
@RegisterProvider(Answers.class)
@Path(TrainingLineage.ROUTE)
public interface TrainingLineage {
    String ROUTE = "/internal/v1/lineage/training";

    @GET
    @Path("/dataset")
    List<String> onDataset(@RestQuery String name);

    @GET
    @Path("/version")
    List<String> fromVersion(@RestQuery String name, @RestQuery int number);
}
