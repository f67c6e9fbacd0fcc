package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.recording.AnalogChannel;

import java.util.Arrays;
import java.util.List;

/** Lists of channels, written short. */
final class Channels {

    private Channels() {
    }

    /** Channels apart by semicolons, each {@code name[~unit[~phase[~circuit]]]}. */
    static List<AnalogChannel> of(String channels, String defaultUnit) {
        return Arrays.stream(channels.split(";")).map(channel -> channel.strip().split("~", -1)).map(fields -> AnalogChannel.builder()
                .setName(fields[0]).setUnit(fields.length > 1 ? fields[1] : defaultUnit).setPhase(fields.length > 2 ? fields[2] : "")
                .setCircuit(fields.length > 3 ? fields[3] : "").setPrimaryFactor(1).setSkew(0).build()).toList();
    }

    /** Names apart by commas, as a table's three cells. */
    static List<String> cells(String names) {
        return List.of(names.split(",", -1));
    }
}
