package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Consistency;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.terminal.Clocks;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whether some recorders can be at a circuit's terminals, by the faults that they all recorded. Matching trusts the measurement points and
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

    /** @param byTerminal for each terminal that has a recorder, in order, its faults in order of time */
    public static RecordFit of(Circuit circuit, List<List<TerminalFault>> byTerminal) {
        Map<Boolean, List<FaultRecords>> faults = Matching.of(circuit, byTerminal).stream()
                .collect(Collectors.partitioningBy(fault -> fault.terminals().size() == byTerminal.size()));
        double[] misfits = faults.get(true).stream().mapToDouble(fault -> misfit(circuit, fault.records())).toArray();
        int fitting = (int) Arrays.stream(misfits).filter(sigmas -> sigmas <= FITS).count();
        int contradicting = (int) Arrays.stream(misfits).filter(sigmas -> sigmas > CONTRADICTS).count();
        return new RecordFit(fitting, misfits.length - fitting - contradicting, contradicting + simultaneous(faults.get(false)));
    }

    public int total() {
        return fitting + unclear + contradicting;
    }

    /** NaN where a good fit would prove little: after a correction of the wiring, with a terminal unrecorded, or with no voltages at all. */
    private static double misfit(Circuit circuit, List<TerminalRecord> records) {
        if (records.stream().anyMatch(record -> record.summary().isEmpty())) {
            return Double.NaN;
        }
        Diagnosis diagnosis = Resemblance.diagnosis(circuit, records);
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
        return (int) IntStream.range(1, faults.size()).filter(i -> {
            TerminalRecord one = faults.get(i - 1).first();
            TerminalRecord other = faults.get(i).first();
            return one.terminal() != other.terminal() && Math.abs(Clocks.offset(one, other).orElse(Double.NaN)) <= Clocks.SET;
        }).count();
    }
}
