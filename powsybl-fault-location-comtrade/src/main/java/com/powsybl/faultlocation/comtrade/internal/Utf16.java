package com.powsybl.faultlocation.comtrade.internal;

import org.apache.commons.io.input.ReaderInputStream;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text that an editor saved as UTF-16. */
public final class Utf16 {

    private static final int PROBE_BYTES = 8;

    private Utf16() {
    }

    /** The kind of UTF-16 that the bytes begin with, by their mark or by the zero beside each ASCII character; null if none. */
    static Charset of(byte[] b) {
        if (b.length >= 2 && (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE || b[0] == (byte) 0xFE && b[1] == (byte) 0xFF)) {
            return b[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (b.length >= PROBE_BYTES && isAscii(b, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return b.length >= PROBE_BYTES && isAscii(b, 1) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isAscii(byte[] bytes, int lowByte) {
        for (int i = 0; i < PROBE_BYTES; i += 2) {
            if (bytes[i + lowByte] < ' ' || bytes[i + 1 - lowByte] != 0) {
                return false;
            }
        }
        return true;
    }

    /** The stream as UTF-8 if it is UTF-16, and as it is otherwise. */
    public static InputStream toUtf8(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, PROBE_BYTES);
        try {
            byte[] start = in.readNBytes(PROBE_BYTES);
            in.unread(start);
            Charset charset = of(start);
            if (charset == null) {
                return in;
            }
            return ReaderInputStream.builder().setReader(new InputStreamReader(in, charset)).setCharset(StandardCharsets.UTF_8).get();
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
