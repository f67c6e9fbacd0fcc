package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.LineInputs;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.network.LineDescriptions;
import com.powsybl.iidm.network.Identifiable;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the tables' measurement points and line data on the lines, and keeps them for an input too, since a network may drop them. */
final class LoadedRows {

    private final Map<String, List<MeasurementPoint>> points = new HashMap<>();
    private final Map<String, List<SectionData>> sections = new HashMap<>();
    private final Map<String, String> refusals = new HashMap<>();
    private final Set<SkippedInput> lost = new LinkedHashSet<>();

    void setPoints(Table table, Identifiable<?> line, Collection<MeasurementPoint> ofLine) {
        MeasurementPointsAdder<?> adder = MeasurementPointsAdder.on(line);
        ofLine.forEach(adder::withPoint);
        adder.add();
        points.put(line.getId(), List.copyOf(ofLine));
        checkKept(table, line, MeasurementPoints.NAME);
    }

    void setSections(Table table, Identifiable<?> line, List<SectionData> ofLine) {
        LineDataAdder<?> adder = LineDataAdder.on(line);
        ofLine.forEach(adder::withSection);
        adder.add();
        sections.put(line.getId(), ofLine);
        refusals.remove(line.getId());
        checkKept(table, line, LineData.NAME);
    }

    void refuse(Table table, Identifiable<?> line, String reason) {
        RefusedLineData.mark(line, reason);
        sections.remove(line.getId());
        refusals.put(line.getId(), reason);
        checkKept(table, line, RefusedLineData.NAME);
    }

    private void checkKept(Table table, Identifiable<?> line, String extension) {
        if (line.getExtensionByName(extension) == null) {
            lost.add(new SkippedInput(table.file().toString(), "The network does not keep this plugin's extensions, so the table was not used. "
                    + "Pass it in the run's input, with FaultLocationTables.addTo"));
        }
    }

    /** The tables that have reached neither the network nor an input. */
    Set<SkippedInput> lost() {
        return lost;
    }

    /** What the input already gives for a line stays. */
    FaultLocationInput addTo(FaultLocationInput input) {
        lost.clear();
        LineDescriptions own = LineDescriptions.of(input);
        return input.toBuilder()
                .addExtension(LineInputs.class, LineInputs.builder().setMeasurementPoints(overlaid(points, own.given().getMeasurementPoints()))
                        .setLineData(overlaid(sections, own.given().getLineData())).build())
                .addExtension(LineDescriptions.Refusals.class, new LineDescriptions.Refusals(overlaid(refusals, own.refusals()))).build();
    }

    private static <T> Map<String, T> overlaid(Map<String, T> below, Map<String, T> above) {
        Map<String, T> both = new HashMap<>(below);
        both.putAll(above);
        return both;
    }
}
