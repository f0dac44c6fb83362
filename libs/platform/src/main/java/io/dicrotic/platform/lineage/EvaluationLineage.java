package io.dicrotic.platform.lineage;

import io.dicrotic.platform.clients.Answers;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Which reports depend on something that is to be deleted. */
@RegisterRestClient(configKey = "evaluation")
@RegisterProvider(Answers.class)
@Path(EvaluationLineage.ROUTE)
public interface EvaluationLineage {
    String ROUTE = "/internal/v1/lineage/evaluation";

    @GET
    List<String> onDataset(@RestQuery String name);

    /** A version's reports go with it. */
    @DELETE
    void deleteOfRun(@RestQuery long runId);
}
