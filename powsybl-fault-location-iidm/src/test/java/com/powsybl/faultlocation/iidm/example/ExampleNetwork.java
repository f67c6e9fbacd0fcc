package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePositionAdder;
import com.powsybl.iidm.network.extensions.Measurement;
import com.powsybl.iidm.network.extensions.Measurements;
import com.powsybl.iidm.network.extensions.MeasurementsAdder;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.Precision;

import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** The operator's model of the {@link ExampleGrid}, with one wrong reactance, and noisy measurements of the real grid. */
final class ExampleNetwork {

    /** The model gives HIGHFELL-STONEBRIDGE this share of its real reactance. */
    private static final double WRONG_REACTANCE = 0.85;

    /** In ohms at 225 kV: 12 % on 600 MVA. */
    private static final double TRANSFORMER_X = 10;
    private static final double TRANSFORMER_RATED_KV = 235;

    private final Network network = Network.create("example", "simulated");
    private final Random noise = new Random(2026);

    /** The MVA that leave each busbar through its branches. */
    private final Map<ExampleGrid.Busbar, Complex> outflows = new LinkedHashMap<>();

    private ExampleNetwork() {
    }

    static Network create() {
        ExampleNetwork example = new ExampleNetwork();
        example.network.setCaseDate(ZonedDateTime.parse("2026-03-14T14:00:00Z"));
        ExampleGrid.BUSBARS.forEach(example::addBusbar);
        ExampleGrid.LINKS.forEach(link -> example.measure(example.addLine(link), link));
        example.addTee();
        example.addTransformer(ExampleGrid.MILLBROOK, ExampleGrid.MILLBROOK_225);
        example.addTransformer(ExampleGrid.STONEBRIDGE, ExampleGrid.STONEBRIDGE_225);
        example.outflows.forEach(example::balance);
        return example.network;
    }

    private void addBusbar(ExampleGrid.Busbar busbar) {
        if (network.getSubstation(busbar.station()) == null) {
            network.newSubstation().setId(busbar.station()).add().newExtension(SubstationPositionAdder.class)
                    .withCoordinate(new Coordinate(busbar.latitude(), busbar.longitude())).add();
        }
        network.getSubstation(busbar.station()).newVoltageLevel().setId(busbar.id()).setNominalV(busbar.nominalKv())
                .setTopologyKind(TopologyKind.BUS_BREAKER).add().getBusBreakerView().newBus().setId(bus(busbar)).add();
    }

    /** The junction is a fictitious level with no substation, as PowSyBl's own modifications make it. Nothing is measured on the tee. */
    private void addTee() {
        addBusbar(ExampleTee.QUARRY);
        network.newVoltageLevel().setId(ExampleTee.OAK.id()).setName(ExampleTee.OAK.station()).setFictitious(true)
                .setNominalV(ExampleTee.OAK.nominalKv()).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                .getBusBreakerView().newBus().setId(bus(ExampleTee.OAK)).add();
        TestScenario healthy = TestScenario.on(ExampleTee.between(0, 0));
        for (ExampleGrid.Link leg : ExampleTee.LEGS) {
            addLine(leg);
            outflows.merge(leg.side1(), mva(healthy.stateAt(leg.line().id(), TwoSides.ONE, 0)), Complex::add);
        }
    }

    private static Complex mva(EndState state) {
        return state.voltage().orElseThrow().a().multiply(state.current().a().conjugate()).multiply(3e-6);
    }

    @SuppressWarnings("unchecked") // The extension's adder is generic, and a class literal cannot be.
    private Line addLine(ExampleGrid.Link link) {
        SequenceLine real = link.line().model().positive();
        double x = real.totalZ().getImaginary() * (link == ExampleGrid.HIGHFELL_STONEBRIDGE ? WRONG_REACTANCE : 1);
        double b = rounded(real.totalY().getImaginary() / 2, 8);
        Line line = network.newLine().setId(link.line().id()).setR(rounded(real.totalZ().getReal(), 3)).setX(rounded(x, 3)).setB1(b).setB2(b)
                .setVoltageLevel1(link.side1().id()).setBus1(bus(link.side1())).setVoltageLevel2(link.side2().id()).setBus2(bus(link.side2())).add();
        line.newExtension(LinePositionAdder.class).withCoordinates(link.route()).add();
        return line;
    }

