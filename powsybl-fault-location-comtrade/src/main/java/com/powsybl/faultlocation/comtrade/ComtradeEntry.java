package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.Content;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Where a record's bytes are. Of its configuration it keeps only the first line, since a storm has thousands of records. */
final class ComtradeEntry implements RecordEntry {

    private static final int FIRST_READ_BYTES = 1024;

    private final String name;
    private final Content header;
    /** Null for a .cff file, whose samples follow its header. */
    private final Content data;
    private final TextDecoder decoder;
    private final String stationName;
    private final String deviceId;

    private ComtradeEntry(NamedFile file, Content data, boolean combined, TextDecoder decoder) throws IOException {
        this.name = file.name();
        this.header = file.content();
        this.data = data;
        this.decoder = decoder;
        Heading heading = Heading.read(combined ? CombinedFile.read(header, decoder).configuration() : lines());
        this.stationName = heading.stationName();
        this.deviceId = heading.deviceId();
    }

    /** @param data the .dat file, or null if there is none */
    static ComtradeEntry ofPair(NamedFile configuration, NamedFile data, TextDecoder decoder) throws IOException {
        ComtradeEntry entry = new ComtradeEntry(configuration, data == null ? null : data.content(), false, decoder);
        if (data == null) {
            throw new FormatException("no readable .dat file of the same name holds its samples");
        }
        return entry;
    }

    static ComtradeEntry ofCombined(NamedFile file, TextDecoder decoder) throws IOException {
        return new ComtradeEntry(file, null, true, decoder);
    }

    /** Reads to the end without asking for the size, which would cost as much as reading a small file. */
    private ConfigurationLines lines() throws IOException {
        try (InputStream in = header.open()) {
            byte[] bytes = new byte[FIRST_READ_BYTES];
            int filled = in.readNBytes(bytes, 0, bytes.length);
            while (filled == bytes.length) {
                if (filled > Limits.CONFIGURATION_BYTES) {
                    throw new FormatException("the configuration is larger than the limit of " + Limits.CONFIGURATION_BYTES + " bytes");
                }
                bytes = Arrays.copyOf(bytes, Math.min(4 * filled, Limits.CONFIGURATION_BYTES + 1));
                filled += in.readNBytes(bytes, filled, bytes.length - filled);
            }
            return new ConfigurationLines(decoder.decode(Arrays.copyOf(bytes, filled)), 1);
        }
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getStationName() {
        return stationName;
    }

    @Override
    public String getDeviceId() {
        return deviceId;
    }

    @Override
    public Recording open() {
        try {
            if (data != null) {
                return new ComtradeRecording(name, ConfigurationParser.parse(lines()), data);
            }
            CombinedFile file = CombinedFile.read(header, decoder);
            return new ComtradeRecording(name, ConfigurationParser.parse(file.configuration()), file.data());
        } catch (IOException e) {
            throw new RecordException(name + ": " + FormatException.reason(e), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
