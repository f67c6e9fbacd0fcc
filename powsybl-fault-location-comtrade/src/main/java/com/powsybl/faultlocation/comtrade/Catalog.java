package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Sorts files into records, their companions, and files that are skipped. */
final class Catalog {

    private static final Set<String> ZIP_ARCHIVES = Set.of("zip", "zic");
    private static final Set<String> OTHER_ARCHIVES = Set.of("7z", "rar", "tar", "gz", "tgz", "bz2", "xz", "zst", "cab");
    private static final Set<String> SYSTEM_FILES = Set.of(".ds_store", "thumbs.db", "desktop.ini", "__macosx", ".git", ".svn", ".gitkeep");

    private final TextDecoder decoder;
    private final List<RecordEntry> records = new ArrayList<>();
    private final List<SkippedInput> skipped = new ArrayList<>();

    Catalog(TextDecoder decoder) {
        this.decoder = decoder;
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
        List<NamedFile> data = new ArrayList<>(1);
        for (NamedFile file : files) {
            if ("dat".equals(file.extension())) {
                data.add(file);
            }
        }
        List<NamedFile> unusedData = new ArrayList<>(data);
        List<NamedFile> others = new ArrayList<>();
        boolean hasRecord = false;
        for (NamedFile file : files) {
            String extension = file.extension();
            try {
                if ("cfg".equals(extension)) {
                    hasRecord = true;
                    NamedFile partner = partner(file, data);
                    unusedData.removeIf(other -> other == partner);
                    records.add(ComtradeEntry.ofPair(file, partner, decoder));
                } else if ("cff".equals(extension)) {
                    hasRecord = true;
                    records.add(ComtradeEntry.ofCombined(file, decoder));
                } else if (ZIP_ARCHIVES.contains(extension)) {
                    addArchive(file);
                } else if (!"dat".equals(extension)) {
                    others.add(file);
                }
            } catch (IOException e) {
                skip(file.name(), FormatException.reason(e));
            }
        }
        for (NamedFile file : unusedData) {
            skip(file.name(), "no .cfg file of the same name describes it");
        }
        for (NamedFile file : others) {
            if (OTHER_ARCHIVES.contains(file.extension())) {
                skip(file.name(), "only zip archives are read; unpack it");
            } else if (!hasRecord) {
                // Beside a record it would be a companion: .hdr, .inf, or a vendor's own.
                skip(file.name(), "not a COMTRADE record (.cfg with .dat, .cff, or a zip archive of them)");
            }
        }
    }

    /** The samples that go with a configuration, or null. Letter case counts only where it has to. */
    private static NamedFile partner(NamedFile configuration, List<NamedFile> data) throws FormatException {
        if (data.size() <= 1) {
            return data.isEmpty() ? null : data.get(0);
        }
        List<NamedFile> exact = data.stream().filter(file -> file.stem().equals(configuration.stem())).toList();
        if (exact.size() > 1) {
            String name = configuration.stem() + (configuration.name().endsWith("CFG") ? ".DAT" : ".dat");
            exact = exact.stream().filter(file -> file.name().equals(name)).toList();
        }
        if (exact.size() != 1) {
            throw new FormatException("several .dat files have its name");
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
