package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.diagnosis.Consistency;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whether some recorders can be at a circuit's terminals, by the faults that they all recorded. The association trusts the measurement points and
 * asks which records belong together; this asks what those records say of the measurement points.
 *
 * @param fitting the faults whose measurements agree on this circuit as they are
 * @param unclear those that agree roughly, or only after a wiring error is corrected, or that cannot be tested
 * @param contradicting those that cannot be of this circuit
 */
public record RecordFit(int fitting, int unclear, int contradicting) {

    /** In standard deviations of the relations of {@link Consistency} together. */
    private static final double FITS = 3;

    /** A model that is off by a factor of two, or an evolving fault, stays below this. A neighbouring feeder's current is far above. */
    private static final double CONTRADICTS = 8;

    /** @param byTerminal the sightings of each terminal that has a recorder */
    public static RecordFit of(Circuit circuit, List<List<Sighting>> byTerminal) {
        Map<Boolean, List<FaultRecords>> faults = Association.of(Grid.of(circuit), byTerminal.stream().flatMap(List::stream).toList()).stream()
                .flatMap(occurrence -> occurrence.circuits().stream()).filter(fault -> !fault.episodes().isEmpty())
                .collect(Collectors.partitioningBy(fault -> fault.episodes().size() == byTerminal.size()));
        double[] misfits = faults.get(true).stream().mapToDouble(fault -> misfit(circuit, fault.episodes())).toArray();
        int fitting = (int) Arrays.stream(misfits).filter(sigmas -> sigmas <= FITS).count();
        int contradicting = (int) Arrays.stream(misfits).filter(sigmas -> sigmas > CONTRADICTS).count();
        return new RecordFit(fitting, misfits.length - fitting - contradicting, contradicting + simultaneous(faults.get(false)));
    }

    public int total() {
        return fitting + unclear + contradicting;
    }

    /** NaN where a good fit would prove little: after a correction of the wiring, with a terminal unrecorded, or with no voltages at all. */
    private static double misfit(Circuit circuit, List<TerminalEpisode> records) {
        if (records.stream().anyMatch(record -> record.summary().isEmpty())) {
            return Double.NaN;
        }
        Diagnosis diagnosis = Diagnosis.of(circuit, Resemblance.observation(records));
        if (diagnosis.terminals().size() < records.size() || !diagnosis.corrected().hasPreFault()) {
            return Double.NaN;
        }
        double sigmas = Consistency.of(circuit, diagnosis).total();
        boolean strict = diagnosis.errorCount() == 0 && !diagnosis.corrected().isPartial(circuit)
                && diagnosis.measurements().stream().anyMatch(EndMeasurement::hasVoltages);
        return strict || sigmas > CONTRADICTS ? sigmas : Double.NaN;
    }

    /** How often two terminals recorded at the same time by their clocks, and yet not the same fault. The faults are in order of time. */
    private static int simultaneous(List<FaultRecords> faults) {
        return (int) IntStream.range(1, faults.size())
                .filter(i -> faults.get(i - 1).episodes().get(0).terminal() != faults.get(i).episodes().get(0).terminal()
                        && faults.get(i).time().seconds() - faults.get(i - 1).time().seconds() <= ClockErrors.SET).count();
    }
}
