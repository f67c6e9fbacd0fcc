package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.association.FaultRecords;
import com.powsybl.faultlocation.internal.association.PhasorFault;
import com.powsybl.faultlocation.internal.association.WrongClock;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a fault on one circuit rests on.
 *
 * @param names all its records: those of the inception in the order of the terminals, then those of later shots, of waves, and of no use
 * @param terminals those that gave phasors, or failing any the ones that have a record
 * @param shown its inception by the first clock that gives one
 * @param clockOffset the second terminal's clock less the first's, if just two were used
 * @param cuttings the records that were used
 * @param extraction their phasors
 * @param setAside the records with which no place could be found
 * @param unusable the records that show it at a terminal which has no other, and give no phasors
 */
public record Basis(List<String> names, List<Integer> terminals, Optional<LocalDateTime> shown, OptionalDouble clockOffset, List<Cutting> cuttings,
                    Optional<PhasorExtraction> extraction, List<SetAside> setAside, List<WaveRecord> waves, List<UnusableRecord> unusable,
                    List<FaultRecords.Doubt> doubts, List<WrongClock> wrongClocks) {

    /** @param warnings what was noticed while reading it */
    public record SetAside(TerminalRecord.Source source, List<FaultWarning> warnings) {
    }

    /** Of a fault whose waveforms were recorded. */
    public static Basis of(FaultRecords records, RecordedFault fault) {
        List<TerminalEpisode> used = fault.episodes();
        List<Integer> terminals = fault.location().map(location -> location.diagnosis().terminals())
                .orElseGet(() -> used.stream().map(TerminalEpisode::terminal).toList());
        Stream<String> names = records.episodes().stream().filter(episode -> !fault.cutShort().contains(episode))
                .flatMap(episode -> episode.record().source().names().stream());
        return new Basis(names(names, records), terminals,
                IntStream.range(0, used.size()).mapToObj(fault::inception).flatMap(Optional::stream).findFirst().or(() -> shown(records)),
                used.size() == 2 ? fault.clockOffset(0) : OptionalDouble.empty(),
                IntStream.range(0, used.size()).mapToObj(k -> Cutting.of(used.get(k), fault.disturbances().get(k))).toList(),
                fault.phasors().map(RecordedFault.Phasors::extraction),
                fault.setAside().stream().map(episode -> new SetAside(episode.record().source(), episode.record().warnings())).toList(),
                records.waves(), records.unusable(), records.doubts(), records.wrongClocks());
    }

    /** Of a fault whose phasors were given. */
    public static Basis of(FaultRecords records, Location location) {
        return withoutWaveforms(records, location.diagnosis().terminals());
    }

    /** Of a fault that has no phasors. */
    public static Basis of(FaultRecords records) {
        List<Integer> terminals = Stream.of(records.episodes().stream().map(TerminalEpisode::terminal).toList(),
                        records.given().map(PhasorFault::terminals).orElse(List.of()),
                        records.waves().stream().map(WaveRecord::terminal).distinct().toList(),
                        records.unusable().stream().map(record -> record.source().terminal()).distinct().toList())
                .filter(some -> !some.isEmpty()).findFirst().orElseThrow();
        return withoutWaveforms(records, terminals);
    }

    private static Basis withoutWaveforms(FaultRecords records, List<Integer> terminals) {
        Stream<String> names = Stream.concat(records.episodes().stream().flatMap(episode -> episode.record().source().names().stream()),
                records.given().stream().flatMap(given -> given.names().stream()));
        return new Basis(names(names, records), terminals, shown(records), OptionalDouble.empty(), List.of(), Optional.empty(), List.of(),
                records.waves(), records.unusable(), records.doubts(), records.wrongClocks());
    }

    private static List<String> names(Stream<String> first, FaultRecords records) {
        return Stream.of(first, records.sequels().stream(), records.waves().stream().map(WaveRecord::name),
                records.unusable().stream().flatMap(record -> record.source().names().stream())).flatMap(names -> names).distinct().toList();
    }

    private static Optional<LocalDateTime> shown(FaultRecords records) {
        return records.given().flatMap(PhasorFault::time).or(() -> Stream.of(records.episodes().stream().map(TerminalEpisode::stamp),
                        records.waves().stream().map(WaveRecord::stamp), records.unusable().stream().map(UnusableRecord::stamp))
                .flatMap(stamps -> stamps).flatMap(Optional::stream).findFirst().map(Stamp::shown));
    }

    /** The record that gave a terminal's phasors. */
    public String nameAt(int terminal) {
        return cuttings.stream().map(Cutting::source).filter(source -> source.terminal() == terminal).map(TerminalRecord.Source::name).findFirst()
                .orElseGet(() -> names.get(Math.min(terminals.indexOf(terminal), names.size() - 1)));
    }

    /** Whether a terminal gave phasors or waves. */
    public boolean isRecorded(int terminal) {
        return terminals.contains(terminal) || waves.stream().anyMatch(record -> record.terminal() == terminal);
    }

    /** Seconds from the inception to the first opening of a breaker. */
    public OptionalDouble duration() {
        return cuttings.stream().filter(cutting -> cutting.preFault().isPresent()).flatMapToDouble(cutting -> cutting.opening().stream()).min();
    }
}
