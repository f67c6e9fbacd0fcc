package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.Optional;
import java.util.Set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Whatever goes wrong, a random fault is located or declined, and never confidently misplaced. */
class TroublePropertiesTest {
    private static final int DRAWS = 12;

    @ParameterizedTest
    @EnumSource(Trouble.class)
    void aFaultOnTheLineIsLocatedWithinItsInterval(Trouble trouble) {
        int located = 0;
        for (int seed = 0; seed < DRAWS; seed++) {
            Draw draw = trouble.upon(Draw.of(seed));
            FaultEvent event = draw.locate();
            if (event.getStatus() != EventStatus.UNDETERMINED) {
                String label = "seed " + seed + " at " + draw.place() + ": " + event;
                assertEquals(EventStatus.LOCATED, event.getStatus(), label);
                assertTrue(Storm.outside(draw.place(), event) < 0.02, label);
                located++;
            }
        }
        assertTrue(located >= 0.8 * DRAWS, located + " located");
    }

    @ParameterizedTest
    @EnumSource(names = {"REVERSED_CURRENTS", "SWAPPED_CURRENTS", "WRONG_CURRENT_RATIO", "WRONG_VOLTAGE_RATIO", "WRONG_RATIO_OF_ONE_PHASE",
        "LOST_CURRENT", "LOST_VOLTAGE", "SATURATION"})
    void aFaultOnABusbarIsNotLocatedOnTheLine(Trouble trouble) {
        for (int seed = 0; seed < DRAWS; seed++) {
            FaultEvent event = trouble.upon(onBusbar(seed)).locate();
            assertTrue(Set.of(EventStatus.EXTERNAL, EventStatus.UNDETERMINED).contains(event.getStatus()), "seed " + seed + ": " + event);
        }
    }

    @Test
    void oneEndTellsABusbarFaultThatOthersCleared() {
        for (int seed = 0; seed < 2 * DRAWS; seed++) {
            Draw draw = onBusbar(seed);
            FaultEvent event = new Storm(draw.model()).add("only", TwoSides.ONE, draw.side1()).onlyEvent();
            assertEquals(Optional.of(busbar(seed)), event.getExternalSide(), "seed " + seed + ": " + event);
        }
    }

    private static TwoSides busbar(int seed) {
        return TwoSides.values()[seed / 2 % 2];
    }

    private static Draw onBusbar(int seed) {
        Draw draw = Draw.of(seed);
        draw.fault().behind(busbar(seed));
        return draw.recorded();
    }
}
