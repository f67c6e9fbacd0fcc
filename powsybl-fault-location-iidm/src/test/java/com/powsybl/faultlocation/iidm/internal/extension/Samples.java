package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.internal.format.Draft;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/** Makes a value that has every field of a version, each with a value of its own. Numbers rise in the order of the fields, from 0.001. */
final class Samples {

    static final String LINE = "L1";

    private final Version version;
    private int count;

    private Samples(Version version) {
        this.version = version;
    }

    static <T> T of(Format<T> format, Version version) {
        return new Samples(version).fill(Draft.of(format.shape()));
    }

    /** A network with each extension on one line. */
    static Network network(Version version) {
        Network network = Grids.chain();
        Line line = network.getLine(LINE);
        MeasurementPointsAdder<?> points = MeasurementPointsAdder.on(line);
        of(ExtensionShapes.POINTS, version).forEach(points::withPoint);
        points.add();
        LineDataAdder<?> sections = LineDataAdder.on(line);
        of(ExtensionShapes.SECTIONS, version).forEach(sections::withSection);
        sections.add();
        FaultHistoryImpl.set(line, of(ExtensionShapes.HISTORY, version));
        EstimatedParametersAdder.on(line).withEstimate(of(ExtensionShapes.ESTIMATE, version)).add();
        return network;
    }

    static List<?> content(Network network) {
        return content(network.getLine(LINE));
    }

    static List<?> content(Line line) {
        FaultHistory<Line> history = line.getExtensionByName(FaultHistory.NAME);
        return List.of(MeasurementPoints.of(line), LineData.of(line), FaultHistoryImpl.stored(history), EstimatedParameters.of(line));
    }

    private <T> T fill(Draft<T> draft) {
        for (Field field : draft.shape().fields(version)) {
            if (!field.isDerived()) {
                draft.set(field, field.isImplied() ? LINE : value(draft, field));
            }
        }
        return draft.build().orElseThrow();
    }

    private Object value(Draft<?> owner, Field field) {
        count++;
        String text = field.name() + "-" + count;
        return switch (field.kind()) {
            case TEXT -> text;
            case CHOICE -> field.choices().get(0);
            case TIME -> LocalDateTime.of(2025, 3, 14, 9, 26, 53).plusNanos(count).toString();
            case INSTANT -> Instant.parse("2025-03-14T08:26:53Z").plusNanos(count).toString();
            case ZONE -> "Europe/Paris";
            case NUMBER -> count / 1000.0;
            case FLAG -> count % 2 == 0;
            case OBJECT -> fill(owner.child(field));
            case TEXTS -> List.of(text + "a", text + "b");
            case OBJECTS -> List.of(fill(owner.child(field)), fill(owner.child(field)));
            case NUMBERS -> Map.of("iterations", (double) count);
        };
    }
}
