package io.dicrotic.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This build of Dicrotic. */
public final class Product {
    /** The release, followed by {@code +commit} when the launcher built it from a clone. */
    public static final String VERSION = readVersion();

    private Product() {}

    private static String readVersion() {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream("product.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
