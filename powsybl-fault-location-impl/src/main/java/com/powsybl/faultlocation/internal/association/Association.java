package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.Timing;
import com.powsybl.faultlocation.internal.grid.Grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which sightings are of one fault, for a circuit's ends, its wave records and its neighbours alike. Every sighting ends in exactly one
 * {@link Occurrence}, and the result depends on no order of the input.
 *
 * <ol>
 * <li>{@link Onsets}: what one file shows at one time is one disturbance.
 * <li>{@link Linking}: onsets are joined into groups by their {@link Odds}, while the groups teach each recorder's clock.
 * <li>{@link Sequels}: a reclose shot joins the fault that opened the line.
 * <li>{@link Dating}: each fault gets its time, and wrong clocks are named.
 * </ol>
 */
public final class Association {

    private final Clocks clocks = new Clocks();
    private final Map<Group, List<Linking.Doubt>> doubts = new HashMap<>();

    private Association() {
    }

    /** The faults in order of time; those without one come last. */
    public static List<Occurrence> of(Grid grid, List<Sighting> sightings) {
        return new Association().associate(grid, Onsets.of(grid, sightings));
    }

    private List<Occurrence> associate(Grid grid, List<Log> logs) {
        Linking.link(grid, logs, clocks).forEach(doubt -> doubts.computeIfAbsent(doubt.one().group(), group -> new ArrayList<>(1)).add(doubt));
        List<Group> groups = logs.stream().flatMap(log -> log.onsets().stream()).map(Onset::group).distinct()
                .sorted(Comparator.comparingDouble(group -> clocks.timing(group).map(Timing::seconds).orElse(Double.NaN))).toList();
        return Sequels.of(groups).stream().map(this::occurrence).toList();
    }

    private Occurrence occurrence(List<Group> moments) {
        Map<Circuit, List<CircuitShare>> shares = new LinkedHashMap<>();
        for (Group group : moments) {
            Dating dating = new Dating(clocks, group);
            FaultTime time = dating.time();
            group.byCircuit().forEach((circuit, sightings) -> {
                List<CircuitShare> known = shares.computeIfAbsent(circuit, any -> new ArrayList<>(1));
                for (List<Sighting> part : CircuitShare.parts(sightings)) {
                    if (!known.isEmpty() && known.get(0).isContinuedBy(part, time)) {
                        known.get(0).addSequel(part);
                    } else {
                        known.add(new CircuitShare(circuit, part, time, doubtsOn(circuit, group), dating.wrongClocks(circuit)));
                    }
                }
            });
        }
        return new Occurrence(shares.values().stream().flatMap(List::stream).map(CircuitShare::records).toList());
    }

    private List<FaultRecords.Doubt> doubtsOn(Circuit circuit, Group group) {
        return doubts.getOrDefault(group, List.of()).stream()
                .filter(doubt -> doubt.one().log().circuits().contains(circuit) && doubt.other().log().circuits().contains(circuit))
                .map(doubt -> new FaultRecords.Doubt(doubt.rival().map(Onset::name))).distinct().toList();
    }
}