    @SuppressWarnings("unchecked") // The extension's adder is generic, and a class literal cannot be.
    private void measure(Line line, ExampleGrid.Link link) {
        Measurements<Line> measurements = (Measurements<Line>) line.newExtension(MeasurementsAdder.class).add();
        for (TwoSides side : TwoSides.values()) {
            ExampleGrid.Busbar busbar = link.end(side);
            Complex mva = mva(link.between(0, 0).states(side).preFault().orElseThrow());
            outflows.merge(busbar, mva, Complex::add);
            measure(measurements, side, Measurement.Type.VOLTAGE, busbar.kv(), 0.001 * busbar.kv());
            measure(measurements, side, Measurement.Type.ACTIVE_POWER, mva.getReal(), 0.002 * mva.abs());
            measure(measurements, side, Measurement.Type.REACTIVE_POWER, mva.getImaginary(), 0.002 * mva.abs());
            if (busbar.nominalKv() == 400) {
                measure(measurements, side, Measurement.Type.ANGLE, busbar.degrees(), 0.05);
            }
        }
    }

    private void measure(Measurements<Line> measurements, TwoSides side, Measurement.Type type, double value, double sigma) {
        measurements.newMeasurement().setType(type).setSide(side.toThreeSides()).setValid(true)
                .setValue(rounded(value + sigma * noise.nextGaussian(), 3)).setStandardDeviation(rounded(sigma, 3)).add();
    }

    private void addTransformer(ExampleGrid.Busbar high, ExampleGrid.Busbar low) {
        network.getSubstation(high.station()).newTwoWindingsTransformer().setId(high.station() + "_T1").setR(0).setX(TRANSFORMER_X)
                .setRatedU1(high.nominalKv()).setRatedU2(TRANSFORMER_RATED_KV)
                .setVoltageLevel1(high.id()).setBus1(bus(high)).setVoltageLevel2(low.id()).setBus2(bus(low)).add();
        Complex v1 = ComplexUtils.polar2Complex(high.kv() * TRANSFORMER_RATED_KV / high.nominalKv(), Math.toRadians(high.degrees()));
        Complex v2 = ComplexUtils.polar2Complex(low.kv(), Math.toRadians(low.degrees()));
        Complex current = v1.subtract(v2).divide(new Complex(0, TRANSFORMER_X)).conjugate();
        outflows.merge(high, v1.multiply(current), Complex::add);
        outflows.merge(low, v2.multiply(current).negate(), Complex::add);
    }

    /** A generator or a load that takes up what the branches leave, so that a load flow finds about the measured state. */
    private void balance(ExampleGrid.Busbar busbar, Complex outflow) {
        VoltageLevel level = network.getVoltageLevel(busbar.id());
        if (outflow.getReal() > 0 && busbar.nominalKv() == 400) {
            level.newGenerator().setId(busbar.id() + "_G").setBus(bus(busbar)).setMinP(0).setMaxP(2000).setTargetP(rounded(outflow.getReal(), 1))
                    .setVoltageRegulatorOn(true).setTargetV(busbar.kv()).add();
        } else {
            level.newLoad().setId(busbar.id() + "_L").setBus(bus(busbar))
                    .setP0(rounded(-outflow.getReal(), 1)).setQ0(rounded(-outflow.getImaginary(), 1)).add();
        }
    }

    private static String bus(ExampleGrid.Busbar busbar) {
        return busbar.id() + "_BUS";
    }

    private static double rounded(double value, int decimals) {
        return Precision.round(value, decimals);
    }
}
