package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.testing.TestBank;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.nio.file.Path;
import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;

class FaultBehindABankTest {

    @Test
    void aThroughFaultIsExternalWhereTheBankIsALineOfItsOwn(@TempDir Path folder) {
        TestGrid grid = new TestGrid().source("A", 1, 0).source("B", 2, 8).junction("j").line(TestLine.paper(250), "j", "B")
                .bank(TestBank.of("BANK", 30).withVaristor(4000), "A", "j");
        FaultLocationResult result = FaultLocation.run(TestNetworks.of(grid), TestNetworks.records(
                TestScenario.on(grid).fault(TestShortCircuit.onBus("B").until(0.08)), TestNetworks.terminals(grid),
                end -> new TestRecorder().noise(0.001), folder));
        assertEquals(List.of(EventStatus.EXTERNAL), result.getEvents().stream().map(FaultEvent::getStatus).toList());
    }
}
