package com.powsybl.faultlocation.tools.internal.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.powsybl.faultlocation.SkippedInput;

import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** The JSON output of {@code fault-records}. A value that is not known is null. */
final class InventoryJson {

    private static final String VERSION = "1.0";

    private final JsonGenerator json;

    private InventoryJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(Inventory inventory, Writer writer) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(writer).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("version", VERSION);
            json.writeArrayFieldStart("records");
            for (RecordSummary summary : inventory.records()) {
                new InventoryJson(json).write(summary);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("skipped");
            for (SkippedInput skipped : inventory.skipped()) {
                json.writeStartObject();
                json.writeStringField("file", skipped.file());
                json.writeStringField("reason", skipped.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void write(RecordSummary summary) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", summary.file());
        json.writeStringField("stationName", summary.stationName());
        json.writeStringField("deviceId", summary.deviceId());
        json.writeStringField("startTime", summary.start().map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format).orElse(null));
        number("nominalFrequency", summary.frequency().orElse(Double.NaN));
        json.writeNumberField("sampleCount", summary.timing().sampleCount());
        number("samplingRate", summary.timing().rate());
        number("duration", summary.timing().duration());
        number("pauseDuration", summary.timing().pauses());
        json.writeArrayFieldStart("analogChannels");
        for (RecordSummary.Channel channel : summary.channels()) {
            json.writeStartObject();
            json.writeStringField("name", channel.description().getName());
            json.writeStringField("phase", channel.description().getPhase());
            json.writeStringField("circuit", channel.description().getCircuit());
            json.writeStringField("unit", channel.description().getUnit());
            number("primaryFactor", channel.description().getPrimaryFactor());
            number("rms", channel.rms());
            json.writeEndObject();
        }
        json.writeEndArray();
        groups("voltages", summary.voltages());
        groups("currents", summary.currents());
        json.writeFieldName("defects");
        strings(summary.defects());
        json.writeEndObject();
    }

    private void groups(String field, List<List<String>> groups) throws IOException {
        json.writeArrayFieldStart(field);
        for (List<String> group : groups) {
            strings(group);
        }
        json.writeEndArray();
    }

    private void strings(List<String> strings) throws IOException {
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }

    private void number(String field, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(field, value);
        } else {
            json.writeNullField(field);
        }
    }
}
