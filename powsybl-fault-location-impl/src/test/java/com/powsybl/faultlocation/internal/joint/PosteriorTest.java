package com.powsybl.faultlocation.internal.joint;

import org.junit.jupiter.api.Test;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The expected values are the normal distribution's, from its tables. */
class PosteriorTest {
    @Test
    void onePeakGivesTheNormalInterval() {
        Posterior posterior = new Posterior(List.of(new Posterior.Peak(0.4, 0.01, 1)));
        assertEquals(0.4 - 0.0196, posterior.low(), 1e-4);
        assertEquals(0.4 + 0.0196, posterior.high(), 1e-4);
        assertTrue(posterior.otherPlace().isEmpty());
    }

    @Test
    void aPeakAtTheEndGivesAHalfNormalInterval() {
        Posterior posterior = new Posterior(List.of(new Posterior.Peak(0, 0.01, 1)));
        assertEquals(0.5, posterior.onLine(), 1e-9);
        assertEquals(0.02241, posterior.high(), 1e-4);
    }

    @Test
    void theIntervalSpansTwoLikelyPlacesAndNamesTheOther() {
        Posterior posterior = new Posterior(List.of(new Posterior.Peak(0.2, 0.01, 0.95), new Posterior.Peak(0.7, 0.01, 0.05)));
        assertEquals(0.2, posterior.distance(), 1e-9);
        assertEquals(0.7, posterior.high(), 1e-4);
        assertEquals(0.7, posterior.otherPlace().orElseThrow());
    }

    @Test
    void anUnlikelyPlaceIsLeftOut() {
        Posterior posterior = new Posterior(List.of(new Posterior.Peak(0.2, 0.01, 0.999), new Posterior.Peak(0.7, 0.01, 0.001)));
        assertEquals(0.22, posterior.high(), 1e-3);
        assertTrue(posterior.otherPlace().isEmpty());
    }
}
