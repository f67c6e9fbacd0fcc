package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;

import java.io.IOException;
import java.io.InputStream;

/** Where a record's bytes are. Of its configuration it keeps only the first line, since a storm has thousands of records. */
final class ComtradeEntry implements RecordEntry {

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
        Configuration configuration = load(combined).configuration();
        this.stationName = configuration.stationName();
        this.deviceId = configuration.deviceId();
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

    private ComtradeRecording load(boolean combined) throws IOException {
        if (combined) {
            CombinedFile file = CombinedFile.read(header, decoder);
            return new ComtradeRecording(name, file.configuration(), file.data());
        }
        long size = header.size();
        if (size > Limits.CONFIGURATION_BYTES) {
            throw new FormatException("a configuration of " + size + " bytes is beyond the limit of " + Limits.CONFIGURATION_BYTES);
        }
        try (InputStream in = header.open()) {
            return new ComtradeRecording(name, ConfigurationParser.parse(decoder.decode(in.readNBytes((int) size)), 1), data);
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
            return load(data == null);
        } catch (IOException e) {
            throw new RecordException(name + ": " + FormatException.reason(e), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
