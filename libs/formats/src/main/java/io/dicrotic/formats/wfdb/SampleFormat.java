package io.dicrotic.formats.wfdb;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How WFDB packs samples, as signal(5) defines it. In each format the lowest value means "missing". */
enum SampleFormat {
    F16("16", 16, (bytes, i) -> bytes.getShort(2 * i)),
    F24("24", 24, (bytes, i) -> bytes.get(3 * i + 2) << 16 | Short.toUnsignedInt(bytes.getShort(3 * i))),
    F32("32", 32, (bytes, i) -> bytes.getInt(4 * i)),
    F61("61", 16, (bytes, i) -> Short.reverseBytes(bytes.getShort(2 * i))),
    F80("80", 8, (bytes, i) -> Byte.toUnsignedInt(bytes.get(i)) - 128),
    F160("160", 16, (bytes, i) -> Short.toUnsignedInt(bytes.getShort(2 * i)) - 32_768),
    F212("212", 12, SampleFormat::twelveBits);

    private final String code;
    private final int bits;

    @SuppressWarnings("ImmutableEnumChecker") // The decoders hold no state.
    private final Decoder decoder;

    SampleFormat(String code, int bits, Decoder decoder) {
        this.code = code;
        this.bits = bits;
        this.decoder = decoder;
    }

    static Optional<SampleFormat> of(String code) {
        return Arrays.stream(values())
                .filter(format -> format.code.equals(code))
                .findFirst();
    }

    long samplesIn(long bytes) {
        return bytes * 8 / bits;
    }

    int bytesFor(int samples) {
        return (int) (((long) samples * bits + 7) / 8);
    }

    int missing() {
        return -1 << (bits - 1);
    }

    /** The sample at an index of a little-endian buffer. */
    int decode(ByteBuffer bytes, int index) {
        return decoder.decode(bytes, index);
    }

    /** Two samples share three bytes; the middle one holds the high four bits of each. */
    private static int twelveBits(ByteBuffer bytes, int index) {
        int at = index / 2 * 3;
        int middle = bytes.get(at + 1);
        int high = index % 2 == 0 ? middle << 28 >> 28 : middle >> 4;
        return high << 8 | Byte.toUnsignedInt(bytes.get(at + index % 2 * 2));
    }

    private interface Decoder {
        int decode(ByteBuffer bytes, int index);
    }
}
