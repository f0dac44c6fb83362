package io.dicrotic.platform.errors;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.dicrotic.api.Problem;
import io.dicrotic.signal.InputException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers every error with RFC 9457 problem details. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    public static Problem of(int status, @Nullable String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known != null ? known.getReasonPhrase() : status == 422 ? "Unprocessable Content" : "Error";
        return new Problem("about:blank", title, status, detail == null ? title : detail);
    }

    public static Response response(int status, @Nullable String detail) {
        return Response.status(status)
                .type(Problem.MEDIA_TYPE)
                .entity(of(status, detail))
                .build();
    }

    @ServerExceptionMapper
    public Response badInput(InputException e) {
        return response(400, e.getMessage());
    }

    @ServerExceptionMapper
    public Response problem(ProblemException e) {
        return response(e.status(), e.getMessage());
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    public Response badJson(JsonProcessingException e) {
        if (e instanceof UnrecognizedPropertyException unknown) {
            return response(
                    400,
                    "The request has the unknown field '" + unknown.getPropertyName() + "'. The fields are "
                            + unknown.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        if (e instanceof MismatchedInputException mismatch) {
            String path = mismatch.getPath().stream()
                    .map(step -> step.getFieldName() == null ? String.valueOf(step.getIndex()) : step.getFieldName())
                    .collect(Collectors.joining("."));
            return response(
                    400,
                    (path.isEmpty() ? "The request's body" : "The field " + path)
                            + " has a value of the wrong type. /q/openapi gives the types.");
        }
        return response(400, "The request's body is not valid JSON: " + e.getOriginalMessage());
    }

    @ServerExceptionMapper
    public Response http(WebApplicationException e, UriInfo uri) {
        if (e.getCause() instanceof JsonProcessingException json) {
            return badJson(json);
        }
        if (e.getCause() instanceof NumberFormatException number) {
            return response(400, "A parameter must be a number. " + number.getMessage());
        }
        int status = e.getResponse().getStatus();
        return response(status, status == 404 ? "There is nothing at " + uri.getPath() + "." : e.getMessage());
    }

    @ServerExceptionMapper
    public Response unreachable(ProcessingException e) {
        LOG.warn("Another service did not answer", e);
        return response(503, "A service that this request needs did not answer. Try again shortly.");
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable e) {
        LOG.error("A request failed", e);
        return response(500, "The platform failed: " + e + ". Its log has the details.");
    }
}
