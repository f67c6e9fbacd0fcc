package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.testing.TestBank;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.loadflow.LoadFlow;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class TestNetworksTest {

    private final TestGrid tee = new TestGrid().source("A", 1e-6, 0).junction("J").junction("T").load("B", 200, 40).earthedLoad("C", 60, 15, 80)
            .bank(TestBank.of("BANK", 8), "A", "J").line(TestLine.paper(40).withId("JT"), "J", "T").line(TestLine.paper(30).withId("TB"), "T", "B")
            .line(TestLine.paper(15).withId("CT"), "C", "T").reactor("B", 50).reactor("JT", TwoSides.ONE, 30).reactor("TB", TwoSides.TWO, 20);

    @Test
    void junctionsAreFictitiousAndHaveNoRecorder() {
        assertEquals(List.of("J_VL", "T_VL"), TestNetworks.of(tee).getVoltageLevelStream().filter(VoltageLevel::isFictitious)
                .map(VoltageLevel::getId).sorted().toList());
        assertEquals(List.of("A", "B", "C"), TestNetworks.terminals(tee).stream().map(tee::bus).toList());
    }

    /** The load flow's loads hold their power and the forward model's their admittance, which differs by under 2 % at these voltages. */
    @Test
    void loadFlowFindsTheForwardModelsPowers() {
        Network network = TestNetworks.of(tee);
        assertTrue(LoadFlow.run(network).isFullyConverged());
        for (TestGrid.End end : tee.ends()) {
            EndState state = TestScenario.on(tee).stateAt(end.branch(), end.side(), 0);
            Complex mva = state.voltage().orElseThrow().a().multiply(state.current().a().conjugate()).multiply(3e-6);
            Terminal terminal = network.getLine(end.branch()).getTerminal(end.side());
            assertEquals(0, mva.subtract(new Complex(terminal.getP(), terminal.getQ())).abs(), 0.02 * mva.abs(), end::toString);
        }
    }
}
