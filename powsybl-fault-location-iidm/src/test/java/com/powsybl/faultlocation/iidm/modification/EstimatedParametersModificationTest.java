package com.powsybl.faultlocation.iidm.modification;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.iidm.modification.NetworkModificationImpact;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.LineFortescue;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

class EstimatedParametersModificationTest {

    private final Network network = Grids.chain();
    private final Line line = network.getLine("L1");
    private final ReportNode report = Grids.newReport();
    private final EstimatedParametersModification asPi = new EstimatedParametersModification(ImpedanceConvention.EQUIVALENT_PI, 0.02);

    private static LineEstimate.Builder estimate() {
        return LineEstimate.builder().setLineId("").setStatus(LineStatus.ESTIMATED).setSource(EstimateSource.MEASUREMENTS).setDisagreement(9)
                .setR(3.5).setResistanceSigma(0.01).setX(33).setReactanceSigma(0.1).setB(5e-4).setSusceptanceSigma(1e-6);
    }

    private void attach(String id, LineEstimate.Builder estimate) {
        EstimatedParametersAdder.on(network.getIdentifiable(id)).withEstimate(estimate.build()).add();
    }

    private void assertLine(double r, double x, double b1, double b2, double within) {
        assertArrayEquals(new double[] {r, x, b1 * 1e4, b2 * 1e4}, new double[] {line.getR(), line.getX(), line.getB1() * 1e4, line.getB2() * 1e4},
                within);
    }

    @Test
    void onlyWellDeterminedValuesAreWrittenAndEachDecisionIsReported() {
        line.setB1(1e-4).setB2(3e-4);
        attach("L1", estimate().setResistanceSigma(1));
        attach("L2", estimate().setReactanceSigma(1));
        attach("H1", estimate());
        assertEquals(NetworkModificationImpact.HAS_IMPACT_ON_NETWORK, asPi.hasImpactOnNetwork(network));
        asPi.apply(network, report);
        assertLine(3, 33, 1.25e-4, 3.75e-4, 1e-12);
        assertEquals(List.of(30.0, 10.0), List.of(network.getLine("L2").getX(), network.getDanglingLine("H1").getX()));
        List<String> messages = Grids.messages(report);
        assertTrue(messages.get(0).startsWith("Line L1: r from 3.0 to 3.0 ohms, x from 30.0 to 33.0 ohms"), messages::toString);
        assertTrue(messages.get(1).contains("L2 keeps") && messages.get(2).contains("TIE keeps"), messages::toString);
        assertEquals(NetworkModificationImpact.NO_IMPACT_ON_NETWORK, asPi.hasImpactOnNetwork(network));
    }

    @Test
    void aMeasuredPiIsWrittenAsPerKmTimesLength() {
        Complex z = new Complex(8.28, 94.53);
        Complex y = new Complex(0, 1.2e-3);
        Complex gamma = z.multiply(y).sqrt();
        Complex series = z.divide(gamma).multiply(gamma.sinh());
        attach("L1", estimate().setR(series.getReal()).setX(series.getImaginary())
                .setB(y.divide(gamma.divide(2)).multiply(gamma.divide(2).tanh()).getImaginary()));
        new EstimatedParametersModification().apply(network);
        assertLine(8.28, 94.53, 6e-4, 6e-4, 0.002);
    }

    @Test
    void whatALoadFlowGaveBackIsWrittenAsItIs() {
        attach("L1", estimate().setSource(EstimateSource.NETWORK_STATE));
        new EstimatedParametersModification().apply(network);
        assertLine(3.5, 33, 2.5e-4, 2.5e-4, 1e-12);
    }

    @Test
    void aReliableZeroSequenceGoesIntoTheFortescueExtensionAsPerKmTimesLength() {
        Complex z0 = new Complex(25, 100);
        Complex gamma = z0.multiply(new Complex(0, 0.65 * 4e-4)).sqrt();
        Complex series = z0.divide(gamma).multiply(gamma.sinh());
        LineEstimate.Builder measured = estimate().setReactanceSigma(1).setR0(series.getReal()).setZeroSequenceResistanceSigma(2)
                .setX0(series.getImaginary()).setZeroSequenceReactanceSigma(3);
        attach("L1", measured);
        attach("L2", measured.setZeroSequenceRemark("A parallel circuit"));
        EstimatedParametersModification modification = new EstimatedParametersModification();
        assertEquals(NetworkModificationImpact.HAS_IMPACT_ON_NETWORK, modification.hasImpactOnNetwork(network));
        modification.apply(network, report);
        LineFortescue written = line.getExtension(LineFortescue.class);
        assertArrayEquals(new double[] {25, 100, 30}, new double[] {written.getRz(), written.getXz(), line.getX()}, 0.005);
        assertNull(network.getLine("L2").getExtension(LineFortescue.class));
        assertTrue(Grids.messages(report).get(0).startsWith("Line L1: r0 to "));
        assertEquals(NetworkModificationImpact.NO_IMPACT_ON_NETWORK, modification.hasImpactOnNetwork(network));
    }

    @Test
    void aDryRunChangesNothing() {
        attach("L1", estimate());
        assertTrue(asPi.apply(network, true));
        assertLine(3, 30, 2e-4, 2e-4, 0);
    }
}
