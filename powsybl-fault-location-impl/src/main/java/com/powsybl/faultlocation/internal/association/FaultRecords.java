package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.List;
import java.util.Optional;

/**
 * All that one circuit has of one fault.
 *
 * @param episodes the best of each terminal that recorded its inception, in the order of the terminals
 * @param copies other records of those, each with the one that is used instead
 * @param sequels the names of the records of its reclose shots and of its returns
 * @param waves its travelling-wave records
 * @param given the phasors that the caller gave; then there are no episodes
 * @param unusable the records that show it at a terminal which has no other, and give no phasors
 * @param doubts why some of them might not belong together
 * @param wrongClocks those of its recorders' clocks that were off
 */
public record FaultRecords(Circuit circuit, FaultTime time, List<TerminalEpisode> episodes, List<Copy> copies, List<String> sequels,
                           List<WaveRecord> waves, Optional<PhasorFault> given, List<UnusableRecord> unusable, List<Doubt> doubts,
                           List<WrongClock> wrongClocks) {

    public FaultRecords wavesAlone() {
        return new FaultRecords(circuit, time, List.of(), List.of(), List.of(), waves, Optional.empty(), List.of(), doubts, wrongClocks);
    }

    public FaultRecords withoutWaves() {
        return new FaultRecords(circuit, time, episodes, copies, sequels, List.of(), given, unusable, doubts, wrongClocks);
    }

    /** A record that shows what another of its terminal shows as well or better. */
    public record Copy(TerminalEpisode episode, TerminalEpisode used) {
    }

    /**
     * A match that is not sure.
     *
     * @param rival the name of a record that fits almost as well; empty if neither the clocks nor the signals agree well
     */
    public record Doubt(Optional<String> rival) {
    }
}
