package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How much the report shows of an event. The bounds keep the file within what a browser opens at once. */
enum Detail {
    /** All of its section. */
    EVIDENCE(100),
    /** Its section without waveforms, profiles, phasors and site map. */
    SECTION(1000),
    /** A row of the overview. */
    ROW(10_000),
    /** Nothing but its share in the counts. */
    NONE(Integer.MAX_VALUE);

    private final int most;

    Detail(int most) {
        this.most = most;
    }

    /** How many events get this much or more. */
    int most() {
        return most;
    }

    boolean includes(Detail less) {
        return compareTo(less) <= 0;
    }

    /** What each event gets. Faults that may be on their line come first, and among them the latest. */
    static List<Detail> of(List<FaultEvent> events) {
        Comparator<FaultEvent> urgency = Comparator.comparingInt(Detail::rank)
                .thenComparing(event -> event.getTime().orElse(LocalDateTime.MIN), Comparator.reverseOrder());
        List<Integer> order = IntStream.range(0, events.size()).boxed().sorted(Comparator.comparing(events::get, urgency)).toList();
        Detail[] details = new Detail[events.size()];
        Detail detail = EVIDENCE;
        for (int i = 0; i < order.size(); i++) {
            detail = i < detail.most ? detail : values()[detail.ordinal() + 1];
            details[order.get(i)] = detail;
        }
        return List.of(details);
    }

    private static int rank(FaultEvent event) {
        return switch (event.getStatus()) {
            case LOCATED, UNDETERMINED -> 0;
            case FAILED -> 1;
            case EXTERNAL -> 2;
            case NO_FAULT -> 3;
        };
    }
}
