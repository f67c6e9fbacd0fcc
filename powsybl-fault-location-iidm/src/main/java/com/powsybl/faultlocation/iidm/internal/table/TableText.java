package com.powsybl.faultlocation.iidm.internal.table;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A table's file as text.
 *
 * @param content the text
 * @param guessed whether its encoding is a legacy one that had to be detected
 * @param damaged whether it has bytes that are no character in its encoding
 */
record TableText(String content, boolean guessed, boolean damaged) {

    /** A million towers with their coordinates take less. */
    private static final int MOST_MEGABYTES = 64;
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    private static final byte[] XLS_START = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    static TableText read(Path file, Optional<Charset> encoding) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        }
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new PowsyblException("it is larger than " + MOST_MEGABYTES + " MB");
        }
        byte[] start = Arrays.copyOf(bytes, ZIP_START.length);
        if (Arrays.equals(start, ZIP_START) || Arrays.equals(start, XLS_START)) {
            throw new PowsyblException("it is a workbook or an archive. Save the sheet as CSV");
        }
        // The user's encoding is often meant for the records, beside tables that a newer program saved.
        boolean utf8 = Utf8.isWellFormed(bytes);
        String text = encoding.filter(legacy -> !utf8).map(TextDecoder::new).orElse(TextDecoder.DETECTING).decode(bytes);
        // In UTF-16, every other byte of the header is zero.
        boolean unicode = utf8 || Bytes.contains(bytes, (byte) 0);
        return new TableText(text, !unicode && encoding.isEmpty(), !unicode && text.indexOf(TextDecoder.UNDECODABLE) >= 0);
    }
}
