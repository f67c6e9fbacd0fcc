package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.RecordSource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every file of a source: as a record, or as skipped. */
record Inventory(List<RecordSummary> records, List<SkippedInput> skipped) {

    static Inventory of(RecordSource source) {
        List<RecordSummary> records = new ArrayList<>();
        List<SkippedInput> skipped = new ArrayList<>();
        for (RecordEntry entry : source.list(skipped::add)) {
            try {
                records.add(RecordSummary.of(entry));
            } catch (RecordException e) {
                String prefix = entry.getName() + ": ";
                String message = e.getMessage();
                skipped.add(new SkippedInput(entry.getName(), message.startsWith(prefix) ? message.substring(prefix.length()) : message));
            }
        }
        skipped.sort(Comparator.comparing(SkippedInput::file));
        return new Inventory(records, skipped);
    }
}
