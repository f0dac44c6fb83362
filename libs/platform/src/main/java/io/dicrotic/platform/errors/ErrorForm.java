package io.dicrotic.platform.errors;

import io.dicrotic.api.Problem;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;

/** An error as the clients of a path expect it: the two standard protocols have forms of their own. */
public record ErrorForm(String mediaType, Object body) {
    /** How the detail of a 404 for an unknown route begins. */
    public static final String NO_ROUTE = "There is nothing at ";

    private static final Map<Integer, String> MLFLOW_CODES = Map.of(
            401,
            "UNAUTHENTICATED",
            403,
            "PERMISSION_DENIED",
            404,
            "RESOURCE_DOES_NOT_EXIST",
            405,
            "ENDPOINT_NOT_FOUND",
            429,
            "REQUEST_LIMIT_EXCEEDED",
            503,
            "TEMPORARILY_UNAVAILABLE");

    public static ErrorForm of(String path, Problem problem) {
        if (path.matches("/v2(/.*)?")) {
            return new ErrorForm(MediaType.APPLICATION_JSON, Map.of("error", problem.detail()));
        }
        if (path.matches("/api/[23]\\.0/mlflow.*")) {
            String code = problem.detail().startsWith(NO_ROUTE)
                    ? "ENDPOINT_NOT_FOUND"
                    : MLFLOW_CODES.getOrDefault(
                            problem.status(), problem.status() < 500 ? "INVALID_PARAMETER_VALUE" : "INTERNAL_ERROR");
            return new ErrorForm(MediaType.APPLICATION_JSON, Map.of("error_code", code, "message", problem.detail()));
        }
        return new ErrorForm(Problem.MEDIA_TYPE, problem);
    }
}
