package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.comtrade.internal.files.RecordFormat;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/** The files of a COMTRADE record: a .cfg with a .dat, or a .cff that holds both. */
final class ComtradeFormat implements RecordFormat {

    private static final String COMBINED = "cff";
    private static final Set<String> EXTENSIONS = Set.of("cfg", COMBINED);
    private static final Map<String, String> DATA_EXTENSIONS = Map.of("cfg", "dat");

    @Override
    public String description() {
        return "a COMTRADE record (.cfg with .dat, .cff, or a zip archive of them)";
    }

    @Override
    public Set<String> extensions() {
        return EXTENSIONS;
    }

    @Override
    public Map<String, String> dataExtensions() {
        return DATA_EXTENSIONS;
    }

    @Override
    public RecordEntry entry(NamedFile file, NamedFile data, TextDecoder decoder) throws IOException {
        return COMBINED.equals(file.extension()) ? ComtradeEntry.ofCombined(file, decoder) : ComtradeEntry.ofPair(file, data, decoder);
    }
}
