package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.LineFortescueAdder;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class LineModelsTest {

    private final Network network = Grids.chain();
    private final Line line = network.getLine("L1");

    private LineModel model(String id, SectionData.Builder... rows) {
        LineDataAdder<?> adder = LineDataAdder.on(network.getIdentifiable(id));
        Stream.of(rows).forEach(row -> adder.withSection(row.build()));
        adder.add();
        return new LineModels(network, ImpedanceConvention.PER_KM_TIMES_LENGTH, Map.of()).of(network.getBranch(id));
    }

    private static SectionData.Builder km(double length) {
        return SectionData.builder().setLengthKm(length);
    }

    private static void assertSection(double share, double r, double x, double b, LineSection section) {
        assertArrayEquals(new double[] {share, r, x, b * 1e4},
                new double[] {section.share(), section.z1().getReal(), section.z1().getImaginary(), section.y1().getImaginary() * 1e4}, 1e-9);
    }

    @Test
    void aBareLineIsOneSectionOfUnknownLength() {
        LineModel model = model("L1");
        assertEquals(400_000, model.nominalVoltage());
        assertSection(1, 3, 30, 4e-4, model.sections().get(0));
        assertFalse(model.lengthKm().isPresent() || model.hasZeroSequence() || model.parallelCircuit());
    }

    @Test
    void emptyCellsShareWhatRemainsByLength() {
        LineModel model = model("L1", km(20), km(20).setR(1).setX(6), km(60).setB(1e-4));
        assertEquals(OptionalDouble.of(100), model.lengthKm());
        assertSection(0.2, 0.5, 6, 1.5e-4, model.sections().get(0));
        assertSection(0.2, 1, 6, 1.5e-4, model.sections().get(1));
        assertSection(0.6, 1.5, 18, 1e-4, model.sections().get(2));
    }

    @Test
    void aCableKeepsItsOwnShuntAndTakesLittleOfTheZeroSequence() {
        line.setB1(0).setB2(0).newExtension(LineFortescueAdder.class).withRz(17.2).withXz(86).add();
        List<LineSection> sections = model("L1", km(70).setX(28), km(10).setX(2).setB(1e-3)).sections();
        assertEquals(Complex.ZERO, sections.get(0).y1());
        assertEquals(new Complex(0, 1e-3), sections.get(1).y1());
        assertEquals(84, sections.get(0).z0().orElseThrow().getImaginary(), 1e-9);
        assertEquals(2, sections.get(1).z0().orElseThrow().getImaginary(), 1e-9);
    }

    @Test
    void theLineDataGoBeforeTheNetwork() {
        line.setX(0).newExtension(LineFortescueAdder.class).withRz(1).withXz(2).add();
        LineSection section = model("L1", km(100).setX(40).setR0(20).setX0(110).setB0(2e-4)).sections().get(0);
        assertEquals(new LineSection(1, new Complex(3, 40), new Complex(0, 4e-4), Optional.of(new Complex(20, 110)),
                Optional.of(new Complex(0, 2e-4))), section);
    }

    @Test
    void aTieLineIsItsTwoHalves() {
        LineModel whole = model("TIE", km(120).setX0(120));
        assertEquals(OptionalDouble.of(120), whole.lengthKm());
        assertSection(0.25, 1, 10, 1e-4, whole.sections().get(0));
        assertSection(0.75, 2, 30, 2e-4, whole.sections().get(1));
        assertEquals(90, whole.sections().get(1).z0().orElseThrow().getImaginary(), 1e-9);
        assertSection(0.4, 1, 10, 1e-4, model("TIE", km(40), km(60)).sections().get(0));
        assertSection(0.5, 1.5, 25, 1.5e-4, model("TIE", km(50).setX(15), km(50)).sections().get(1));
    }

    @Test
    void aHalfWithoutImpedanceIsNoSection() {
        network.getDanglingLine("H1").setR(0).setX(0).setB(0);
        assertSection(1, 2, 30, 2e-4, model("TIE").sections().get(0));
    }

    @Test
    void anEquivalentPiIsTurnedBackIntoTheDistributedLine() {
        Complex z = new Complex(8.28, 94.53);
        Complex y = new Complex(0, 1.225e-3);
        Complex gamma = z.multiply(y).sqrt();
        Complex series = z.multiply(gamma.sinh()).divide(gamma);
        Complex half = y.multiply(gamma.divide(2).tanh()).divide(gamma);
        line.setR(series.getReal()).setX(series.getImaginary()).setG1(half.getReal()).setG2(half.getReal()).setB1(half.getImaginary())
                .setB2(half.getImaginary());
        assertSection(1, 8.28, 94.53, 1.225e-3, new LineModels(network, ImpedanceConvention.EQUIVALENT_PI, Map.of()).of(line).sections().get(0));
    }

    @Test
    void aSecondLineBetweenTheSameSubstationsIsParallelWhicheverWayItRuns() {
        Grids.line(network, "back", "B", "A");
        assertTrue(model("L1").parallelCircuit());
        assertFalse(model("L2").parallelCircuit());
    }

    @Test
    void anUnusableLineSaysWhy() {
        assertTrue(assertThrows(UnusableLineException.class, () -> model("L1", km(80).setX(31), km(5))).getMessage().contains("section 2"));
        line.setX(-5);
        assertTrue(assertThrows(UnusableLineException.class, () -> model("L1")).getMessage().contains("negative"));
        network.getVoltageLevel("C").setNominalV(225);
        assertTrue(assertThrows(UnusableLineException.class, () -> model("L2")).getMessage().contains("400.0 and 225.0 kV"));
    }
}
