package com.powsybl.faultlocation.comtrade.internal.files;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * A file in a zip archive. It keeps the place of its bytes, so that reading it does not cost the archive's table of contents again.
 *
 * @param offset where its stored bytes begin in the archive
 * @param size its bytes once expanded, as the archive declares
 * @param method the zip format's code of its compression
 */
record ArchiveMember(Path archive, long offset, long storedSize, long size, int method, long checksum) implements Content {

    private static final int STORED = 0;
    private static final int DEFLATE = 8;
    private static final int DEFLATE_64 = 9;
    private static final int BZIP_2 = 12;
    private static final int BUFFER_BYTES = 16_384;

    /** Refuses, without expanding anything, a member that cannot or should not be read. */
    void check() throws FormatException {
        if (method != STORED && method != DEFLATE && method != DEFLATE_64 && method != BZIP_2) {
            throw new FormatException("compressed by zip method " + method + ", which is not supported");
        }
        if (offset < 0 || size < 0 || storedSize < 0) {
            throw new FormatException("the archive is damaged");
        }
        if (size > Limits.DATA_BYTES) {
            throw new FormatException("expands to " + size + " bytes, which is beyond the limit of " + Limits.DATA_BYTES);
        }
        checkRatio(storedSize, size);
    }

    static void checkRatio(long storedSize, long size) throws FormatException {
        if (size > Limits.HARMLESS_BYTES && size / Limits.COMPRESSION_RATIO > storedSize) {
            throw new FormatException("expands from " + storedSize + " to " + size + " bytes, which is beyond the limit");
        }
    }

    @Override
    public InputStream open() throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(archive);
        try {
            return new Verified(expand(Channels.newInputStream(channel.position(offset))));
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private InputStream expand(InputStream stored) throws IOException {
        return switch (method) {
            case DEFLATE -> new InflaterInputStream(stored, new Inflater(true), BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    inf.end();
                    super.close();
                }
            };
            case DEFLATE_64 -> new Deflate64CompressorInputStream(new BufferedInputStream(stored));
            case BZIP_2 -> new BZip2CompressorInputStream(new BufferedInputStream(stored));
            default -> stored;
        };
    }

    /** Gives no more than the declared size, and holds the bytes against the checksum when it gets there. */
    private final class Verified extends CheckedInputStream {

        private long remaining = size;

        Verified(InputStream expanded) {
            super(expanded, new CRC32());
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            if (length == 0 || remaining == 0) {
                return length == 0 ? 0 : -1;
            }
            int count;
            try {
                count = super.read(bytes, from, (int) Math.min(length, remaining));
            } catch (IOException | RuntimeException e) {
                throw new FormatException("the archive is damaged: its bytes cannot be expanded");
            }
            remaining -= Math.max(count, 0);
            if (count < 0 || remaining == 0 && getChecksum().getValue() != checksum) {
                throw new FormatException("the archive is damaged: the bytes do not match their declared size and checksum");
            }
            return count;
        }
    }
}
