package com.powsybl.faultlocation.iidm.shortcircuit;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.shortcircuit.BranchFault;
import com.powsybl.shortcircuit.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class BranchFaultsTest {

    private static FaultEvent.Builder located(FaultType type) {
        return FaultEvent.builder().setLineId("L1").setStatus(EventStatus.LOCATED).setFaultType(type).setDistance(0.25).setFaultResistance(8);
    }

    @ParameterizedTest
    @CsvSource({"BG,SINGLE_PHASE", "ABC,THREE_PHASE", "ABCG,THREE_PHASE"})
    void theLocationIsInPercent(FaultType type, Fault.FaultType expected) {
        BranchFault fault = BranchFaults.of("F", located(type).build()).orElseThrow();
        assertEquals(List.of("F", "L1", 25.0, 8.0, expected),
                List.of(fault.getId(), fault.getElementId(), fault.getProportionalLocation(), fault.getRToGround(), fault.getFaultType()));
    }

    @Test
    void aTwoPhaseFaultConvertsOnlyWhenTheCallerChoosesTheType() {
        FaultEvent event = located(FaultType.AB).build();
        assertTrue(BranchFaults.of("F", event).isEmpty());
        assertEquals(4, BranchFaults.of("F", event, Fault.FaultType.THREE_PHASE).orElseThrow().getRToGround());
    }

    @Test
    void anExternalFaultIsNoBranchFault() {
        assertTrue(BranchFaults.of("F", located(FaultType.AG).setStatus(EventStatus.EXTERNAL).build()).isEmpty());
    }
}
