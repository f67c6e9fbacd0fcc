package com.powsybl.faultlocation.iidm.internal.match;

import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the measurement points of a record in a time that does not depend on how many points there are. */
public final class PointIndex {

    private static final Pattern ARCHIVE = Pattern.compile("\\.zi[pc](?=/)");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    /**
     * A point on its line.
     *
     * @param lineId the line
     * @param point the point
     */
    public record LinePoint(String lineId, MeasurementPoint point) {
    }

    private record Recorder(String station, String device) {
    }

    private final List<LinePoint> points;
    private final Map<Recorder, List<Integer>> withoutPattern = new HashMap<>();
    private final Map<Recorder, PatternIndex> withPattern = new HashMap<>();

    public PointIndex(List<LinePoint> points) {
        this.points = points;
        Map<Recorder, Map<Integer, FilePattern>> patterns = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            MeasurementPoint point = points.get(i).point();
            Recorder recorder = new Recorder(key(point.getStationName()), key(point.getDeviceId()));
            if (point.getFilePattern().isBlank()) {
                withoutPattern.computeIfAbsent(recorder, r -> new ArrayList<>()).add(i);
            } else {
                patterns.computeIfAbsent(recorder, r -> new HashMap<>()).put(i, FilePattern.compile(point.getFilePattern()));
            }
        }
        patterns.forEach((recorder, byId) -> withPattern.put(recorder, new PatternIndex(byId)));
    }

    /**
     * The points of a record, in the order in which they were given. A pattern fits the record's path or that of an archive around it.
     * Only if no point fits so are the patterns tried on the file's name without its folders.
     */
    public List<LinePoint> find(RecordEntry entry) {
        String station = key(entry.getStationName());
        String device = key(entry.getDeviceId());
        List<Recorder> recorders = List.of(new Recorder(station, device), new Recorder(station, ""), new Recorder("", device), new Recorder("", ""));
        Set<Integer> found = new TreeSet<>();
        recorders.forEach(recorder -> found.addAll(withoutPattern.getOrDefault(recorder, List.of())));
        List<PatternIndex> indexes = recorders.stream().distinct().filter(withPattern::containsKey).map(withPattern::get).toList();
        if (!indexes.isEmpty()) {
            List<String> paths = paths(FilePattern.normalize(entry.getName()));
            paths.forEach(path -> indexes.forEach(index -> found.addAll(index.matches(path))));
            if (found.isEmpty()) {
                paths.forEach(path -> indexes.forEach(index -> found.addAll(index.matches(path.substring(path.lastIndexOf('/') + 1)))));
            }
        }
        return found.stream().map(points::get).toList();
    }

    private static List<String> paths(String name) {
        List<String> paths = new ArrayList<>(List.of(name));
        Matcher archive = ARCHIVE.matcher(name);
        while (archive.find()) {
            paths.add(name.substring(0, archive.end()));
        }
        return paths;
    }

    /** Recorders pad their names with spaces and NULs, and spreadsheets bring no-break spaces. */
    private static String key(String name) {
        return BLANKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    }
}
