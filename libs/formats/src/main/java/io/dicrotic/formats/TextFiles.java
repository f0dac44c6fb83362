package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Opens text as it is saved: UTF-8, or UTF-16 with a byte-order mark; plain or gzipped. */
public final class TextFiles {
    private TextFiles() {}

    /** The reader throws {@link CharacterCodingException} at bytes of another encoding, rather than guess. */
    public static BufferedReader open(InputStream stream) throws IOException {
        InputStream bytes = new BufferedInputStream(stream);
        if (startOf(bytes).startsWith("1f8b")) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
        }
        String start = startOf(bytes);
        if (start.equals("efbbbf")) {
            bytes.skipNBytes(3);
        }
        Charset charset =
                start.startsWith("fffe") || start.startsWith("feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()), 1 << 16);
    }

    /** Throws {@link InputException} if reading failed for what the file holds, rather than for the disk. */
    public static void refuseContent(String fileName, @Nullable Throwable cause) {
        if (cause instanceof CharacterCodingException) {
            throw new InputException(fileName + " is not UTF-8 or UTF-16 text. Save it as UTF-8.", cause);
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            throw new InputException(
                    fileName + " is a damaged or incomplete gzip file. Fetch or pack it again.", cause);
        }
    }

    private static String startOf(InputStream bytes) throws IOException {
        bytes.mark(3);
        String start = HexFormat.of().formatHex(bytes.readNBytes(3));
        bytes.reset();
        return start;
    }
}
