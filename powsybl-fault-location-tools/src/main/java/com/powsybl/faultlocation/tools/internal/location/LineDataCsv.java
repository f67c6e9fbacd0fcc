package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.MeasuredLineData;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.iidm.network.Branch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes the measured values as a line-data table. */
final class LineDataCsv {

    private LineDataCsv() {
    }

    static void write(Run run, OutputStream stream) throws IOException {
        Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        CsvTableWriter table = new CsvTableWriter(writer);
        table.row(List.of("line_id", "length_km", "r", "x", "b", "r0", "x0", "b0", "circuit_id", "travel_time_us"));
        LineModels models = new LineModels(run.network(), run.parameters().getImpedanceConvention(), run.input());
        for (LineEstimate estimate : run.result().getLines()) {
            if (run.network().getIdentifiable(estimate.getLineId()) instanceof Branch<?> line) {
                for (SectionData section : MeasuredLineData.of(line, models, estimate, run.parameters())) {
                    table.row(List.of(line.getId(), section.getLengthKm(), section.getR(), section.getX(), section.getB(), section.getR0(),
                            section.getX0(), section.getB0(), section.getCircuitId(), section.getTravelTimeUs()));
                }
            }
        }
        writer.flush();
    }
}
