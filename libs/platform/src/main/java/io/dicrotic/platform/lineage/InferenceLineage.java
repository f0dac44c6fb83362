package io.dicrotic.platform.lineage;

import io.dicrotic.platform.clients.Answers;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Which version depends on a succeeded run that is to be deleted. */
@RegisterRestClient(configKey = "inference")
@RegisterProvider(Answers.class)
@Path(InferenceLineage.ROUTE)
public interface InferenceLineage {
    String ROUTE = "/internal/v1/lineage/inference";

    @GET
    List<String> ofRun(@RestQuery long runId);
}
