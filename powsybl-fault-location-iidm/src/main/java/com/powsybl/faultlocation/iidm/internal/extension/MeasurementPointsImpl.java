package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.AbstractExtensionAdder;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.iidm.network.Identifiable;

import java.util.ArrayList;
import java.util.List;

/** {@link MeasurementPoints}, with its adder and its serializer. */
public final class MeasurementPointsImpl<I extends Identifiable<I>> extends AbstractExtension<I> implements MeasurementPoints<I> {

    private final List<MeasurementPoint> points;

    private MeasurementPointsImpl(I line, List<MeasurementPoint> points) {
        super(Lines.requireLineOrTieLine(line, NAME));
        this.points = List.copyOf(points);
    }

    @Override
    public List<MeasurementPoint> getPoints() {
        return points;
    }

    public static <I extends Identifiable<I>> MeasurementPointsAdder<I> adder(Identifiable<I> line) {
        return new Adder<>(Lines.self(line));
    }

    private static final class Adder<I extends Identifiable<I>> extends AbstractExtensionAdder<I, MeasurementPoints<I>>
            implements MeasurementPointsAdder<I> {

        private final List<MeasurementPoint> points = new ArrayList<>();

        private Adder(I line) {
            super(line);
        }

        @Override
        public MeasurementPointsAdder<I> withPoint(MeasurementPoint point) {
            points.add(point);
            return this;
        }

        @Override
        protected MeasurementPoints<I> createExtension(I line) {
            return new MeasurementPointsImpl<>(line, points);
        }
    }

    /** Serves {@code newExtension}. */
    @AutoService(ExtensionAdderProvider.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class Provider<I extends Identifiable<I>> extends AdderProvider<I, MeasurementPoints<I>, MeasurementPointsAdder<I>> {

        public Provider() {
            super(NAME, MeasurementPointsAdder.class, Adder::new);
        }
    }

    /** Serves XIIDM, JIIDM and BIIDM. */
    @AutoService(ExtensionSerDe.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class SerDe<I extends Identifiable<I>> extends ShapeSerDe<I, MeasurementPoints<I>, List<MeasurementPoint>> {

        public SerDe() {
            super(NAME, MeasurementPoints.class, "flmp", ExtensionShapes.POINTS,
                    MeasurementPoints::getPoints, MeasurementPointsImpl::new);
        }
    }
}
