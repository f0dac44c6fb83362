package io.dicrotic.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Finds the public data that some tests need. Without its folder they are skipped; with it, nothing may be missing. */
public final class PublicData {
    private static final String VARIABLE = "DICROTIC_TEST_DATA";

    private PublicData() {}

    public static Path resolve(String relative) {
        Path root = Path.of(System.getProperty("dicrotic.root", "."))
                .resolve(Objects.requireNonNullElse(System.getenv(VARIABLE), "../shared/data"));
        if (!Files.isDirectory(root)) {
            String notice = "Skipped: this test needs " + relative + " from the public data. Set " + VARIABLE
                    + " to its folder.";
            System.out.println(notice);
            Assumptions.abort(notice);
        }
        Path path = root.resolve(relative);
        if (!Files.exists(path)) {
            throw new AssertionError("The public data lack " + path);
        }
        return path;
    }
}
