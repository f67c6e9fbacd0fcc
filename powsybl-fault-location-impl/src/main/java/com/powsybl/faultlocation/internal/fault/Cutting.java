package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Window;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a fault lies in one terminal's record. It holds no samples.
 *
 * @param warnings what was noticed while reading the record
 * @param preFault the steady stretch before the fault, in seconds from its inception
 * @param opening the seconds until a current first stops
 */
public record Cutting(TerminalRecord.Source source, List<FaultWarning> warnings, Disturbance.Excerpt excerpt, Optional<Window> preFault,
                      OptionalDouble opening, Disturbance.RecordOutline outline) {

    static Cutting of(TerminalEpisode episode, Disturbance stage) {
        return new Cutting(episode.record().source(), episode.record().warnings(), stage.excerpt(), stage.preFault(), stage.opening(),
                stage.record());
    }
}
