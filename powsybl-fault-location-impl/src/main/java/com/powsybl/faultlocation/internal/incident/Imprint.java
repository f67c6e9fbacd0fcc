package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** What a circuit's view of a fault is compared by: its phases, and its sags at numbered buses. Each is compared with hundreds of others. */
final class Imprint {
    /** How the signals of two records compare. */
    enum Likeness { DIFFERENT, COMPATIBLE, SAME_SAG }

    /** A sag that may be wrong by more than this share of itself would agree with too many other faults' to show anything. */
    private static final double TELLING_SAG = 0.25;

    /** @param known whether it is the true sag, wherever else the fault is */
    private record BusSag(int bus, Sag sag, boolean known) {
    }

    private final CircuitFault fault;
    private final boolean felt;
    private final BusSag[] sags;

    Imprint(CircuitFault fault, ToIntFunction<TerminalView> busNumber) {
        this.fault = fault;
        felt = !fault.is(EventStatus.NO_FAULT);
        List<BusSag> seen = new ArrayList<>();
        for (TerminalView terminal : fault.view().terminals()) {
            terminal.sag().ifPresent(sag -> seen.add(new BusSag(busNumber.applyAsInt(terminal), sag, fault.knowsSagAt(terminal))));
        }
        sags = seen.toArray(BusSag[]::new);
    }

    CircuitFault fault() {
        return fault;
    }

    Likeness likeness(Imprint other) {
        if (felt && other.felt && fault.hasOtherPhasesThan(other.fault)) {
            return Likeness.DIFFERENT;
        }
        Likeness likeness = Likeness.COMPATIBLE;
        for (BusSag here : sags) {
            for (BusSag there : other.sags) {
                if (here.bus == there.bus) {
                    Sag first = here.sag;
                    Sag second = there.sag;
                    if (first.isDeeperThan(second) && here.known && other.felt || second.isDeeperThan(first) && there.known && felt) {
                        return Likeness.DIFFERENT;
                    }
                    if (first.agreesWith(second) && first.tolerance() + second.tolerance() < TELLING_SAG * (first.depth() + second.depth())) {
                        likeness = Likeness.SAME_SAG;
                    }
                }
            }
        }
        return likeness;
    }
}
