package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.AbstractExtensionAdder;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.iidm.network.Identifiable;

import java.util.Objects;

/** {@link EstimatedParameters}, with its adder and its serializer. */
public final class EstimatedParametersImpl<I extends Identifiable<I>> extends AbstractExtension<I> implements EstimatedParameters<I> {

    private final LineEstimate estimate;

    private EstimatedParametersImpl(I line, LineEstimate estimate) {
        super(line);
        this.estimate = Objects.requireNonNull(estimate, "estimate");
    }

    @Override
    public LineEstimate getEstimate() {
        return Lines.rename(estimate, getExtendable());
    }

    public static <I extends Identifiable<I>> EstimatedParametersAdder<I> adder(Identifiable<I> line) {
        return new Adder<>(Lines.self(line));
    }

    private static final class Adder<I extends Identifiable<I>> extends AbstractExtensionAdder<I, EstimatedParameters<I>>
            implements EstimatedParametersAdder<I> {

        private LineEstimate estimate;

        private Adder(I line) {
            super(line);
        }

        @Override
        public EstimatedParametersAdder<I> withEstimate(LineEstimate estimate) {
            this.estimate = estimate;
            return this;
        }

        @Override
        protected EstimatedParameters<I> createExtension(I line) {
            return new EstimatedParametersImpl<>(line, estimate);
        }
    }

    /** Serves {@code newExtension}. */
    @AutoService(ExtensionAdderProvider.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class Provider<I extends Identifiable<I>> extends AdderProvider<I, EstimatedParameters<I>, EstimatedParametersAdder<I>> {

        public Provider() {
            super(NAME, EstimatedParametersAdder.class, Adder::new);
        }
    }

    /** Serves XIIDM, JIIDM and BIIDM. */
    @AutoService(ExtensionSerDe.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class SerDe<I extends Identifiable<I>> extends ShapeSerDe<I, EstimatedParameters<I>, LineEstimate> {

        public SerDe() {
            super(NAME, EstimatedParameters.class, "flep", ExtensionShapes.ESTIMATE,
                    EstimatedParameters::getEstimate, EstimatedParametersImpl::new);
        }
    }
}
