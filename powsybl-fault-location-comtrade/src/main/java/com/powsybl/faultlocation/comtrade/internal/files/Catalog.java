package com.powsybl.faultlocation.comtrade.internal.files;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Sorts files into records, their companions, and files that are skipped. */
final class Catalog {

    private static final Set<String> ZIP_ARCHIVES = Set.of("zip", "zic");
    private static final Set<String> OTHER_ARCHIVES = Set.of("7z", "rar", "tar", "gz", "tgz", "bz2", "xz", "zst", "cab");
    private static final Set<String> SYSTEM_FILES = Set.of(".ds_store", "thumbs.db", "desktop.ini", "__macosx", ".git", ".svn", ".gitkeep");

    private final TextDecoder decoder;
    /** By the extension of the file that names a record: its format, and the extension of its data file if it has one. */
    private final Map<String, RecordFormat> formats = new HashMap<>();
    private final Map<String, String> dataExtensions = new TreeMap<>();
    private final String notARecord;
    private final List<RecordEntry> records = new ArrayList<>();
    private final List<SkippedInput> skipped = new ArrayList<>();

    Catalog(List<RecordFormat> known, TextDecoder decoder) {
        this.decoder = decoder;
        for (RecordFormat format : known) {
            format.extensions().forEach(extension -> formats.put(extension, format));
            dataExtensions.putAll(format.dataExtensions());
        }
        notARecord = known.stream().map(RecordFormat::description).collect(Collectors.joining(" or ", "not ", ""));
    }

    /** The extensions of the files that may make one record with a file of this extension. */
    Set<String> partnerExtensions(String extension) {
        Set<String> partners = new TreeSet<>();
        dataExtensions.forEach((description, data) -> {
            if (description.equals(extension)) {
                partners.add(data);
            } else if (data.equals(extension)) {
                partners.add(description);
            }
        });
        return partners;
    }

    /** Whether a file or folder is the bookkeeping of an operating system or of version control. */
    static boolean isSystemFile(String name) {
        String last = name.substring(name.lastIndexOf('/') + 1);
        return last.startsWith("._") || SYSTEM_FILES.contains(last.toLowerCase(Locale.ROOT));
    }

    List<RecordEntry> records() {
        records.sort(Comparator.comparing(RecordEntry::getName));
        return List.copyOf(records);
    }

    List<SkippedInput> skipped() {
        skipped.sort(Comparator.comparing(SkippedInput::file));
        return skipped;
    }

    void skip(String name, String reason) {
        skipped.add(new SkippedInput(name, reason));
    }

    /** Adds the files of one folder, or of one archive. */
    void add(List<NamedFile> files) {
        Map<String, List<NamedFile>> namesakes = new LinkedHashMap<>();
        for (NamedFile file : files) {
            if (!isSystemFile(file.name())) {
                namesakes.computeIfAbsent(file.key(), key -> new ArrayList<>(2)).add(file);
            }
        }
        namesakes.values().forEach(this::addNamesakes);
    }

    private void addNamesakes(List<NamedFile> files) {
        List<NamedFile> unusedData = new ArrayList<>(1);
        for (NamedFile file : files) {
            if (dataExtensions.containsValue(file.extension())) {
                unusedData.add(file);
            }
        }
        List<NamedFile> others = new ArrayList<>();
        boolean hasRecord = false;
        for (NamedFile file : files) {
            String extension = file.extension();
            try {
                if (formats.containsKey(extension)) {
                    hasRecord = true;
                    NamedFile data = dataFile(file, dataExtensions.get(extension), files);
                    unusedData.removeIf(other -> other == data);
                    records.add(formats.get(extension).entry(file, data, decoder));
                } else if (ZIP_ARCHIVES.contains(extension)) {
                    addArchive(file);
                } else if (!dataExtensions.containsValue(extension)) {
                    others.add(file);
                }
            } catch (IOException e) {
                skip(file.name(), FormatException.reason(e));
            }
        }
        for (NamedFile file : unusedData) {
            skip(file.name(), "no ." + String.join(" or .", partnerExtensions(file.extension())) + " file of the same name describes it");
        }
        for (NamedFile file : others) {
            if (OTHER_ARCHIVES.contains(file.extension())) {
                skip(file.name(), "only zip archives are read; unpack it");
            } else if (!hasRecord) {
                // Beside a record it would be a companion: .hdr, .inf, or a vendor's own.
                skip(file.name(), notARecord);
            }
        }
    }

    /**
     * The file with a record's samples, or null. Letter case counts only where it has to.
     *
     * @param extension that file's; null if the record is in one file
     */
    private static NamedFile dataFile(NamedFile record, String extension, List<NamedFile> namesakes) throws FormatException {
        List<NamedFile> data = namesakes.stream().filter(file -> file.extension().equals(extension)).toList();
        if (data.size() <= 1) {
            return data.isEmpty() ? null : data.get(0);
        }
        List<NamedFile> exact = data.stream().filter(file -> file.stem().equals(record.stem())).toList();
        if (exact.size() > 1) {
            boolean upperCase = record.name().endsWith(record.extension().toUpperCase(Locale.ROOT));
            String name = record.stem() + "." + (upperCase ? extension.toUpperCase(Locale.ROOT) : extension);
            exact = exact.stream().filter(file -> file.name().equals(name)).toList();
        }
        if (exact.size() != 1) {
            throw new FormatException("several ." + extension + " files have its name");
        }
        return exact.get(0);
    }

    private void addArchive(NamedFile file) throws IOException {
        if (!(file.content() instanceof Content.Loose loose)) {
            throw new FormatException("an archive inside an archive is not read; unpack the outer one");
        }
        int before = records.size() + skipped.size();
        add(Archive.list(file.name(), loose.path(), decoder, this::skip));
        if (records.size() + skipped.size() == before) {
            throw new FormatException("the archive is empty");
        }
    }
}
