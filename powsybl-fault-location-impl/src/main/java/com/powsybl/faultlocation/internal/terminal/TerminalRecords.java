package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord.Source;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord.Cause;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * The records of a circuit's terminals, each with its whole voltages and currents from however many files.
 *
 * @param byTerminal the records of each terminal that has any
 * @param unusable the other files
 * @param fingerprints the {@link Fingerprint} of each file with currents, by its name
 */
public record TerminalRecords(SortedMap<Integer, List<TerminalRecord>> byTerminal, List<UnusableRecord> unusable,
                              Map<String, String> fingerprints) {

    /**
     * Reads a circuit's files and joins those that belong together. A file that cannot be read stops no other.
     *
     * @param keep whether to hold on to the cycles around each fault, which saves reading its files again
     */
    public static TerminalRecords read(Circuit circuit, List<Source> sources, boolean keep) {
        TerminalRecords records = new TerminalRecords(new TreeMap<>(), new ArrayList<>(), new HashMap<>(2));
        SortedMap<Integer, List<RecordFile>> joinable = new TreeMap<>();
        for (Source source : sources) {
            try {
                Waveforms waveforms = source.waveforms().get();
                if (!waveforms.currents().isEmpty()) {
                    records.fingerprints.computeIfAbsent(source.name(), name -> Fingerprint.of(waveforms));
                }
                RecordFile file = RecordFile.of(source, waveforms, keep);
                if (file.isJoinable()) {
                    joinable.computeIfAbsent(source.terminal(), terminal -> new ArrayList<>()).add(file);
                } else {
                    records.add(file);
                }
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                records.unusable.add(UnusableRecord.of(source, e));
            }
        }
        joinable.values().forEach(files -> files.sort(Comparator.comparing(file -> file.start().orElseThrow())));
        joinable.replaceAll((terminal, files) -> orUnjoined(files,
                () -> SplitRecords.joinVoltages(SplitRecords.joinInSequence(files, keep), keep)));
        joinable.forEach((terminal, files) -> {
            List<RecordFile> farEnd = circuit.terminals().size() == 2 ? joinable.getOrDefault(1 - terminal, List.of()) : List.of();
            TwoBreakers.Result result = orUnjoined(new TwoBreakers.Result(files, List.of()), () -> TwoBreakers.of(files, farEnd, keep));
            result.files().forEach(records::add);
            records.unusable.addAll(result.parts());
        });
        return records;
    }

    /** Joining reads files again, and one may have gone. It is then reported when it is next needed. */
    private static <T> T orUnjoined(T unjoined, Supplier<T> joining) {
        try {
            return joining.get();
        } catch (RecordException e) {
            return unjoined;
        }
    }

    private void add(RecordFile file) {
        if (file.record().isEmpty()) {
            unusable.add(file.unusable(file.error().isPresent() ? Cause.UNREADABLE : Cause.VOLTAGES_ONLY));
        } else if (file.traits().contains(Waveforms.Trait.SECONDARY_CURRENTS)) {
            unusable.add(file.unusable(Cause.SECONDARY_CURRENTS));
        } else {
            byTerminal.computeIfAbsent(file.source().terminal(), terminal -> new ArrayList<>()).add(file.record().get());
        }
    }
}
