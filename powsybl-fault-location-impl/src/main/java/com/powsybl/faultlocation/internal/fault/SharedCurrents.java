package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.EventStatus;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps the same currents of one file from locating a fault on two circuits. Some recorders export a file for each feeder, all under
 * one station and device, so that every file matches every line. The place stands only where it is the one that another end confirms.
 */
public final class SharedCurrents {

    /**
     * Other circuits' claim to a fault's currents.
     *
     * @param record the file with those currents
     * @param otherLines where they locate the fault too
     * @param confirmed the one of those lines whose other end bears the fault out
     */
    public record Claim(String record, List<String> otherLines, Optional<String> confirmed) {
    }

    private SharedCurrents() {
    }

    /** @param faults what each circuit makes of one fault in the grid */
    public static List<Fault> resolve(List<Fault> faults) {
        List<Fault> located = faults.stream().filter(fault -> fault.status() == EventStatus.LOCATED).toList();
        return located.size() < 2 ? faults
                : faults.stream().map(fault -> fault.status() == EventStatus.LOCATED ? check(fault, located) : fault).toList();
    }

    private static Fault check(Fault fault, List<Fault> located) {
        for (String record : fault.basis().names()) {
            String currents = fault.setup().fingerprints().get(record);
            List<Fault> rivals = located.stream().filter(other -> other.circuit() != fault.circuit() && currents != null
                    && other.basis().names().contains(record) && currents.equals(other.setup().fingerprints().get(record))).toList();
            List<String> confirmed = lines(rivals.stream().filter(Fault::isConfirmed));
            if (!rivals.isEmpty() && !(fault.isConfirmed() && confirmed.isEmpty())) {
                return fault.withdrawn(new Claim(record, lines(rivals.stream()),
                        confirmed.size() == 1 && !fault.isConfirmed() ? Optional.of(confirmed.get(0)) : Optional.empty()));
            }
        }
        return fault;
    }

    private static List<String> lines(Stream<Fault> faults) {
        return faults.map(Fault::lineId).distinct().toList();
    }
}
