package io.dicrotic.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. While there is a {@code nextPageToken}, pass it as {@code pageToken} to get more. */
public record Page<T>(List<T> items, @Nullable String nextPageToken) {
    /** Every item of a list, given how to get the page for a token. The first page's token is empty. */
    public static <T> List<T> all(Function<String, Page<T>> pageAt) {
        List<T> items = new ArrayList<>();
        for (String token = ""; token != null; ) {
            Page<T> page = pageAt.apply(token);
            items.addAll(page.items());
            token = page.nextPageToken();
        }
        return items;
    }
}
