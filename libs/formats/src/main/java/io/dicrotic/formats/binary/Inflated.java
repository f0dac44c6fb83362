package io.dicrotic.formats.binary;

import io.dicrotic.signal.spool.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** A temporary file for the compressed parts of a file, so that they too can be read at any place. */
public final class Inflated implements AutoCloseable {
    private final String fileName;
    private final FileChannel file;

    public Inflated(String fileName) throws IOException {
        this.fileName = fileName;
        file = Scratch.temporaryFile();
    }

    public Region add(InputStream unpacked) throws IOException {
        long offset = file.size();
        return new Region(fileName, file, offset, unpacked.transferTo(Channels.newOutputStream(file.position(offset))));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
