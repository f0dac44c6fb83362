package io.dicrotic.signal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256, the one hash of content and provenance. */
public final class Hashes {
    private Hashes() {}

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    public static String sha256(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static String ofSamples(List<Series> signals) {
        MessageDigest digest = digest();
        for (Series signal : signals) {
            signal.forEachBlock(samples -> {
                ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES);
                bytes.asFloatBuffer().put(samples);
                digest.update(bytes);
            });
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
