package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.FolderSource;
import com.powsybl.faultlocation.comtrade.internal.files.RecordFormat;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.RecordSource;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads COMTRADE records (IEEE C37.111 of 1991, 1999 and 2013): .cfg and .dat pairs, .cff files, and zip archives of them.
 *
 * <p>A record's name is the path of its .cfg or .cff file under the folder; in an archive it is {@code a.zip/b.cfg}.
 */
public final class Comtrade {

    private static final List<RecordFormat> FORMATS = List.of(new ComtradeFormat());

    private Comtrade() {
    }

    /** The records in a folder and its subfolders, or in one archive. Each file's text encoding is detected. */
    public static RecordSource folder(Path folder) {
        return new FolderSource(Objects.requireNonNull(folder), FORMATS, TextDecoder.DETECTING);
    }

    /** As {@link #folder(Path)}, with the encoding of all text that has no byte-order mark. */
    public static RecordSource folder(Path folder, Charset encoding) {
        return new FolderSource(Objects.requireNonNull(folder), FORMATS, new TextDecoder(Objects.requireNonNull(encoding)));
    }

    /**
     * One record: a .cfg, .dat or .cff file, or an archive that holds a single record. Only its first lines are parsed until it is opened.
     *
     * @throws RecordException if the file is not exactly one record
     */
    public static RecordEntry file(Path file) {
        return single(file, TextDecoder.DETECTING);
    }

    /** As {@link #file(Path)}, with the encoding of text that has no byte-order mark. */
    public static RecordEntry file(Path file, Charset encoding) {
        return single(file, new TextDecoder(Objects.requireNonNull(encoding)));
    }

    private static RecordEntry single(Path file, TextDecoder decoder) {
        List<SkippedInput> skipped = new ArrayList<>();
        List<RecordEntry> records = new FolderSource(Objects.requireNonNull(file), FORMATS, decoder).list(skipped::add);
        if (records.size() == 1) {
            return records.get(0);
        }
        if (records.isEmpty() && !skipped.isEmpty()) {
            throw new RecordException(skipped.get(0).file() + ": " + skipped.get(0).reason());
        }
        throw new RecordException(file + ": holds " + records.size() + " records, not one");
    }
}
