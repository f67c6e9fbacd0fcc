package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.internal.sequence.Equipment;
import com.powsybl.faultlocation.internal.sequence.Transformer;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.TapChangerStep;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.extensions.ThreeWindingsTransformerFortescue;
import com.powsybl.iidm.network.extensions.ThreeWindingsTransformerPhaseAngleClock;
import com.powsybl.iidm.network.extensions.TwoWindingsTransformerFortescue;
import com.powsybl.iidm.network.extensions.TwoWindingsTransformerPhaseAngleClock;
import com.powsybl.iidm.network.extensions.WindingConnectionType;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Adds the transformers that are in service to the equipment, at their present taps.
 *
 * @param buses gives the id of a terminal's bus
 */
record NetworkTransformers(Equipment equipment, Function<Terminal, String> buses) {

    private static final double VOLTS_PER_KV = 1000;

    void add(TwoWindingsTransformer transformer) {
        if (!transformer.getTerminal1().isConnected() || !transformer.getTerminal2().isConnected()) {
            return;
        }
        Optional<TwoWindingsTransformerFortescue> zero = Optional.ofNullable(transformer.getExtension(TwoWindingsTransformerFortescue.class));
        TwoWindingsTransformerPhaseAngleClock clock = transformer.getExtension(TwoWindingsTransformerPhaseAngleClock.class);
        String one = buses.apply(transformer.getTerminal1());
        String two = buses.apply(transformer.getTerminal2());
        equipment.transformer("transformer " + transformer.getId(), new Transformer(
                zero.map(own -> winding(one, own.getConnectionType1(), own.getGroundingR1(), own.getGroundingX1()))
                .orElse(Transformer.Winding.unknown(one)),
                zero.map(own -> winding(two, own.getConnectionType2(), own.getGroundingR2(), own.getGroundingX2()))
                .orElse(Transformer.Winding.unknown(two)),
                taps(transformer).multiply(transformer.getRatedU2() / transformer.getRatedU1()),
                atTaps(transformer, transformer.getR(), transformer.getX()), zero.flatMap(own -> ohms(own.getRz(), own.getXz())),
                transformer.hasPhaseTapChanger(), clock == null ? 0 : clock.getPhaseAngleClock()));
    }

    void add(ThreeWindingsTransformer transformer) {
        String star = "the star point of " + transformer.getId();
        equipment.bus(star, VOLTS_PER_KV * transformer.getRatedU0(), Optional.empty(), true);
        Optional<ThreeWindingsTransformerFortescue> zero = Optional.ofNullable(transformer.getExtension(ThreeWindingsTransformerFortescue.class));
        ThreeWindingsTransformerPhaseAngleClock clock = transformer.getExtension(ThreeWindingsTransformerPhaseAngleClock.class);
        int[] hours = clock == null ? new int[3] : new int[] {0, clock.getPhaseAngleClockLeg2(), clock.getPhaseAngleClockLeg3()};
        for (int k = 0; k < hours.length; k++) {
            int number = k;
            ThreeWindingsTransformer.Leg leg = transformer.getLegs().get(k);
            Optional<ThreeWindingsTransformerFortescue.LegFortescue> own = zero.map(all -> List.of(all.getLeg1(), all.getLeg2(), all.getLeg3())
                    .get(number));
            // A delta tertiary earths the star point though nothing is connected to it.
            String bus = leg.getTerminal().isConnected() ? buses.apply(leg.getTerminal()) : openWinding(transformer, leg, number);
            equipment.transformer("transformer " + transformer.getId(), new Transformer(
                    own.map(one -> winding(bus, one.getConnectionType(), one.getGroundingR(), one.getGroundingX()))
                    .orElse(Transformer.Winding.unknown(bus)),
                    new Transformer.Winding(star, Optional.of(Transformer.Connection.EARTHED_STAR), Complex.ZERO),
                    taps(leg).multiply(transformer.getRatedU0() / leg.getRatedU()), atTaps(leg, leg.getR(), leg.getX()),
                    own.flatMap(one -> ohms(one.getRz(), one.getXz())), leg.hasPhaseTapChanger(), -hours[k]));
        }
    }

    private String openWinding(ThreeWindingsTransformer transformer, ThreeWindingsTransformer.Leg leg, int number) {
        String id = "winding " + (number + 1) + " of " + transformer.getId();
        equipment.bus(id, VOLTS_PER_KV * leg.getRatedU(), Optional.empty(), true);
        return id;
    }

    private static Transformer.Winding winding(String bus, WindingConnectionType type, double earthingR, double earthingX) {
        return new Transformer.Winding(bus, Optional.of(switch (type) {
            case Y -> Transformer.Connection.STAR;
            case Y_GROUNDED -> Transformer.Connection.EARTHED_STAR;
            case DELTA -> Transformer.Connection.DELTA;
        }), new Complex(earthingR > 0 ? earthingR : 0, earthingX > 0 ? earthingX : 0));
    }

    private static Optional<Complex> ohms(double r, double x) {
        return Double.isFinite(x) ? Optional.of(new Complex(Double.isFinite(r) ? r : 0, x)) : Optional.empty();
    }

    private static <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Complex taps(T holder) {
        double ratio = steps(holder).mapToDouble(TapChangerStep::getRho).reduce(1, (one, other) -> one * other);
        double degrees = holder.getOptionalPhaseTapChanger().filter(changer -> changer.findTapPosition().isPresent())
                .map(changer -> changer.getCurrentStep().getAlpha()).orElse(0.0);
        return ComplexUtils.polar2Complex(Math.abs(ratio), Math.toRadians(degrees));
    }

    /** A step changes the impedance by some per cent. */
    private static <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Complex atTaps(T holder, double r, double x) {
        return new Complex(steps(holder).mapToDouble(step -> 1 + step.getR() / 100).reduce(r, (one, other) -> one * other),
                steps(holder).mapToDouble(step -> 1 + step.getX() / 100).reduce(x, (one, other) -> one * other));
    }

    private static <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Stream<TapChangerStep<?>> steps(T holder) {
        return Stream.concat(
                holder.getOptionalRatioTapChanger().filter(changer -> changer.findTapPosition().isPresent()).map(changer -> changer.getCurrentStep())
                .stream(),
                holder.getOptionalPhaseTapChanger().filter(changer -> changer.findTapPosition().isPresent()).map(changer -> changer.getCurrentStep())
                .stream());
    }
}
