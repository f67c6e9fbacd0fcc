package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Measurement;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What the other measurements at a bus say of one of its feeders. Each bus is read once. */
final class MeasuredBuses {

    /** The voltage of a bus's busbar sections, and the sums of its feeders' flows, which are NaN unless all are measured. */
    private record Balance(Reading v, double p, double q) {
    }

    private final Map<Bus, Balance> balances = new IdentityHashMap<>();

    /** The busbar's voltage, and the flows that would balance the other feeders'. */
    End seenBy(Terminal terminal, End own) {
        Bus bus = bus(terminal);
        if (bus == null) {
            return End.MISSING;
        }
        Balance balance = balances.computeIfAbsent(bus, MeasuredBuses::balance);
        return new End(balance.v, Reading.of(own.p().value() - balance.p), Reading.of(own.q().value() - balance.q), Reading.MISSING);
    }

    /** Without switches, the configured buses are the electrical ones, and the bus view need not be computed. */
    private static Bus bus(Terminal terminal) {
        VoltageLevel level = terminal.getVoltageLevel();
        return level.getTopologyKind() == TopologyKind.BUS_BREAKER && level.getSwitchCount() == 0 ? terminal.getBusBreakerView().getBus()
                : terminal.getBusView().getBus();
    }

    private static Balance balance(Bus bus) {
        List<Measurement> ofBusbars = new ArrayList<>();
        double p = 0;
        double q = 0;
        int feeders = 0;
        for (Terminal terminal : bus.getConnectedTerminals()) {
            List<Measurement> valid = TerminalMeasurements.valid(terminal);
            if (terminal.getConnectable() instanceof BusbarSection) {
                // A section that is out of service reads zero, even where the model has it closed.
                valid.stream().filter(measurement -> measurement.getValue() > 0).forEach(ofBusbars::add);
            } else {
                p += TerminalMeasurements.mean(valid, Measurement.Type.ACTIVE_POWER).value();
                q += TerminalMeasurements.mean(valid, Measurement.Type.REACTIVE_POWER).value();
                feeders++;
            }
        }
        // A line that is alone at its bus feeds something that the model leaves out.
        return new Balance(TerminalMeasurements.mean(ofBusbars, Measurement.Type.VOLTAGE), feeders > 1 ? p : Double.NaN,
                feeders > 1 ? q : Double.NaN);
    }
}
