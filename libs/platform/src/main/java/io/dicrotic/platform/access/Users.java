package io.dicrotic.platform.access;

import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The users, and the record of what they change. Only the application in front has them. Every call may block. */
public interface Users {
    /** By the request's token or its session's cookie. */
    Optional<Caller> identify(HttpServerRequest request);

    /** Notes a request before it is served, and returns the entry's id. */
    long noteRequest(Caller caller, String method, String path);

    void noteAnswer(long entry, int status, @Nullable String created);
}
