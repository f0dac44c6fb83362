package io.dicrotic.platform.clients;

import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Encodes a name that is part of a path. By itself the client leaves a semicolon bare, and that ends the name. Use it with {@code @Encoded}. */
public class PathNames implements ParamConverterProvider {
    public static String encoded(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (type != String.class || Arrays.stream(annotations).noneMatch(RestPath.class::isInstance)) {
            return null;
        }
        return new ParamConverter<>() {
            @Override
            public T fromString(String text) {
                return type.cast(URLDecoder.decode(text, StandardCharsets.UTF_8));
            }

            @Override
            public String toString(T name) {
                return encoded(name.toString());
            }
        };
    }
}
