package com.powsybl.faultlocation.iidm.internal.table;

import com.google.common.base.Utf8;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A table's file as text. */
final class TableText {

    /** A million towers with their coordinates take less. */
    private static final int MOST_MEGABYTES = 64;
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    private static final byte[] XLS_START = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private TableText() {
    }

    static String read(Path file, Optional<Charset> encoding) throws IOException {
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
        return encoding.filter(legacy -> !Utf8.isWellFormed(bytes)).map(TextDecoder::new).orElse(TextDecoder.DETECTING).decode(bytes);
    }
}
