package io.dicrotic.platform.clients;

import io.dicrotic.api.training.Run;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Has the training service keep an imported bundle, under a run of its own. That registers it as any other. */
@RegisterRestClient(configKey = "training")
@RegisterProvider(Answers.class)
@Path(ImportClient.ROUTE)
public interface ImportClient {
    String ROUTE = "/internal/v1/imports";

    /** The body is the provenance as one line of JSON, and then the bundle. */
    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Run keep(@RestQuery String model, @RestQuery @Nullable String key, byte[] body);
}
