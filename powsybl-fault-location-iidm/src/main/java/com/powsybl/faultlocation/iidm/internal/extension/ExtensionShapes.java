package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The stored form of the extensions. BIIDM stores fields by position: once released, a change here needs a new version of the schema. */
final class ExtensionShapes {

    static final Shape<List<MeasurementPoint>> POINTS = listOf("faultRecorder", point());

    static final Shape<List<SectionData>> SECTIONS = listOf("lineSection", Shape.of(SectionData::builder, SectionData.Builder::build)
            .optionalNumber("lengthKm", SectionData::getLengthKm, SectionData.Builder::setLengthKm)
            .optionalNumber("r", SectionData::getR, SectionData.Builder::setR)
            .optionalNumber("x", SectionData::getX, SectionData.Builder::setX)
            .optionalNumber("b", SectionData::getB, SectionData.Builder::setB)
            .optionalNumber("r0", SectionData::getR0, SectionData.Builder::setR0)
            .optionalNumber("x0", SectionData::getX0, SectionData.Builder::setX0)
            .optionalNumber("b0", SectionData::getB0, SectionData.Builder::setB0)
            .done());

    static final Shape<List<StoredEvent>> HISTORY = listOf("faultEntry", Shape.of(EntryDraft::new, EntryDraft::build)
            .text("fingerprints", entry -> orNull(String.join(" ", entry.fingerprints())), (draft, text) -> draft.fingerprints = text)
            .object("event", ResultShapes.EVENT, entry -> Optional.of(entry.event()), (draft, event) -> draft.event = event)
            .done());

    private ExtensionShapes() {
    }

    private static <V> Shape<List<V>> listOf(String itemName, Shape<V> item) {
        return Shape.<List<V>, List<V>>of(ArrayList::new, items -> items).objects("items", itemName, item, items -> items, List::addAll).done();
    }

    private static Shape<MeasurementPoint> point() {
        Shape.Declaration<MeasurementPoint, PointDraft> shape = Shape.of(PointDraft::new, PointDraft::build)
                .choice("side", TwoSides.class, MeasurementPoint::getSide, (draft, side) -> draft.builder.setSide(side))
                .text("stationName", point -> orNull(point.getStationName()), (draft, text) -> draft.builder.setStationName(text))
                .text("deviceId", point -> orNull(point.getDeviceId()), (draft, text) -> draft.builder.setDeviceId(text))
                .text("filePattern", point -> orNull(point.getFilePattern()), (draft, text) -> draft.builder.setFilePattern(text));
        List<String> phases = List.of("a", "b", "c");
        for (String phase : phases) {
            int i = phases.indexOf(phase);
            shape.text("v" + phase, point -> orNull(point.getVoltageChannels().get(i)), (draft, text) -> draft.voltages.set(i, text));
        }
        for (String phase : phases) {
            int i = phases.indexOf(phase);
            shape.text("i" + phase, point -> orNull(point.getCurrentChannels().get(i)), (draft, text) -> draft.currents.set(i, text));
        }
        return shape.done();
    }

    private static String orNull(String text) {
        return text.isEmpty() ? null : text;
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
        private String fingerprints = "";

        StoredEvent build() {
            if (event == null) {
                throw new IllegalArgumentException("an entry has no event");
            }
            return new StoredEvent(event, fingerprints.isBlank() ? List.of() : List.of(fingerprints.strip().split(" +")));
        }
    }
}
