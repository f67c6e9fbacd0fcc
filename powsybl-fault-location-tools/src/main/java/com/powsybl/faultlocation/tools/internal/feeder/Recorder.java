package com.powsybl.faultlocation.tools.internal.feeder;

import com.powsybl.faultlocation.recording.RecordEntry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A recorder, as a measurement point tells its records from the others'.
 *
 * @param folder where its records are, if it does not give both its station and its identifier
 * @param pattern the glob for those records, or an empty string
 */
public record Recorder(String station, String device, String folder, String pattern) {

    private static final Pattern ARCHIVE = Pattern.compile("(?i)[^/]*\\.zi[pc]/.*");
    private static final Pattern GLOB_OPERATOR = Pattern.compile("[*?\\[{]");

    static Recorder of(RecordEntry entry) {
        if (!entry.getStationName().isEmpty() && !entry.getDeviceId().isEmpty()) {
            return new Recorder(entry.getStationName(), entry.getDeviceId(), "", "");
        }
        String file = entry.getName();
        Matcher archive = ARCHIVE.matcher(file);
        boolean archived = archive.find();
        String folder = file.substring(0, archived ? archive.start() : file.lastIndexOf('/') + 1);
        return new Recorder(entry.getStationName(), entry.getDeviceId(), folder,
                GLOB_OPERATOR.matcher(folder).replaceAll("[$0]") + (archived ? "*/**" : "*"));
    }

    @Override
    public String toString() {
        return Stream.of(station, device, pattern).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
