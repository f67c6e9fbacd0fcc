package com.powsybl.faultlocation.comtrade.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Turns a file's bytes into text. A byte-order mark comes first, then the user's encoding, then detection.
 *
 * @param encoding the user's choice, or null to detect
 */
public record TextDecoder(Charset encoding) {

    public static final TextDecoder DETECTING = new TextDecoder(null);
    public static final char UNDECODABLE = '\uFFFD';

    /** Recorders cut names at a number of bytes, so UTF-8 may have a broken character for this many whole ones. */
    private static final int WHOLE_PER_BROKEN = 6;

    public static boolean hasUtf8Mark(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }

    public String decode(byte[] bytes) {
        Charset marked = hasUtf8Mark(bytes) ? StandardCharsets.UTF_8 : Utf16.of(bytes);
        if (marked != null) {
            return new String(bytes, marked).replace("\uFEFF", "");
        }
        if (isAscii(bytes)) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        if (encoding != null) {
            return new String(bytes, encoding);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(c -> c == UNDECODABLE).count();
        long whole = utf8.chars().filter(c -> c >= 0x80).count() - broken;
        return whole >= WHOLE_PER_BROKEN * broken ? utf8 : CodePages.decode(bytes);
    }

    /** A file's name. It is often UTF-8 even where the file's text is not. */
    public String decodeName(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return utf8.indexOf(UNDECODABLE) < 0 ? utf8 : decode(bytes);
    }

    private static boolean isAscii(byte[] bytes) {
        int bits = 0;
        for (byte b : bytes) {
            bits |= b;
        }
        return bits >= 0;
    }
}
