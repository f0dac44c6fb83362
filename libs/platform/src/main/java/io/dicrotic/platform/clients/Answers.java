package io.dicrotic.platform.clients;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.dicrotic.api.Json;
import io.dicrotic.api.Problem;
import io.dicrotic.platform.errors.ProblemException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/** How one service reads another's answers: its problems pass through, and fields from a newer release are ignored. */
public class Answers implements ResponseExceptionMapper<ProblemException>, ContextResolver<ObjectMapper> {
    @Override
    public ProblemException toThrowable(Response response) {
        boolean described = String.valueOf(response.getMediaType()).startsWith(Problem.MEDIA_TYPE);
        return new ProblemException(
                response.getStatus(),
                described
                        ? Json.read(response.readEntity(String.class), Problem.class)
                                .detail()
                        : "Another service answered with status " + response.getStatus() + ".");
    }

    @Override
    public ObjectMapper getContext(Class<?> type) {
        return Json.MAPPER;
    }
}
