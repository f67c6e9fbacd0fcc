package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.Utf16;
import com.powsybl.faultlocation.comtrade.internal.files.Content;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A .cff file: sections that each begin with a line such as {@code --- file type: DAT BINARY: 4464 ---}, the samples last. */
record CombinedFile(ConfigurationLines configuration, Content data) {

    private static final Pattern SECTION = Pattern.compile(
            "--- {0,9}file type {0,9}: {0,9}(CFG|INF|HDR|DAT)[^\\r\\n]{0,80}+(?:\\r\\n|\\n|\\r(?=[^\\n]))",
            Pattern.CASE_INSENSITIVE);
    private static final int FIRST_READ_BYTES = 2048;

    static CombinedFile read(Content file, TextDecoder decoder) throws IOException {
        try (InputStream in = Utf16.toUtf8(file.open())) {
            byte[] head = new byte[0];
            while (head.length < Limits.CONFIGURATION_BYTES) {
                byte[] more = in.readNBytes(Math.max(FIRST_READ_BYTES, head.length));
                if (more.length == 0) {
                    throw new FormatException(head.length == 0 ? "the file is empty" : "no line '--- file type: DAT ... ---' begins the samples");
                }
                head = Arrays.copyOf(head, head.length + more.length);
                System.arraycopy(more, 0, head, head.length - more.length, more.length);
                CombinedFile combined = split(head, file, decoder);
                if (combined != null) {
                    return combined;
                }
            }
        }
        throw new FormatException("the samples do not begin within the limit of " + Limits.CONFIGURATION_BYTES + " bytes");
    }

    /** Null if the samples do not begin within these bytes. */
    private static CombinedFile split(byte[] head, Content file, TextDecoder decoder) throws FormatException {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        int from = -1;
        int to = -1;
        for (Matcher section = SECTION.matcher(text); section.find();) {
            if (from >= 0 && to < 0) {
                to = section.start();
            }
            if (from < 0 && "CFG".equalsIgnoreCase(section.group(1))) {
                from = section.end();
            } else if ("DAT".equalsIgnoreCase(section.group(1))) {
                if (from < 0) {
                    throw new FormatException("no line '--- file type: CFG ---' comes before the samples");
                }
                TextDecoder marked = TextDecoder.hasUtf8Mark(head) ? new TextDecoder(StandardCharsets.UTF_8) : decoder;
                int firstLine = 1;
                for (int i = 0; i < from; i++) {
                    firstLine += head[i] == '\n' || head[i] == '\r' && head[i + 1] != '\n' ? 1 : 0;
                }
                return new CombinedFile(new ConfigurationLines(marked.decode(Arrays.copyOfRange(head, from, to)), firstLine),
                        new Tail(file, section.end()));
            }
        }
        return null;
    }

    /** The rest of the file. The section's declared length is not relied on: the sample numbers show where the samples end. */
    private record Tail(Content file, int offset) implements Content {

        @Override
        public long size() throws IOException {
            return Math.max(0, file.size() - offset);
        }

        @Override
        public InputStream open() throws IOException {
            InputStream in = Utf16.toUtf8(file.open());
            try {
                in.readNBytes(offset);
                return in;
            } catch (IOException e) {
                in.close();
                throw e;
            }
        }
    }
}
