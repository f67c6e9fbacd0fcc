package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.faultlocation.tools.internal.feeder.FeederSurvey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every file of a source, as a record or as skipped, and the feeders that its recorders have. */
record Inventory(List<RecordSummary> records, List<SkippedInput> skipped, FeederSurvey survey) {

    static Inventory of(RecordSource source) {
        List<RecordSummary> records = new ArrayList<>();
        List<SkippedInput> skipped = new ArrayList<>();
        FeederSurvey survey = new FeederSurvey();
        for (RecordEntry entry : source.list(skipped::add)) {
            try {
                RecordSummary summary = RecordSummary.of(entry);
                survey.add(entry, summary.feeders(), summary.voltages());
                records.add(summary);
            } catch (RecordException e) {
                String prefix = entry.getName() + ": ";
                String message = e.getMessage();
                skipped.add(new SkippedInput(entry.getName(), message.startsWith(prefix) ? message.substring(prefix.length()) : message));
            }
        }
        skipped.sort(Comparator.comparing(SkippedInput::file));
        return new Inventory(records, skipped, survey);
    }
}
