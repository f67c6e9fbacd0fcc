package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.iidm.network.TwoSides;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import static com.powsybl.faultlocation.internal.format.Version.V1_0;
import static com.powsybl.faultlocation.internal.format.Version.V1_1;
import static com.powsybl.faultlocation.internal.format.Version.V1_2;

/** The stored form of the extensions. docs/extensions.md says how to add a field. */
final class ExtensionShapes {

    private static final Logger LOGGER = LoggerFactory.getLogger(ExtensionShapes.class);

    private static final Shape<SectionData> SECTION = Shape.of(SectionData::builder, SectionData.Builder::build)
            .optionalNumber("lengthKm", SectionData::getLengthKm, SectionData.Builder::setLengthKm)
            .optionalNumber("r", SectionData::getR, SectionData.Builder::setR)
            .optionalNumber("x", SectionData::getX, SectionData.Builder::setX)
            .optionalNumber("b", SectionData::getB, SectionData.Builder::setB)
            .optionalNumber("r0", SectionData::getR0, SectionData.Builder::setR0)
            .optionalNumber("x0", SectionData::getX0, SectionData.Builder::setX0)
            .optionalNumber("b0", SectionData::getB0, SectionData.Builder::setB0)
            .optionalText("circuitId", SectionData::getCircuitId, SectionData.Builder::setCircuitId).since(V1_1)
            .optionalNumber("travelTimeUs", SectionData::getTravelTimeUs, SectionData.Builder::setTravelTimeUs).since(V1_1)
            .optionalNumber("protectiveLevel", SectionData::getProtectiveLevel, SectionData.Builder::setProtectiveLevel).since(V1_1)
            .done();

    private static final Shape<StoredEvent> ENTRY = Shape.of(EntryDraft::new, EntryDraft::build)
            .optionalText("fingerprints", entry -> ifGiven(String.join(" ", entry.fingerprints())), (draft, text) -> draft.fingerprints = text)
            .object("event", ResultShapes.EVENT, entry -> Optional.of(entry.event()), (draft, event) -> draft.event = event)
            .object("incident", ResultShapes.INCIDENT, StoredEvent::incident, (draft, incident) -> draft.incident = incident).since(V1_1)
            .optionalText("throughPhasors", entry -> ifGiven(entry.throughPhasors()), (draft, text) -> draft.throughPhasors = text).since(V1_1)
            .done();

    static final Format<List<MeasurementPoint>> POINTS = Format.of("fault_measurement_points",
            listOf("faultRecorder", point()).remarks(ExtensionShapes::logged).done(), V1_0, V1_1, V1_2);

    /** It takes no remarks: a line that lacks one of its sections, or what a section is, would misplace its faults. */
    static final Format<List<SectionData>> SECTIONS = Format.of("fault_line_data", listOf("lineSection", SECTION).done(), V1_0, V1_1);

    static final Format<StoredHistory> HISTORY = Format.of("fault_history",
            Shape.<StoredHistory, StoredHistory>of(() -> new StoredHistory(new ArrayList<>(), new ArrayList<>()), history -> history)
                    .objects("items", "faultEntry", ENTRY, StoredHistory::events, (history, events) -> history.events().addAll(events))
                    .objects("placedIncidents", "placedIncident", ResultShapes.INCIDENT, StoredHistory::placed,
                            (history, incidents) -> history.placed().addAll(incidents)).since(V1_2)
                    .done(), V1_0, V1_1, V1_2);

    static final Format<LineEstimate> ESTIMATE = Format.of("estimated_line_parameters", ResultShapes.ESTIMATE, V1_0, V1_1);

    private ExtensionShapes() {
    }

    private static <V> Shape.Declaration<List<V>, List<V>> listOf(String itemName, Shape<V> item) {
        return Shape.<List<V>, List<V>>of(ArrayList::new, items -> items).objects("items", itemName, item, items -> items, List::addAll);
    }

    private static List<MeasurementPoint> logged(List<MeasurementPoint> points, String remark) {
        LOGGER.warn("In the network's measurement points: {}", remark);
        return points;
    }

    private static Shape<MeasurementPoint> point() {
        Shape.Declaration<MeasurementPoint, PointDraft> shape = Shape.of(PointDraft::new, PointDraft::build)
                .choice("side", TwoSides.class, MeasurementPoint::getSide, (draft, side) -> draft.builder.setSide(side))
                .optionalText("stationName", point -> ifGiven(point.getStationName()), (draft, text) -> draft.builder.setStationName(text))
                .optionalText("deviceId", point -> ifGiven(point.getDeviceId()), (draft, text) -> draft.builder.setDeviceId(text))
                .optionalText("filePattern", point -> ifGiven(point.getFilePattern()), (draft, text) -> draft.builder.setFilePattern(text));
        List<String> phases = List.of("a", "b", "c");
        for (String phase : phases) {
            int i = phases.indexOf(phase);
            shape.optionalText("v" + phase, point -> ifGiven(point.getVoltageChannels().get(i)), (draft, text) -> draft.voltages.set(i, text));
        }
        for (String phase : phases) {
            int i = phases.indexOf(phase);
            shape.optionalText("i" + phase, point -> ifGiven(point.getCurrentChannels().get(i)), (draft, text) -> draft.currents.set(i, text));
        }
        return shape.zone("timeZone", MeasurementPoint::getTimeZone, (draft, zone) -> draft.builder.setTimeZone(zone)).since(V1_2).done();
    }

    private static Optional<String> ifGiven(String text) {
        return Optional.of(text).filter(given -> !given.isEmpty());
    }

    private static final class PointDraft {
        private final MeasurementPoint.Builder builder = MeasurementPoint.builder();
        private final List<String> voltages = Arrays.asList("", "", "");
        private final List<String> currents = Arrays.asList("", "", "");

        MeasurementPoint build() {
            return builder.setVoltageChannels(voltages).setCurrentChannels(currents).build();
        }
    }

    private static final class EntryDraft {
        private FaultEvent event;
        private Incident incident;
        private String fingerprints = "";
        private String throughPhasors = "";

        StoredEvent build() {
            if (event == null) {
                throw new IllegalArgumentException("an entry has no event");
            }
            return new StoredEvent(event, fingerprints.isBlank() ? List.of() : List.of(fingerprints.strip().split(" +")),
                    Optional.ofNullable(incident), throughPhasors);
        }
    }
}
