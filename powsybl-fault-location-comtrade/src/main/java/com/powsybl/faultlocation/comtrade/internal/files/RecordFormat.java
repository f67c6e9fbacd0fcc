package com.powsybl.faultlocation.comtrade.internal.files;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/** A file format of disturbance records. It is handed a record's files, and knows nothing of folders or archives. */
public interface RecordFormat {

    /** What its records look like, to follow "not" in a message: "a COMTRADE record (.cfg with .dat, or .cff)". */
    String description();

    /** The extensions, in lower case, of the files after which records are named. */
    Set<String> extensions();

    /** For those of {@link #extensions()} whose samples are in a second file of the same name, that file's extension. */
    default Map<String, String> dataExtensions() {
        return Map.of();
    }

    /**
     * Reads no more of a record than it takes to name its station and its recorder.
     *
     * @param data the file with its samples; null if the format has none, or if it was not found
     * @throws IOException if the file is not a readable record; it is then skipped with the reason
     */
    RecordEntry entry(NamedFile file, NamedFile data, TextDecoder decoder) throws IOException;
}
