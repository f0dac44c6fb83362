package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Opens text as it is saved: UTF-8, or UTF-16 with a byte-order mark. */
public final class TextFiles {
    private TextFiles() {}

    /** The reader throws {@link CharacterCodingException} at bytes of another encoding, rather than guess. */
    public static BufferedReader open(InputStream stream) throws IOException {
        InputStream bytes = new BufferedInputStream(stream);
        bytes.mark(3);
        String start = HexFormat.of().formatHex(bytes.readNBytes(3));
        if (!start.equals("efbbbf")) {
            bytes.reset();
        }
        Charset charset =
                start.startsWith("fffe") || start.startsWith("feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()), 1 << 16);
    }

    public static InputException notUnicode(String fileName, CharacterCodingException cause) {
        return new InputException(fileName + " is not UTF-8 or UTF-16 text. Save it as UTF-8.", cause);
    }
}
