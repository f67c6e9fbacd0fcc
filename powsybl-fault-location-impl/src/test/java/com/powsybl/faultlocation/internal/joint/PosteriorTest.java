package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The expected values are the normal distribution's, from its tables. */
class PosteriorTest {

    private static final Circuit LINE = Circuit.of(TestLine.paper(100).model());

    private static Posterior.Peak peak(double share, double sigma, double weight) {
        return new Posterior.Peak(new Position(0, share), sigma, weight);
    }

    /** Three legs of 100 km. The first runs to the tee, and the others from it. */
    private static Circuit tee() {
        CircuitBuilder tee = new CircuitBuilder();
        for (String name : List.of("A", "B", "C")) {
            tee.addLine(TestLine.paper(100).withId(name).model(), name, "tee").addTerminal(name, name, TwoSides.ONE, CircuitTerminal.Kind.MEASURED);
        }
        return tee.build();
    }

    @Test
    void aPeakAtATeeReachesIntoEveryLegAndLeavesOutFivePerCent() {
        List<LegStretch> region = new Posterior(tee(), List.of(peak(1, 0.01, 1))).region();
        // A sixtieth lies beyond each tip. The own leg has the whole normal, and each other one half of it.
        assertEquals(1 - 0.02128, region.get(0).low(), 1e-4);
        assertEquals(1, region.get(0).high());
        for (LegStretch other : region.subList(1, 3)) {
            assertEquals(0, other.low());
            assertEquals(0.01834, other.high(), 1e-4);
        }
    }

    @Test
    void aPeakFarFromATeeStaysOnItsLeg() {
        assertEquals(List.of(0), new Posterior(tee(), List.of(peak(0.9, 0.01, 1))).region().stream().map(LegStretch::leg).toList());
    }
    @Test
    void onePeakGivesTheNormalInterval() {
        Posterior posterior = new Posterior(LINE, List.of(peak(0.4, 0.01, 1)));
        assertEquals(0.4 - 0.0196, posterior.region().get(0).low(), 1e-4);
        assertEquals(0.4 + 0.0196, posterior.region().get(0).high(), 1e-4);
        assertTrue(posterior.otherPlace().isEmpty());
    }

    @Test
    void aPeakAtTheEndGivesAHalfNormalInterval() {
        Posterior posterior = new Posterior(LINE, List.of(peak(0, 0.01, 1)));
        assertEquals(0.5, posterior.onCircuit(), 1e-9);
        assertEquals(0.02241, posterior.region().get(0).high(), 1e-4);
    }

    @Test
    void theIntervalSpansTwoLikelyPlacesAndNamesTheOther() {
        Posterior posterior = new Posterior(LINE, List.of(peak(0.2, 0.01, 0.95), peak(0.7, 0.01, 0.05)));
        assertEquals(0.2, posterior.likeliest().share(), 1e-9);
        assertEquals(0.7, posterior.region().get(0).high(), 1e-4);
        assertEquals(0.7, posterior.otherPlace().orElseThrow().share());
    }

    @Test
    void anUnlikelyPlaceIsLeftOut() {
        Posterior posterior = new Posterior(LINE, List.of(peak(0.2, 0.01, 0.999), peak(0.7, 0.01, 0.001)));
        assertEquals(0.22, posterior.region().get(0).high(), 1e-3);
        assertTrue(posterior.otherPlace().isEmpty());
    }
}
